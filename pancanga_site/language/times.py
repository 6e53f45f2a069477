"""Times of day, by the almanac's choice of clock, and lengths of time."""

import datetime as dt
import re
from functools import cache
from typing import Self

from pancanga_site.almanac.sundial import Sundial
from pancanga_site.config.place import Place
from pancanga_site.language import rounding
from pancanga_site.language.dates import Dates, DateStyle
from pancanga_site.language.vocabulary import LATIN_DIGITS, Vocabulary

NEXT_DAY_MARK = "+"
NO_BREAK_SPACE = "\u00a0"
_SMALL_HOURS_END = 4
_PARTS_OF_DAY = (
    (_SMALL_HOURS_END, "small-hours"),
    (6, "dawn"),
    (12, "morning"),
    (16, "afternoon"),
    (20, "evening"),
    (24, "night"),
)
"""Each with the hour at which it ends."""
_DAY_MINUTES = 1440
_SHORT_SPAN = dt.timedelta(hours=3)
_HALF_DAY = dt.timedelta(hours=12)
_PALA = dt.timedelta(seconds=24)


class Times(Dates):
    sundial: Sundial | None = None
    """None where times are the clock's."""

    def __init__(self, vocabulary: Vocabulary, digits: str, clock: str) -> None:
        super().__init__(vocabulary, digits)
        self.clock_style = clock
        self.is_am_pm = clock != "24-plus"
        self.in_words = clock == "words"
        self._is_terse = False

    @property
    def on_the_clock(self) -> Self:
        """The same, without sundial time."""
        return self._with(sundial=None)

    @property
    def terse(self) -> Self:
        """The same for a dense table, where a time in words is cut short: रा. २:१५+."""
        return self._with(_is_terse=True)

    @property
    def names_the_night(self) -> bool:
        """Whether a time may be called "at night", which alone does not tell its date."""
        return self.in_words or (self.is_am_pm and self.is_devanagari)

    def ghati(self, elapsed: dt.timedelta) -> str:
        ghatis, palas = divmod(int(abs(elapsed) / _PALA + 0.5), 60)
        sign = "−" if elapsed <= -_PALA / 2 else ""
        return self.digits(f"{sign}{ghatis:02}{self._bar}{palas:02}")

    def duration(self, elapsed: dt.timedelta) -> str:
        hours, minutes = rounding.sixtieths(elapsed / dt.timedelta(hours=1), 2)
        sign = "−" if elapsed.days < 0 and (hours or minutes) else ""
        return self.digits(f"{sign}{hours}:{minutes:02}")

    def shown(self, moment: dt.datetime) -> dt.datetime:
        """The minute that is printed for it: the clock's, or the sundial's."""
        return rounding.to_minute(self.sundial.reading(moment) if self.sundial else moment)

    def time(self, moment: dt.datetime, day: dt.date) -> str:
        """As a day's row gives it. A moment outside that date and the next bears its own date."""
        if self.in_words:
            return self.time_in_words(moment, day)
        read = self.sundial.reading(moment) if self.sundial else moment
        hours = 24 * (read.toordinal() - day.toordinal()) + read.hour
        minutes: int = 60 * hours + read.minute + (read.second >= 30)
        if not 0 <= minutes < 2 * _DAY_MINUTES:
            return self.moment(moment)
        if self.is_am_pm:
            return self.clock(moment) + NEXT_DAY_MARK * (minutes // _DAY_MINUTES)
        return _times(self.numerals)[minutes]

    def time_in_words(self, moment: dt.datetime, day: dt.date, *, marked: bool = False) -> str:
        """As सायं ७:१९, whatever the almanac's clock.

        After midnight it bears its date or, if `marked`, only the next date's mark.
        """
        shown = self.shown(moment)
        if marked and (shown.date() - day).days == 1:
            return self._frame(shown).format(time=self._twelve_hour(shown)) + NEXT_DAY_MARK
        return self._in_words(self._twelve_hour(shown), shown, day)

    def _in_words(self, figures: str, shown: dt.datetime, day: dt.date) -> str:
        words = self._frame(shown, day).format(time=figures)
        days_later = (shown.date() - day).days
        if days_later == 0:
            return words
        if days_later == 1 and self._is_terse:
            return words + NEXT_DAY_MARK
        return f"{words} ({self._date_in_words(shown, 'short')})"

    def _frame(self, shown: dt.datetime, day: dt.date | None = None) -> str:
        part = next(name for ends, name in _PARTS_OF_DAY if shown.hour < ends)
        if part == "small-hours" and shown.date() == day:
            part = "dawn"  # a day's "night" is the one that follows it
        frame = self.name("part-of-day-short" if self._is_terse else "part-of-day", part)
        return frame.replace(" ", NO_BREAK_SPACE)

    def _date_in_words(self, shown: dt.datetime, style: DateStyle) -> str:
        """A time that is called night bears both of that night's dates: ८/९ नवंबर."""
        day = shown.date()
        written = self.date(day, style, beside=False)
        if not self.is_devanagari or shown.hour >= _SMALL_HOURS_END:
            return written
        eve = day - dt.timedelta(days=1)
        if self.calendar.day_number(day) == 1:
            return f"{self.date(eve, style, beside=False)}/{written}"
        number = self.day_number(day)
        return written.replace(number, f"{self.day_number(eve)}/{number}", 1)

    def _twelve_hour(self, shown: dt.datetime) -> str:
        return self.digits(f"{(shown.hour - 1) % 12 + 1}:{shown.minute:02}")

    def clock(self, moment: dt.datetime) -> str:
        shown = self.shown(moment)
        if self.in_words:
            return self._frame(shown).format(time=self._twelve_hour(shown))
        if not self.is_am_pm:
            return self.digits(f"{shown.hour:02}:{shown.minute:02}")
        if self.is_devanagari:  # almanacs name the part of the day, and know no am or pm
            return self.terse._frame(shown).format(time=self._twelve_hour(shown))
        half = self.name("meridiem", "am" if shown.hour < 12 else "pm")
        return f"{self._twelve_hour(shown)}{'' if self._is_close_set else NO_BREAK_SPACE}{half}"

    @property
    def _is_close_set(self) -> bool:
        """Everyday English in a dense table: 7:19pm, and 4:21–5:45pm."""
        return self._is_terse and self.is_am_pm and self.vocabulary.is_everyday

    def date_of(self, moment: dt.datetime, style: DateStyle = "short") -> str:
        """The date to print with `clock`, without the Gregorian beside it."""
        shown = self.shown(moment)
        if self.in_words or (self.names_the_night and style == "prose"):
            return self._date_in_words(shown, style)
        return self.date(shown.date(), style, beside=False)

    def moment(self, moment: dt.datetime, *, beside: bool = True) -> str:
        day = self.date_of(moment, "day-month")
        if self.civil and beside:
            day += f" ({self.gregorian.date_of(moment)})"
        return f"{day} {self.clock(moment)}"

    def span(self, start: dt.datetime, end: dt.datetime, day: dt.date) -> str:
        if self.in_words:
            written = self._span_in_words(self.shown(start), self.shown(end), day)
        elif self._is_close_set and _share_am_or_pm(self.shown(start), self.shown(end), day):
            written = f"{self._twelve_hour(self.shown(start))}–{self.time(end, day)}"
        else:
            written = f"{self.time(start, day)}–{self.time(end, day)}"
        is_put_back = end.replace(tzinfo=None) < start.replace(tzinfo=None) and start < end
        if is_put_back and not self.sundial:
            return self.text("{time} (clocks put back)", time=written)
        return written

    def _span_in_words(self, start: dt.datetime, end: dt.datetime, day: dt.date) -> str:
        """The part of the day and the date are said once, if the two ends share them."""
        opens, ends = self._twelve_hour(start), self._twelve_hour(end)
        frame = self._frame(start, day)
        is_one_part = frame == self._frame(end, day)
        if self._is_terse:
            stand_apart = not start.date() == end.date() == day
        else:
            is_one_night = is_one_part and start.date() == day and end - start < _HALF_DAY
            stand_apart = start.date() != end.date() and not is_one_night
        if stand_apart:
            return f"{self._in_words(opens, start, day)}–{self._in_words(ends, end, day)}"
        if is_one_part:
            return self._in_words(f"{opens}–{ends}", end, day)
        return f"{frame.format(time=opens)}–{self._in_words(ends, end, day)}"

    @property
    def time_mark(self) -> str:
        """What every page must say if its times are not the clock's; else empty."""
        return self.name("time", "sundial") if self.sundial else ""

    def zone(self, place: Place) -> str:
        """The zone's name, or "local clock time" where the language has none."""
        if self.has_name("zone", place.timezone):
            return self.name("zone", place.timezone)
        from babel.dates import get_timezone_name

        # Babel's Sanskrit names of zones are not grammatical.
        has_names = "/" in place.timezone and self.base_code != "sa"
        named = get_timezone_name(place.zone, locale=self.base_code) if has_names else ""
        if not named or "GMT" in named or (self.is_devanagari and re.search("[A-Za-z]", named)):
            return self.text("local clock time")
        return named


def _share_am_or_pm(start: dt.datetime, end: dt.datetime, day: dt.date) -> bool:
    """Or the span is so short that 11:48–12:33pm cannot be misread."""
    is_one_half = (start.hour < 12) == (end.hour < 12)
    return start.date() == end.date() == day and (is_one_half or end - start < _SHORT_SPAN)


@cache
def _times(numerals: str) -> list[str]:
    """Each minute of two days, since a site prints some sixty thousand."""
    times = [f"{hour:02}:{minute:02}" for hour in range(48) for minute in range(60)]
    to_numerals = str.maketrans(LATIN_DIGITS, numerals)
    return [each.translate(to_numerals) for each in times]
