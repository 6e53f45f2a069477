"""Julian days as a place's clock shows them."""

import operator
from datetime import date, datetime, timedelta, timezone, tzinfo
from functools import cache

import numpy as np
from numpy.typing import NDArray

from pancanga_site.ganita.protocol import Array
from pancanga_site.ganita.timescale import DAY_SECONDS, clock_lead_seconds

_UNIX_JD = 2440587.5
_UNIX = datetime(1970, 1, 1)


@cache
def _epoch_at(offset_seconds: int) -> datetime:
    offset = timedelta(seconds=offset_seconds)
    return (_UNIX + offset).replace(tzinfo=timezone(offset))


def clock_seconds(jd_ut: Array) -> NDArray[np.int64]:
    """Whole seconds since 1970, as clocks count them."""
    return np.rint((jd_ut - _UNIX_JD) * DAY_SECONDS + clock_lead_seconds(jd_ut)).astype(np.int64)


class Clock:
    """Gives instants to the second, each with a fixed offset.

    Two datetimes that share a ZoneInfo subtract as wall times, which is wrong across a clock
    change. With fixed offsets, differences are elapsed time.
    """

    def __init__(self, zone: tzinfo) -> None:
        self._zone = zone
        self._daily_offsets: dict[int, int] = {}

    def times(self, jd_ut: Array) -> list[datetime]:
        """Convert many at once: it is far quicker than one by one."""
        if not jd_ut.size:
            return []
        seconds = clock_seconds(jd_ut)
        days, index = np.unique(seconds // 86400, return_inverse=True)
        offsets, next_days = (
            np.fromiter(map(self._on, each.tolist()), np.int64)[index] for each in (days, days + 1)
        )
        for at in np.flatnonzero(offsets != next_days):
            offsets[at] = self._offset(int(seconds[at]))
        since: list[timedelta] = seconds.astype("timedelta64[s]").tolist()
        return list(map(operator.add, map(_epoch_at, offsets.tolist()), since))

    def times_or_none(self, jd_ut: Array) -> list[datetime | None]:
        """None for NaN."""
        known = ~np.isnan(jd_ut)
        times = iter(self.times(jd_ut[known]))
        return [next(times) if each else None for each in known.tolist()]

    def time(self, jd_ut: float) -> datetime:
        return self.times(np.array([jd_ut]))[0]

    def standard_offset_days(self, day: date) -> float:
        """At noon, daylight saving aside."""
        noon = datetime(day.year, day.month, day.day, 12, tzinfo=self._zone)
        return ((noon.utcoffset() or timedelta()) - (noon.dst() or timedelta())) / timedelta(days=1)

    def has_date(self, day: date) -> bool:
        """False for a date that the zone skipped on crossing the date line."""
        noon = datetime(day.year, day.month, day.day, 12, tzinfo=self._zone)
        return noon.astimezone(_epoch_at(0).tzinfo).astimezone(self._zone).date() == day

    def _on(self, unix_day: int) -> int:
        if unix_day not in self._daily_offsets:
            self._daily_offsets[unix_day] = self._offset(unix_day * 86400)
        return self._daily_offsets[unix_day]

    def _offset(self, unix_seconds: int) -> int:
        """In whole minutes, as ISO 8601 requires even of an old local mean time."""
        local = (_epoch_at(0) + timedelta(seconds=unix_seconds)).astimezone(self._zone)
        return 60 * round((local.utcoffset() or timedelta()).total_seconds() / 60)


def julian_day(moment: datetime) -> float:
    """The inverse of `Clock.time`, to its second."""
    jd = (moment - _epoch_at(0)).total_seconds() / DAY_SECONDS + _UNIX_JD
    return jd - float(clock_lead_seconds(np.array([jd]))[0]) / DAY_SECONDS
