"""Quantities in sixtieths, rounded so that no place ever reads 60."""

from datetime import datetime, timedelta

_PADA_SECONDS = 12000
_HALF_MINUTE = timedelta(seconds=30)


def sixtieths(value: float, parts: int) -> list[int]:
    """The whole and each sixtieth of the value's size, rounded at the last."""
    return _carried(int(abs(value) * 60 ** (parts - 1) + 0.5), parts)


def zodiacal(longitude: float) -> list[int]:
    """Whole rāśis, aṃśa, kalā and vikalā. Rounding never carries it into the next pāda."""
    seconds = longitude % 360 * 3600
    last_of_pada = (int(seconds) // _PADA_SECONDS + 1) * _PADA_SECONDS - 1
    degrees, *rest = _carried(min(int(seconds + 0.5), last_of_pada), 3)
    return [*divmod(degrees % 360, 30), *rest]


def to_minute(moment: datetime) -> datetime:
    return (moment + _HALF_MINUTE).replace(second=0, microsecond=0)


def _carried(smallest: int, parts: int) -> list[int]:
    places: list[int] = []
    for _ in range(parts - 1):
        smallest, place = divmod(smallest, 60)
        places.insert(0, place)
    return [smallest, *places]
