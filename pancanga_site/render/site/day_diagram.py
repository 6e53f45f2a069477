"""The picture of a day: where each band's pieces lie, in hundredths of the day's width."""

from collections.abc import Iterator
from datetime import datetime, timedelta, tzinfo
from typing import NamedTuple

from pancanga_site.almanac.days import Day
from pancanga_site.language import Language
from pancanga_site.render.site import labels

_HOURS_BETWEEN_TICKS = 3
_HOUR, _HALF_MINUTE = timedelta(hours=1), timedelta(seconds=30)


class Segment(NamedTuple):
    label: str
    left: float
    width: float = 0.0


class DayDiagram(NamedTuple):
    ticks: list[Segment]
    daylight: float
    rahukala: list[Segment]
    limbs: dict[str, list[Segment]]


def timeline(lang: Language, day: Day, zone: tzinfo) -> DayDiagram:
    def segment(label: str, start: datetime, end: datetime) -> Segment:
        left = _share(day, start)
        return Segment(label, left, round(_share(day, end) - left, 1))

    return DayDiagram(
        ticks=[Segment(_hour(lang, day, at), _share(day, at)) for at in _ticks(lang, day, zone)],
        daylight=_share(day, day.dusk),
        rahukala=[
            segment(lang.name("period", each.id), each.start, each.end)
            for each in day.rites.periods
            if each.id == "rahukala"
        ],
        limbs={
            kind: [
                segment(labels.limb(lang, kind, each.number), each.start, each.end)
                for each in getattr(day, kind)
            ]
            for kind in labels.LIMBS
        },
    )


def seconds_into(day: Day, start: datetime, end: datetime) -> str:
    """As scripts/now.js reads them from data-span."""
    return f"{(start - day.start).total_seconds():.0f} {(end - day.start).total_seconds():.0f}"


def _share(day: Day, moment: datetime) -> float:
    return round(100 * min(max((moment - day.start) / (day.end - day.start), 0), 1), 1)


def _ticks(lang: Language, day: Day, zone: tzinfo) -> Iterator[datetime]:
    """Stepping in elapsed time keeps them true across a change of the clocks."""
    moment = lang.shown(day.start - _HALF_MINUTE).replace(minute=0)
    while (moment := moment + _HOUR) < day.end:
        local = moment if lang.sundial else moment.astimezone(zone)
        if local.hour % _HOURS_BETWEEN_TICKS == 0:
            yield local


def _hour(lang: Language, day: Day, moment: datetime) -> str:
    if lang.is_am_pm:
        return lang.digits((moment.hour - 1) % 12 + 1)
    return lang.digits(moment.hour + 24 * (moment.date() - day.date).days)
