"""Each day's place in the lunar, solar, civil and national calendars, and the seasons."""

import calendar
from datetime import date
from typing import Literal, NamedTuple

import numpy as np

from pancanga_site.almanac.civil_calendars import CivilDate
from pancanga_site.almanac.numbering import Half
from pancanga_site.almanac.place_year import PlaceYear, solar_month_openings
from pancanga_site.almanac.timelines import Lunation
from pancanga_site.config.model import SHAKA_LAG
from pancanga_site.ganita.protocol import Graha
from pancanga_site.ganita.timescale import julian_day_number

_KALI_FIRST_DAY = 588466  # Friday 18 February 3102 BCE, Julian


class Month(NamedTuple):
    """1 = Caitra. A kṣaya month bears the name given and the next."""

    amanta: int
    purnimanta: int
    adhika: bool
    kshaya: bool


class SolarDate(NamedTuple):
    month: int
    """The Sun's rāśi, 1 = Meṣa."""
    day: int


class NationalDate(NamedTuple):
    """In the Indian national calendar: the Śaka year, and the month from Caitra."""

    year: int
    month: int
    day: int


class Season(NamedTuple):
    ritu: int
    """1 = Vasanta."""
    ayana: Literal["uttara", "dakshina"]
    gola: Literal["uttara", "dakshina"]


def month_of(lunation: Lunation, half: Half) -> Month:
    """A dark half takes the next month's name in pūrṇimānta, but an adhika month stays whole."""
    moves_on = half == "krishna" and not lunation.adhika
    purnimanta = lunation.month % 12 + 1 if moves_on else lunation.month
    return Month(lunation.month, purnimanta, lunation.adhika, lunation.kshaya)


def national_date(day: date) -> NationalDate:
    year = day.year - 1 if day < _national_new_year(day.year) else day.year
    elapsed = (day - _national_new_year(year)).days
    month = 1
    while elapsed >= (length := _national_month_days(year, month)):
        month, elapsed = month + 1, elapsed - length
    return NationalDate(year - SHAKA_LAG, month, elapsed + 1)


def _national_month_days(year: int, month: int) -> int:
    is_long = calendar.isleap(year) if month == 1 else month <= 6
    return 31 if is_long else 30


def _national_new_year(year: int) -> date:
    return date(year, 3, 21 if calendar.isleap(year) else 22)


def ahargana(day: date) -> int:
    """Days elapsed since the Kali age began."""
    return julian_day_number(day) - _KALI_FIRST_DAY


def civil_dates(place_year: PlaceYear) -> list[CivilDate | None]:
    civil = place_year.civil
    return [civil.date_of(day) if civil else None for day in place_year.dates]


def solar_dates(place_year: PlaceYear) -> list[SolarDate]:
    """A civil calendar in force gives them, so that an almanac has but one solar date a day."""
    if civil := place_year.civil:
        return [SolarDate(each.month, each.day) for each in map(civil.date_of, place_year.dates)]
    sun, days = place_year.timelines.sun_rashi, place_year.days
    held = (sun.edges >= days.start[0]) & (sun.edges < days.end[-1])
    openings = solar_month_openings(
        place_year.config.conventions.solar_month, days, sun.edges[held]
    )
    rashis = sun.number_at(sun.edges[held].clip(max=sun.edges[-1] - 1))
    month = np.searchsorted(openings, place_year.inside, side="right") - 1
    numbers = np.array(place_year.inside) - openings[month] + 1
    return list(map(SolarDate, rashis[month].tolist(), numbers.tolist()))


def seasons(place_year: PlaceYear, months: list[Month]) -> list[Season]:
    """At each day's start."""
    starts, rule = place_year.days.start[place_year.inside], place_year.config.conventions.seasons
    sun = place_year.ganita.longitude(Graha.SUN, starts)
    if rule == "tropical":
        sun = (sun + place_year.ganita.ayanamsha(starts)) % 360
    rashis = (sun // 30 + 1).astype(int).tolist()
    return [season_of(rashi, month, rule) for rashi, month in zip(rashis, months, strict=True)]


def season_of(sun_rashi: int, month: Month, rule: str) -> Season:
    """Śiśira and the northward course open at Makara (Sūryasiddhānta 14.9)."""
    return Season(
        (month.amanta + 1) // 2 if rule == "lunar" else sun_rashi % 12 // 2 + 1,
        "dakshina" if 4 <= sun_rashi <= 9 else "uttara",
        "uttara" if sun_rashi <= 6 else "dakshina",
    )
