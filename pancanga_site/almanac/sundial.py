"""Sundial time, in which noon is 12:00 on every day, as Kāśī's almanacs print it."""

import warnings
from datetime import date, datetime, time, timedelta, timezone
from functools import lru_cache

import numpy as np

from pancanga_site.almanac.clock import Clock
from pancanga_site.almanac.day_bounds import civil_days
from pancanga_site.almanac.place_year import observer_at
from pancanga_site.config.conventions import Conventions, System
from pancanga_site.config.model import Config
from pancanga_site.config.place import Place
from pancanga_site.errors import BuildWarning
from pancanga_site.ganita.horizon import Horizon
from pancanga_site.ganita.systems import ganita_for, real_sky
from pancanga_site.ganita.treatise import Treatise

_DAY = timedelta(days=1)
_MOST_HOURS_APART = 8  # beyond this, as at the South Pole, a sundial and a clock share no date


class Sundial:
    """By the treatise's own noon, or by the real one for the modern system."""

    def __init__(self, system: System, conventions: Conventions, place: Place) -> None:
        self._ganita = ganita_for(system, conventions)
        self._observer, self._clock = observer_at(place), Clock(place.zone)
        self._horizon = Horizon(real_sky(conventions), self._observer)
        self._noons: dict[date, datetime] = {}

    def reading(self, moment: datetime) -> datetime:
        """The same instant, with the offset at which it reads as the sundial does."""
        noon = self._noon(moment.date())
        offset = datetime.combine(noon.date(), time(12), noon.tzinfo) - noon
        return moment.astimezone(timezone(offset + (noon.utcoffset() or timedelta())))

    def clock_lead(self, day: date) -> timedelta:
        """What to add to a sundial time of that day, for the clock's."""
        noon = self._noon(day)
        return noon - datetime.combine(noon.date(), time(12), noon.tzinfo)

    def _noon(self, day: date) -> datetime:
        if day not in self._noons:
            first = day.replace(day=1)
            dates, numbers = civil_days(first, first + 31 * _DAY, self._clock, self._observer)
            noons = self._horizon.sun_times(numbers, upper_limb=False).noon
            if isinstance(self._ganita, Treatise):
                sunrise, sunset = self._ganita.sun_times(self._observer, numbers)
                has_sunrise = (sunset - sunrise > 0) & (sunset - sunrise < 1)
                noons = np.where(has_sunrise, (sunrise + sunset) / 2, noons)
            self._noons |= zip(dates, self._clock.times(noons), strict=True)
        return self._noons[day]


def sundial_for(config: Config, place: Place) -> Sundial | None:
    """None where times are the clock's."""
    if config.conventions.time == "clock":
        return None
    if _hours_from_the_sun(place, config.years[0]) > _MOST_HOURS_APART:
        warnings.warn(
            f"At longitude {place.longitude:g}, noon comes at night by the clocks of "
            f"{place.timezone}, so clock times are printed and not the sundial's; check the place, "
            'or write time = "clock" under [conventions].',
            BuildWarning,
            stacklevel=1,
        )
        return None
    return _sundial(config.system, config.conventions, place)


def _hours_from_the_sun(place: Place, year: int) -> float:
    zone = 24 * Clock(place.zone).standard_offset_days(date(year, 1, 1))
    return abs((zone - place.longitude / 15 + 12) % 24 - 12)


_sundial = lru_cache(maxsize=4)(Sundial)
