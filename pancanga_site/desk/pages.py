"""The desk's pages, and the pieces of them that its script asks for."""

from datetime import date

from flask import Blueprint, Response, abort, g, render_template, request, url_for

from pancanga_site.config import traditions
from pancanga_site.config.loading import from_table
from pancanga_site.config.model import VIKRAMA_LEAD
from pancanga_site.config.town_suggestions import suggest
from pancanga_site.desk import additions, built, decisions, edits, previews, rule_files
from pancanga_site.desk.context import chosen_edition, desk, words
from pancanga_site.desk.fields import Field
from pancanga_site.desk.folder import ONE_AT_A_TIME, almanac_and_warnings
from pancanga_site.desk.settings import every_setting, groups
from pancanga_site.errors import recording_warnings
from pancanga_site.language import Language
from pancanga_site.language.observances import rule_name

routes = Blueprint("pages", __name__)

WHOLE_PAGES = ("pages.settings", "pages.own", "pages.review", "pages.build")
_NEXT_YEAR_FROM_MONTH = 9  # almanacs are made in the autumn before
_MOST_LETTERS_SOUGHT = 120


@routes.before_request
def _begin_if_empty() -> str | None:
    """The version is taken first, so that it is never newer than what the page shows."""
    g.version = desk().folder.version()
    if request.endpoint not in WHOLE_PAGES or desk().folder.config_file.exists():
        return None
    today = date.today()
    year = today.year + 1 if today.month >= _NEXT_YEAR_FROM_MONTH else today.year
    values = {"settings": every_setting(), "year": year, "vikrama": year + VIKRAMA_LEAD}
    return render_template("begin.html", Field=Field, **values)


@routes.get("/")
def settings() -> str:
    contents = desk().folder.contents()
    return _page(
        "settings.html",
        groups=groups(),
        has_one_place=edits.has_one_place(contents),
        fitting=traditions.fitting(contents.config.places[0]),
    )


@routes.get("/own")
def own() -> str:
    almanac, lang = chosen_edition().almanac, _language()
    days = [
        (
            rule.id,
            rule_name(lang, rule),
            [e.date for e in almanac.rites.unmerged if e.id == rule.id],
        )
        for rule, _ in rule_files.own_days(almanac.config)
    ]
    pictures = [each for each in every_setting().values() if each.is_picture]
    own_pages = additions.pages(almanac.config)
    return _page("own.html", days=days, pictures=pictures, pages=own_pages, months=additions.MONTHS)


@routes.get("/review")
def review() -> str:
    folder, almanac, lang = desk().folder, chosen_edition().almanac, _language()
    contents, last_build = folder.contents(), built.built(folder, desk().job)
    _, of_the_year = almanac_and_warnings(contents.config, almanac.place, almanac.year)
    warnings = list(dict.fromkeys([*contents.warnings, *of_the_year]))
    with ONE_AT_A_TIME:
        muhurtas = decisions.muhurta_lists(almanac, lang)
    return _page(
        "review.html",
        names=decisions.doubtful_names(contents.config),
        warnings=warnings,
        layout_warnings=[each for each in last_build.warnings if each not in warnings],
        is_built=last_build.is_current,
        disputes=decisions.disputes(almanac, lang),
        muhurtas=muhurtas,
    )


@routes.get("/build")
def build() -> str:
    found = None if desk().is_building else built.built(desk().folder, desk().job)
    return _page("build.html", built=found, pango_fault=built.pango_fault())


@routes.get("/version")
def version() -> Response:
    return Response(g.version, mimetype="text/plain")


@routes.get("/towns")
def towns() -> str:
    found = suggest(request.args.get("text", "")[:_MOST_LETTERS_SOUGHT], limit=8)
    return render_template("towns.html", towns=found)


@routes.get("/proposal")
def proposal() -> dict[str, str]:
    """What a town's tradition would be, and its language."""
    town = request.args.get("town", "")[:_MOST_LETTERS_SOUGHT]
    with ONE_AT_A_TIME, recording_warnings():
        config = from_table({"place": {"name": town}, "tradition": traditions.AUTO})
    _ = words()
    name = _.choice("tradition", str(config.tradition))
    return {"tradition": _("By the town: {name}", name=name), "language": config.languages[0]}


@routes.get("/preview")
def preview() -> str | Response:
    edition, kind = chosen_edition(), request.args.get("kind", "")
    day = previews.day_within(edition, request.args.get("day", type=date.fromisoformat))
    if kind == "site":
        address = url_for("files.site", path=f"{edition.folder}/day/{day}.html")
        return render_template("preview.html", site=address, day=day)
    if kind not in previews.PRINTED:
        abort(404)
    made = previews.printed(desk().folder.contents(), edition.folder, kind, day)
    if "pdf" in request.args:
        return Response(made.pdf, mimetype="application/pdf")
    pdf = url_for(".preview", kind=kind, day=day, edition=edition.folder, pdf="")
    return render_template("preview.html", site=None, day=day, preview=made, pdf=pdf)


def _language() -> Language:
    """The desk's, with the almanac's calendar and clock."""
    almanac = chosen_edition().almanac
    config = almanac.config.model_copy(update={"digits": "latin"})
    return Language.for_place(config, almanac.place, words().code)


def _page(template: str, **values: object) -> str:
    contents = desk().folder.contents()
    return render_template(
        template,
        contents=contents,
        edition=chosen_edition(),
        lang=_language(),
        field=lambda key: Field.of(every_setting()[key], contents),
        **values,
    )
