"""An eclipse in words. Its times are those of the civil clock, which nobody can misread."""

from pancanga_site.almanac.sky.records import Eclipse, Stage
from pancanga_site.language import Language
from pancanga_site.language.prose_times import ends_in_prose, moment_in_prose

Row = tuple[str, str]


def eclipse_title(lang: Language, eclipse: Eclipse) -> str:
    """Named as it is seen at the place, if it is."""
    return lang.name("eclipse", (eclipse.visible and eclipse.local_kind) or eclipse.kind)


def eclipse_note(lang: Language, eclipse: Eclipse) -> str:
    """For a pakṣa's table."""
    if seen := eclipse.seen:
        return f"{eclipse_title(lang, eclipse)} {lang.span(*seen, eclipse.date)}"
    return f"{eclipse_title(lang, eclipse)} ({_label(lang, 'unseen')})"


def eclipse_summary(lang: Language, eclipse: Eclipse) -> str:
    seen = eclipse.seen
    if not (seen and eclipse.observed):
        return lang.name("eclipse-summary", "penumbral" if seen else "unseen")
    start, end = ends_in_prose(lang, *seen)
    said = [lang.name("eclipse-summary", "seen").format(start=start, end=end)]
    # Near a pole the body may set and rise again in between, which hides neither end.
    ends = {("rises", seen.start), ("sets", seen.end)}
    horizon = (each.id for each in eclipse.main_stages if (each.id, each.time) in ends)
    said += [lang.name("eclipse-summary", each) for each in horizon]
    if eclipse.sutaka:
        begins = moment_in_prose(lang, eclipse.sutaka.start)
        said.append(lang.name("eclipse-summary", "sutaka").format(start=begins))
    return " ".join(said)


def eclipse_rows(lang: Language, eclipse: Eclipse, *, by_treatise: bool = False) -> list[Row]:
    """Labels and values. A treatise predicts for the place, and says nothing of the Earth."""
    rows = _local_rows(lang, eclipse) if eclipse.visible or by_treatise else []
    if not by_treatise:
        if eclipse.local_kind not in (None, eclipse.kind):
            rows.append((_label(lang, "on-earth"), lang.name("eclipse", eclipse.kind)))
        if not (eclipse.visible and eclipse.kind.startswith("lunar")):
            rows.append((_label(lang, "greatest"), lang.moment(eclipse.greatest)))
    rows.append((_label(lang, "magnitude"), _magnitude(lang, eclipse.magnitude)))
    if eclipse.visible and eclipse.local_magnitude is not None:
        here = _magnitude(lang, eclipse.local_magnitude)
        if here != rows[-1][1]:
            rows.append((_label(lang, "local-magnitude"), here))
    return [
        *rows,
        (_label(lang, "rashi"), lang.name("rashi", eclipse.rashi)),
        (lang.text("Nakṣatra"), lang.name("nakshatra", eclipse.nakshatra)),
    ]


def stage_name(lang: Language, stage: Stage) -> str:
    ring = stage.discs.cover_radius < stage.discs.body_radius
    return lang.name("eclipse-stage", stage.id.replace("totality", "ring") if ring else stage.id)


def _local_rows(lang: Language, eclipse: Eclipse) -> list[Row]:
    rows = []
    if eclipse.sutaka:
        rows.append((_label(lang, "sutaka-begins"), lang.moment(eclipse.sutaka.start)))
    for stage in eclipse.main_stages:
        below = "" if stage.above_horizon else f" ({_label(lang, 'below')})"
        rows.append((stage_name(lang, stage), lang.moment(stage.time) + below))
    begins, ends = eclipse.time_of("totality-begins"), eclipse.time_of("totality-ends")
    if begins and ends and eclipse.kind.startswith("solar"):
        minutes, seconds = map(lang.number, divmod((ends - begins).seconds, 60))
        lasts = _label(lang, "minutes").format(minutes=minutes, seconds=seconds)
        rows.append((_label(lang, "central-phase"), lasts))
    if eclipse.observed and (seen := eclipse.seen):
        hours = _label(lang, "hours").format(time=lang.duration(seen.end - seen.start))
        rows.append((_label(lang, "seen-for"), hours))
    return rows


def _magnitude(lang: Language, magnitude: float) -> str:
    return lang.number(magnitude, 3) if magnitude >= 0 else _label(lang, "penumbra-only")


def _label(lang: Language, label: str) -> str:
    return lang.name("sky-label", label)
