"""One day as plain text. Terminals space Devanāgarī unevenly, so nothing is set in columns."""

from collections.abc import Iterable, Iterator

from pancanga_site.almanac.days import Day
from pancanga_site.language import Language, observances, sky
from pancanga_site.language.conventions import stand_in_note
from pancanga_site.language.day import limbs, risings, run_of
from pancanga_site.render import headings
from pancanga_site.render.edition import Edition


def day_text(edition: Edition, day: Day) -> str:
    lang, almanac = edition.lang, edition.almanac
    events = (each for each in almanac.events if each.date == day.date and not each.routine)
    eclipses = (each for each in almanac.eclipses if each.date == day.date)
    paragraphs: list[Iterable[str]] = [
        _heading(edition, day),
        _limbs(lang, day),
        _sun_and_moon(lang, day),
        _observances(lang, day),
        _periods(lang, day),
        [
            *(
                f"{sky.eclipse_title(lang, each)}\n  {sky.eclipse_summary(lang, each)}"
                for each in eclipses
            ),
            *(sky.sentence(lang, each) for each in events),
        ],
    ]
    return "\n\n".join(filter(None, ("\n".join(filter(None, each)) for each in paragraphs)))


def _heading(edition: Edition, day: Day) -> Iterator[str]:
    lang = edition.lang
    yield headings.weekday_and_date(lang, day)
    yield edition.whereabouts
    yield f"{lang.paksha(day.month, day.half)} · {headings.eras(lang, day.eras)}"


def _limbs(lang: Language, day: Day) -> Iterator[str]:
    for label, name, spans in limbs(lang, day):
        yield f"{label}{lang.colon} {run_of(lang, day, name, spans)}"


def _sun_and_moon(lang: Language, day: Day) -> Iterator[str]:
    for label, moment in risings(lang, day):
        yield f"{label}{lang.colon} {lang.time(moment, day.date) if moment else '—'}"
    yield stand_in_note(lang, day)


def _observances(lang: Language, day: Day) -> Iterator[str]:
    for each in day.observances:
        yield observances.observance_name(lang, each)
        lines = [
            *map(f"{lang.colon} ".join, observances.observance_windows(lang, each)),
            observances.observance_reason(lang, each),
            *observances.observance_others(lang, each),
        ]
        yield from (f"  {line}" for line in lines)


def _periods(lang: Language, day: Day) -> Iterator[str]:
    for each in day.rites.periods:
        hours = lang.span(each.start, each.end, day.date)
        yield f"{lang.name('period', each.id)}{lang.colon} {hours}"
    yield from observances.day_notes(lang, day)
