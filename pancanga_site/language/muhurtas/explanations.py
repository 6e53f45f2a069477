"""Why a day is listed for a rite, or what bars it."""

from collections.abc import Iterator
from datetime import date
from itertools import groupby
from typing import NamedTuple

from pancanga_site.almanac.muhurtas import MuhurtaLists, RiteList
from pancanga_site.almanac.muhurtas.records import DayPart, Obstacle
from pancanga_site.almanac.numbering import vara_of
from pancanga_site.language import Language
from pancanga_site.language.muhurtas import windows as window_words
from pancanga_site.language.muhurtas.words import obstacle_name, obstacle_names, phrase

_ANY_LAGNA = Obstacle("house")


class DayVerdict(NamedTuple):
    rites: list[str]
    """Their ids. Rites that are barred for the same reasons share one verdict."""
    hours: str
    """Empty if the day is not listed."""
    grounds: str
    barred: str


def day_verdicts(lang: Language, lists: MuhurtaLists, day: date) -> list[DayVerdict]:
    """For all the printed rites, in brief, those that have a muhūrta first."""
    listed = []
    unlisted: dict[str, list[str]] = {}
    for each in lists.printed:
        if day in each.by_date:
            hours = ", ".join(window_words.hours(lang, each.by_date[day]))
            spans = barred_hours(lang, each, day, by_lagna=False)
            barred = "; ".join(f"{span} {cause}".strip() for span, cause in spans)
            words = " ".join(grounds(lang, each, day))
            listed.append(DayVerdict([each.rite.id], hours, words, barred))
        else:
            found = [cause for part in each.day_parts[day] if (cause := _without_lagna(part))]
            causes = obstacle_names(lang, each.obstacles[day] if day in each.struck else found)
            unlisted.setdefault(causes, []).append(each.rite.id)
    return [*listed, *(DayVerdict(ids, "", "", causes) for causes, ids in unlisted.items())]


def grounds(lang: Language, listing: RiteList, day: date) -> Iterator[str]:
    """Sentences on what the editor did, or on what makes the day's hours fit."""
    windows = listing.by_date.get(day, ())
    if day in listing.struck:
        yield phrase(lang, "why-struck")
    elif day in listing.added:
        yield phrase(lang, "why-added")
    elif windows:
        yield phrase(lang, "why-listed", limbs=lang.listed(_limbs(lang, listing, day)))
        if any(each.lagnas or each.godhuli for each in windows):
            lagnas = (text for each in windows for text in window_words.lagnas(lang, each))
            yield phrase(lang, "sentence", words="; ".join(lagnas))
        yield from (phrase(lang, "sentence", words=w) for w in window_words.rekhas(lang, windows))


def _limbs(lang: Language, listing: RiteList, day: date) -> Iterator[str]:
    """Those that the rite asks for. Two that follow one another are one item."""
    windows = listing.by_date[day]
    match window_words.nakshatra_names(lang, windows):
        case [only]:
            yield phrase(lang, "of-nakshatra", names=only)
        case [first, *later]:
            yield phrase(lang, "of-nakshatras", first=first, later=", ".join(later))
    match window_words.tithi_names(lang, windows) if listing.rite.tithis else []:
        case [only]:
            yield only
        case [first, *later]:
            yield phrase(lang, "of-tithis", first=first, later=", ".join(later))
    if listing.rite.weekdays:
        yield lang.name("vara", vara_of(day))


def barred_hours(
    lang: Language, listing: RiteList, day: date, *, by_lagna: bool
) -> list[tuple[str, str]]:
    """Each stretch that the rule bars, with its cause. One that fills the day has no hours."""
    key = (lambda part: part.obstacle) if by_lagna else _without_lagna
    runs = [(obstacle, list(run)) for obstacle, run in groupby(listing.day_parts[day], key=key)]
    return [
        (
            lang.span(run[0].start, run[-1].end, day) if len(runs) > 1 else "",
            obstacle_name(lang, obstacle),
        )
        for obstacle, run in runs
        if obstacle
    ]


def _without_lagna(part: DayPart) -> Obstacle | None:
    """The faults of all lagnas count as one."""
    is_lagna = part.obstacle and part.obstacle.id in ("house", "lagna")
    return _ANY_LAGNA if is_lagna else part.obstacle
