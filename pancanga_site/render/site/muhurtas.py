"""The site's muhūrta pages, and the block on each day's page."""

from collections.abc import Iterator, Mapping
from functools import partial

from pancanga_site.almanac.muhurtas import muhurtas_for
from pancanga_site.almanac.muhurtas.records import RashiSpan
from pancanga_site.almanac.muhurtas.tribala import STRENGTHS, Partner, strength
from pancanga_site.file_names import page_name
from pancanga_site.language import Language, muhurtas
from pancanga_site.language.muhurtas import phrase, windows, words
from pancanga_site.language.muhurtas.explanations import day_verdicts
from pancanga_site.render.edition import Edition
from pancanga_site.render.site.additions import AddedPage, SearchEntry, SiteAddition
from pancanga_site.render.site.months import month_grids


def _pages(edition: Edition) -> Iterator[AddedPage]:
    lang, printed = edition.lang, muhurtas_for(edition.almanac).printed
    if not printed:
        return
    months = month_grids(edition.almanac, lang)
    yield AddedPage("muhurtas", phrase(lang, "title"), "muhurtas", "menu", {"months": months})
    for each in printed:
        title, values = muhurtas.list_title(lang, each), {"listing": each, "months": months}
        yield AddedPage(f"muhurtas/{page_name(each.rite.id)}", title, "muhurta", None, values)


def _template_globals(edition: Edition) -> Mapping[str, object]:
    lang, lists = edition.lang, muhurtas_for(edition.almanac)
    unweighed = dict.fromkeys(id for each in lists.printed for id in each.unweighed)
    notes = [phrase(lang, id) for id in (*(f"unweighed-{id}" for id in unweighed), "last-word")]
    return {
        "muhurta_lists": lists,
        "muhurta_names": {id: words.rite_name(lang, each.rite) for id, each in lists.rites.items()},
        "muhurta_note": " ".join([muhurtas.profile_note(lang, lists), *notes]),
        "muhurta_verdicts": partial(day_verdicts, lang, lists),
        "muhurta_strengths": _strengths,
        "muhurtas": muhurtas,
        "muhurta_windows": windows,
    }


def _strengths(partner: Partner, span: RashiSpan) -> str:
    """A digit for each birth rāśi, so that the page's script needs no rule of its own."""
    return "".join(str(STRENGTHS.index(strength(partner, rashi, span))) for rashi in range(1, 13))


def _search_entries(edition: Edition, langs: list[Language]) -> Iterator[SearchEntry]:
    for each in muhurtas_for(edition.almanac).printed:
        spellings = [
            (lang, name) for lang in langs for name in words.rite_spellings(lang, each.rite)
        ]
        names = [
            phrase(lang, "list-title", rite=lang.first_member(name)) for lang, name in spellings
        ]
        names += [name for _, name in spellings]
        yield SearchEntry(names, f"muhurtas/{page_name(each.rite.id)}.html", each.dates)


ADDITION = SiteAddition(_pages, "site/parts/day_muhurtas.html", _template_globals, _search_entries)
