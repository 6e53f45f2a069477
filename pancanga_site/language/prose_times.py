"""Times as a sentence says them, which is more fully than a table."""

from datetime import date, datetime, timedelta

from pancanga_site.language import Language


def times(lang: Language, start: datetime, end: datetime, day: date) -> str:
    return lang.time(start, day) if start == end else lang.span(start, end, day)


def moment_in_prose(lang: Language, moment: datetime) -> str:
    """As "6:15 pm on 12 August"."""
    day = lang.date_of(moment, "prose")
    return lang.name("reason", "moment").format(day=day, time=lang.clock(moment))


def ends_in_prose(lang: Language, start: datetime, end: datetime) -> tuple[str, str]:
    """A date that the two share is said once: in English last, and else first."""
    opens, closes = moment_in_prose(lang, start), moment_in_prose(lang, end)
    if lang.date_of(start, "prose") != lang.date_of(end, "prose"):
        return opens, closes
    if lang.is_devanagari:
        return opens, _o_clock(lang, lang.clock(end))
    return _o_clock(lang, lang.clock(start)), closes


def _o_clock(lang: Language, time: str) -> str:
    return lang.name("reason", "o-clock").format(time=time)


def time_in_prose(lang: Language, moment: datetime, day: date) -> str:
    """On a twelve-hour clock, a time after the day's midnight bears its date."""
    if not lang.is_am_pm:
        return lang.time(moment, day)
    if lang.shown(moment).date() != day:
        return moment_in_prose(lang, moment)
    return _o_clock(lang, lang.time(moment, day))


def midnight_in_prose(lang: Language, midnight: datetime) -> str:
    """A clock that runs past 24 counts it from the day before, as it does the night's hours."""
    if lang.is_am_pm:
        return lang.clock(midnight)
    return lang.time(midnight, (midnight - timedelta(hours=12)).date())


def hours_in_brackets(lang: Language, start: datetime, end: datetime, day: date) -> str:
    """With no brackets of their own. English gives the next date in place of its mark.

    Hours that begin on `day` bear no date, which would seem to be their start's too.
    """
    if lang.is_am_pm and not lang.is_devanagari and not lang.in_words:
        opening = "" if start == end else f"{lang.clock(start)}–"
        said = opening + lang.time_in_words(end, day)
    else:
        said = times(lang, start, end, day)
    dated = "" if lang.shown(start).date() == day else f", {lang.date_of(end, 'prose')}"
    said = said.replace(f" ({lang.date_of(end)})", dated)
    return said.replace(" (", ", ").replace(")", "")
