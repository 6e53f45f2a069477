"""The names, dates and times that a reason's frames are filled with."""

from datetime import date, datetime, timedelta

from pancanga_site.almanac.calendars import Month
from pancanga_site.almanac.observances.records import (
    ClauseValue,
    ClockSpanOnDay,
    DateWithYear,
    NameKey,
    ReasonClause,
)
from pancanga_site.language import Language
from pancanga_site.language.inflection import Word
from pancanga_site.language.observances.frames import Frame
from pancanga_site.language.prose_times import (
    ends_in_prose,
    hours_in_brackets,
    midnight_in_prose,
    moment_in_prose,
)

_TIMES_OF_DAY = ("clock", "opens", "closes", "sunset", "aparahna")
"""These placeholders take a time without its date."""
_SAY_NAKSHATRA = ("twelfth-with-star",)
"""These frames have the word "nakṣatra" already."""
_BY_MINUTES = ("close-earlier", "close-later", "just-misses")


def filled(lang: Language, frame: Frame | ReasonClause) -> str:
    values = {key: _value(lang, key, each) for key, each in frame.values.items()}
    pattern = lang.name("reason", frame.id)
    if frame.id not in _SAY_NAKSHATRA:
        for key in ("limb", "rule"):
            if isinstance(limb := frame.values.get(key), NameKey) and limb.context == "nakshatra":
                name = Word(lang.name(*limb), {})
                values[key] = lang.name("reason", "nakshatra").format(name=name)
    if frame.id == "dated":  # the date shares a bracket that ends the name
        return pattern.format_map(values).replace(f") ({values['day']}", f", {values['day']}")
    if frame.id in _BY_MINUTES and isinstance(length := frame.values["length"], timedelta):
        values["length"] = _few_minutes(lang, length)
    start, end = frame.values.get("start"), frame.values.get("end")
    if frame.id.startswith("sutaka") and isinstance(start, datetime) and isinstance(end, datetime):
        values["start"], values["end"] = ends_in_prose(lang, start, end)
    if not isinstance(span := frame.values.get("time"), ClockSpanOnDay):
        return pattern.format_map(values)
    # The hours stand in one bracket, which they share with their date or the kāla's gloss.
    hours = hours_in_brackets(lang, span.start, span.end, span.date)
    said = pattern.format_map(values | {"day": values["time"], "hours": hours})
    said = said.replace(f" में ({hours})", f" ({hours}) में")  # Hindi's postposition comes after it
    return said.replace(f") ({hours}", f", {hours}")


def _value(lang: Language, key: str, value: ClauseValue | Frame | str) -> str | Word:
    match value:
        case str():
            return value
        case NameKey("full-tithi", number):
            return lang.tithi(int(number))
        case NameKey("number", number):
            return lang.digits(number)
        case NameKey("clock", given):
            return lang.on_the_clock.clock(datetime.strptime(str(given), "%H:%M"))
        case NameKey("kala", kala):
            return lang.name("in-kala", kala)
        case NameKey(context, id):
            return Word(lang.name(context, id), {})
        case Frame() | ReasonClause():
            return filled(lang, value)
        case DateWithYear(day):
            return lang.date(day, "long-prose")
        case Month():
            return lang.month(value)
        case datetime() if key == "midnight":
            return midnight_in_prose(lang, value)
        case datetime() if key in _TIMES_OF_DAY:
            return lang.clock(value)
        case datetime():
            return moment_in_prose(lang, value)
        case ClockSpanOnDay(day) | (date() as day):
            return lang.date(day, "prose", beside=False)
        case timedelta():
            return _length(lang, value)
    return lang.digits(value)


def _few_minutes(lang: Language, length: timedelta) -> str:
    amount = round(length / timedelta(minutes=1))
    pattern = lang.name("reason", "minute" if amount == 1 else "minutes")
    return pattern.format(amount=lang.digits(amount))


def _length(lang: Language, length: timedelta) -> str:
    hours, minutes = divmod(round(length / timedelta(minutes=1)), 60)
    if hours:
        return lang.text("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return lang.text("{minutes} min", minutes=minutes)
