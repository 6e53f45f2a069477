"""Whether a lunar month is the one that a rule names."""

from pancanga_site.almanac.calendars import month_of
from pancanga_site.almanac.observances.decisions import JulianClause, clause
from pancanga_site.almanac.observances.lookup import Limb, YearLookup
from pancanga_site.almanac.observances.occurrences import MONTH_DAYS, year_of
from pancanga_site.almanac.observances.records import NameKey
from pancanga_site.almanac.timelines import Lunation
from pancanga_site.config.rules import Rule


def adhika_mark(lunation: Lunation) -> str:
    return "a" if lunation.adhika else ""


def month_number(rule: Rule, lunation: Lunation, tithi: Limb) -> int:
    """As the rule names its months."""
    if rule.months == "purnimanta" and tithi.number > 15:
        return month_of(lunation, "krishna").purnimanta
    return lunation.month


def year_of_month(lunation: Lunation, month: int) -> int:
    """A pūrṇimānta Caitra opens in the lunar year before."""
    return year_of(lunation.start, (lunation.month - month + 1) % 12 + month - 1)


def admitted(
    lookup: YearLookup, rule: Rule, lunation: Lunation, tithi: Limb
) -> tuple[JulianClause, ...] | None:
    """None if the month is not the rule's; else what there is to say of the month."""
    policy = rule.adhika or ("regular" if rule.month else "both")
    if policy == ("regular" if lunation.adhika else "only"):
        return None
    if lunation.kshaya and rule.kshaya == "skip":
        return None
    if not rule.month:
        return ()
    name = month_number(rule, lunation, tithi)
    if rule.month not in (name, name % 12 + 1 if lunation.kshaya else name):
        return None
    if lunation.adhika:
        return () if policy == "both" else (clause("in-adhika"),)
    if policy != "both" and any(
        each.adhika
        and each.month == rule.month
        and abs(each.start - lunation.start) < 2 * MONTH_DAYS
        for each in lookup.place_year.timelines.lunations
    ):
        if policy == "adhika":
            return None
        # Under the heading of a month that is not doubled, the remark would only puzzle.
        printed_months = lookup.place_year.config.conventions.months
        if tithi.number > 15 and (rule.months or "amanta") != printed_months:
            return ()
        return (clause("in-regular", month=NameKey("month", rule.month)),)
    return (clause("in-kshaya"),) if lunation.kshaya else ()
