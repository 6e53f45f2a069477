"""Which frame of reasons.po says each step of a reason, and with which values."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime
from typing import NamedTuple

from pancanga_site.almanac.observances.records import (
    ClauseValue,
    ClockSpanOnDay,
    NameKey,
    ReasonClause,
)
from pancanga_site.language import Language

_COUNTS = ("day-after", "day-before", "days-after", "days-before", "weekday-before")
_SUNRISE = NameKey("kala", "udaya")


class Frame(NamedTuple):
    id: str
    values: Mapping[str, "ClauseValue | Frame | str"]
    """A string is the user's own text."""


def frames(
    lang: Language, clauses: tuple[ReasonClause, ...], day: date, leader: str, *, dated: bool
) -> list[Frame]:
    """`leader` is the user's name for the rule that this one follows; `dated` adds its day."""
    counts = [each for each in clauses if each.id in _COUNTS]
    rest = [each for each in clauses if each.id not in (*_COUNTS, "follows")]
    steps = [*_steps(lang, rest, None if counts else day)]
    first = clauses[0].values if clauses else {}
    if "rule" in first:
        rule = leader or first["rule"]
        named = Frame("dated", {"rule": rule, "day": first["day"]}) if dated and counts else rule
        return [*_counted(counts, named), *steps]
    if not counts:
        return steps
    limbs = [each.values["limb"] for each in steps if "limb" in each.values]
    origin = limbs[0] if limbs else Frame("sankranti", {})
    return [*_counted(counts, origin), *filter(_adds_to_a_count, steps)]


def _adds_to_a_count(step: Frame) -> bool:
    """A count from pūrṇimā need not explain that its day is the one of its sunrise."""
    is_plain_tithi = step.id == "meets-one" and step.values["kala"] == _SUNRISE
    return not is_plain_tithi and step.id != "custom-civil"


def _counted(counts: list[ReasonClause], origin: ClauseValue | Frame | str) -> list[Frame]:
    ids = [each.id for each in counts]
    if not counts:
        return [Frame("follows", {"rule": origin})]
    if ids == ["day-before", "weekday-before"]:
        return [Frame("follows-weekday-earlier", {"rule": origin, **counts[1].values})]
    values = {key: value for each in counts for key, value in each.values.items()}
    if len(ids) > 1:
        id = f"follows-weekday-by-days-{ids[0].rpartition('-')[2]}"
        return [Frame(id, {"rule": origin, "days": 1, **values})]
    return [Frame(f"follows-{ids[0]}", {"rule": origin, **values})]


def _steps(lang: Language, clauses: list[ReasonClause], day: date | None) -> Iterator[Frame]:
    """A step that names no limb speaks of the last that ran. `day` may be called "that day"."""
    has_holy_time = any(each.id.startswith("holy-") for each in clauses)
    later_day = any(each.id == "solar-day" and each.values["number"] != 1 for each in clauses)
    ran: dict[str, ClauseValue] = {}
    last = Frame("", {})
    for id, own in clauses:
        values = {"limb": ran["limb"], **own} if ran else dict(own)
        if "limb" in values:
            values["limb"] = _without_half(values["limb"])
        if id == "runs":
            last, ran = _runs(lang, values, ran.get("end")), values
        elif id.startswith(("meets-", "fills-")) and id != "meets-later":
            last = _at_kala(id, values, day)
        elif id == "take-earlier" and last.id == "kshaya":
            last = Frame("take-within", {})
        elif id == "ingress" and has_holy_time and _date(lang, own["time"]) == day:
            last = Frame("ingress-that-day", {**values, "clock": own["time"]})
        elif id == "civil-month" and own["day"] == day:
            is_printed_so = not lang.civil or _opens_a_printed_month(lang, day)
            last = Frame("civil-month-that-day" if is_printed_so else "other-month-that-day", {})
        elif id == "solar-day" and later_day and _opens_a_printed_month(lang, own["first"]):
            last = Frame("fixed", {})  # the printed date says the rest
        elif (id, later_day) in (("civil-month", True), ("solar-day", False)):
            continue
        else:
            last = Frame(id, values)
        yield last


def _opens_a_printed_month(lang: Language, day: ClauseValue | None) -> bool:
    return bool(lang.civil and isinstance(day, date) and lang.civil.day_number(day) == 1)


def _without_half(limb: ClauseValue) -> ClauseValue:
    if isinstance(limb, NameKey) and limb.context == "full-tithi":
        return NameKey("tithi", limb.id)
    return limb


def _date(lang: Language, moment: ClauseValue) -> date:
    assert isinstance(moment, datetime)
    return lang.shown(moment).date()


def _runs(lang: Language, values: dict[str, ClauseValue], last_end: ClauseValue | None) -> Frame:
    start, end = values["start"], values["end"]
    if start == last_end:
        return Frame("runs-on", values)
    if (day := _date(lang, start)) == _date(lang, end) and not lang.names_the_night:
        return Frame("runs-within", {**values, "day": day, "opens": start, "closes": end})
    return Frame("runs", values)


def _at_kala(id: str, values: dict[str, ClauseValue], day: date | None) -> Frame:
    """At sunrise a tithi's three cases have names: udayavyāpinī, kṣaya and vṛddhi."""
    verb, count = id.split("-")
    kala, limb, time = values["kala"], values["limb"], values.get("time")
    is_tithi = isinstance(limb, NameKey) and limb.context == "tithi"
    by_sunrise = is_tithi and kala == _SUNRISE
    is_part_of_day = isinstance(kala, NameKey)
    said: dict[str, ClauseValue | Frame] = dict(values)
    if verb == "fills" and is_part_of_day:
        said["kala"] = Frame("throughout", values)
    if isinstance(time, ClockSpanOnDay) and time.date == day:
        return Frame("udaya-that-day" if by_sunrise else "meets-that-day", said)
    if by_sunrise and count == "both":
        return Frame("two-sunrises", said)
    if (
        is_tithi
        and count == "neither"
        and not values["sunrises"]
        and (by_sunrise or not is_part_of_day)
    ):
        return Frame("kshaya", said)
    return Frame(f"meets-{count}", said)
