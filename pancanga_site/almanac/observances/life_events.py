"""A birth or a death, turned into the rule for its janma-tithi or śrāddha of every year."""

from collections.abc import Iterator
from datetime import date, datetime, time
from functools import lru_cache
from typing import Any

import numpy as np

from pancanga_site.almanac.calendars import Month, month_of
from pancanga_site.almanac.clock import Clock, julian_day
from pancanga_site.almanac.numbering import half_of
from pancanga_site.almanac.observances.decisions import JulianClause, clause
from pancanga_site.almanac.observances.limb_days import limb_occurrences
from pancanga_site.almanac.observances.lookup import YearLookup
from pancanga_site.almanac.observances.occurrences import Occurrence
from pancanga_site.almanac.observances.records import DateWithYear, NameKey
from pancanga_site.almanac.timelines import Timeline, Timelines, timelines_for
from pancanga_site.almanac.typed_days import gregorian_date
from pancanga_site.config.life_events import LifeEvent
from pancanga_site.config.rules import Rule
from pancanga_site.ganita.protocol import Ganita

_NOON = time(12)


def anniversaries(lookup: YearLookup, rule: Rule, event: LifeEvent) -> Iterator[Occurrence]:
    """By the almanac's own system, and only after the event."""
    assert rule.place
    day, clock = gregorian_date(event.date, lookup.place_year.civil), event.time or rule.time
    moment = datetime.combine(day, clock or _NOON)
    jd_ut = julian_day(moment if moment.tzinfo else moment.replace(tzinfo=rule.place.zone))
    lines = _timelines_of(lookup.place_year.ganita, day.year)
    keys, values = _kept_by(rule, lines, jd_ut)
    told = [clause("born" if rule.born else "died", when=_when(day, clock), limbs=values)]
    if not clock:
        limbs = lines.nakshatra if rule.by == "nakshatra" else lines.tithi
        told += _changes_on_the_date(limbs, jd_ut, day, Clock(rule.place.zone))
    for found in limb_occurrences(lookup, rule.model_copy(update=keys)):
        if found.limb and found.limb.span.start > jd_ut:
            reason = (*told, *found.decision.reason)
            yield found._replace(decision=found.decision._replace(reason=reason))


@lru_cache(maxsize=200)
def _timelines_of(ganita: Ganita, year: int) -> Timelines:
    """A temple's list of families spans more years than `timelines_for` keeps."""
    return timelines_for(ganita, year, "january")


def _kept_by(rule: Rule, lines: Timelines, jd_ut: float) -> tuple[dict[str, Any], JulianClause]:
    """The keys of the yearly rule, and the same in words."""
    instant = np.array([jd_ut])
    tithi, star, rashi, karana = (
        int(each.number_at(instant)[0])
        for each in (lines.tithi, lines.nakshatra, lines.sun_rashi, lines.karana)
    )
    limb = NameKey("nakshatra", star) if rule.by == "nakshatra" else NameKey("full-tithi", tithi)
    if rule.by != "tithi":
        keys = {"nakshatra": star} if rule.by == "nakshatra" else {"tithi": (tithi,)}
        words = clause("limb-in-rashi", limb=limb, rashi=NameKey("rashi", rashi))
        return {**keys, "solar_month": rashi}, words
    lunation = lines.lunations[lines.lunation_index_at(instant)[0]]
    # In a kṣaya month, the second half of each tithi belongs to the second name.
    if lunation.kshaya:
        number = lunation.month if karana % 2 else lunation.month % 12 + 1
        lunation = lunation._replace(month=number, kshaya=False)
    # An event of an adhika month is kept in that month whenever it is doubled again.
    policy = rule.adhika or ("adhika" if lunation.adhika else "regular")
    month: Month = month_of(lunation, half_of(tithi))
    return (
        {"tithi": (tithi,), "month": lunation.month, "months": "amanta", "adhika": policy},
        clause("limb-in-month", limb=limb, month=month),
    )


def _when(day: date, clock: time | None) -> JulianClause | DateWithYear:
    dated = DateWithYear(day)
    return clause("date-and-time", day=dated, time=_as_given(clock)) if clock else dated


def _changes_on_the_date(
    limbs: Timeline, noon: float, day: date, clock: Clock
) -> list[JulianClause]:
    """With no time given, the family must be told if the hour matters."""
    at = int(limbs.index_at(np.array([noon]))[0])
    edges = zip(("before", "after"), clock.times(limbs.edges[at : at + 2]), strict=True)
    return [
        clause(f"no-time-{side}", time=_as_given(edge.time()))
        for side, edge in edges
        if edge.date() == day
    ]


def _as_given(clock: time) -> NameKey:
    """By the clock of the event's place, which need not be the almanac's."""
    return NameKey("clock", f"{clock:%H:%M}")
