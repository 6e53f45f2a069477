"""One language, with the almanac's choice of digits, clock, calendar and month names."""

from typing import TYPE_CHECKING, Self

from pancanga_site.almanac.civil_calendars import civil_calendar_for
from pancanga_site.almanac.numbering import Half, half_of
from pancanga_site.almanac.sundial import sundial_for
from pancanga_site.config.civil import Era
from pancanga_site.config.model import Config
from pancanga_site.config.place import LanguageCode, Place, is_devanagari
from pancanga_site.language.own_words import vocabulary
from pancanga_site.language.times import Times
from pancanga_site.language.vocabulary import Vocabulary

if TYPE_CHECKING:
    from pancanga_site.almanac.calendars import Month

_MOVING_KARANAS = ("bava", "balava", "kaulava", "taitila", "gara", "vanija", "vishti")


class Language(Times):
    """Words and numbers, then dates, then times; and here the lunar calendar."""

    eras: tuple[Era, ...] = ("vikrama", "shaka")
    nija_months: frozenset["Month"] = frozenset()
    """Those that share their name with an adhika month of the almanac."""

    def __init__(
        self,
        words: LanguageCode | Vocabulary,
        digits: str = "auto",
        clock: str = "24-plus",
        months: str = "purnimanta",
        karanas: str = "almanac",
    ) -> None:
        """A bare code gives that catalogue as it is written."""
        super().__init__(
            Vocabulary(words, words) if isinstance(words, str) else words, digits, clock
        )
        self._amanta = months == "amanta"
        last_two = ("naga", "chatushpada") if karanas == "verse" else ("chatushpada", "naga")
        self._karanas = ("kimstughna", *_MOVING_KARANAS * 8, "shakuni", *last_two)

    @classmethod
    def for_config(cls, config: Config, code: str) -> Self:
        """For words that belong to no one place: Gregorian dates, clock time, Sanskrit names."""
        chosen, clock = config.conventions, config.in_language(code).clock
        return cls(vocabulary(config, code), config.digits, clock, chosen.months, chosen.karanas)

    @classmethod
    def for_place(cls, config: Config, place: Place, code: str) -> Self:
        """With the calendar, eras, month names and time that are in force there."""
        lang = cls.for_config(config, code)
        lang.civil, lang.sundial = civil_calendar_for(config, place), sundial_for(config, place)
        lang.eras = config.eras_in_force
        if lang.civil:
            lang._regional_contexts["solar-month"] = f"solar-month-{lang.civil.definition.region}"
        if config.nakshatra_names != "sanskrit":
            for context in ("nakshatra", "nakshatra-short"):
                lang._regional_contexts[context] = f"{context}-{config.nakshatra_names}"
        if config.month_names != "sanskrit":
            for context in ("month", "half", "half-short"):
                lang._regional_contexts[context] = f"{context}-{config.month_names}"
        return lang

    @property
    def colon(self) -> str:
        """What follows a label. Beside a Sanskrit visarga a colon looks like a misprint."""
        return " —" if self.code == "sa" else ":"

    def first_member(self, name: str) -> str:
        """Of a compound. Sanskrit joins a stem to the next word, unless it is in other letters."""
        return stem(name) if self.code != "sa" or is_devanagari(name) else f"{name}-"

    def tithi(self, number: int) -> str:
        """With its half, which the full and the new moon need not."""
        if number % 15 == 0:
            return self.name("tithi", number)
        half = self.name("half", half_of(number))
        return self.text("{half} {tithi}", half=half, tithi=self.name("tithi", number))

    def karana(self, number: int) -> str:
        return self.name("karana", self.karana_id(number))

    def karana_id(self, number: int) -> str:
        return self._karanas[number - 1]

    def month(self, month: "Month", *, amanta: bool | None = None) -> str:
        """By the almanac's convention, unless one is named."""
        by_new_moon = self._amanta if amanta is None else amanta
        number = month.amanta if by_new_moon else month.purnimanta
        name = self.name("month", number)
        if month.kshaya:
            second = self.name("month", number % 12 + 1)
            return self.text("Kṣaya {first}-{second}", first=stem(name), second=second)
        return self.text("Adhika {month}", month=name) if month.adhika else name

    def paksha(self, month: "Month", half: Half) -> str:
        name, side = stem(self.month(month)), self.name("half", half)
        if month in self.nija_months:
            name = self.name("nija", "month").format(month=name)
        if not (self.vocabulary.is_everyday or self.vocabulary.own.get(("half", half))):
            side = side.lower()
        return self.text("{month} {half} pakṣa", month=name, half=side)


def stem(name: str) -> str:
    """A Sanskrit name as it stands in a compound."""
    return name.removesuffix("ः").removesuffix("म्")
