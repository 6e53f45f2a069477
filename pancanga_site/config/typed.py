"""Values as people type them. Each reader raises ValueError with the remedy."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime
from functools import lru_cache

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff"))
_MINUS = dict.fromkeys(map(ord, "−–—‐‑"), "-")
_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?", re.IGNORECASE)
_YES = {"true", "yes", "y", "on", "1", "हाँ", "हां"}
_NO = {"false", "no", "n", "off", "0", "नहीं"}
_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)


def tidy(text: str) -> str:
    """One line of text without stray spaces, control characters or invisible marks."""
    if text.isprintable():
        return " ".join(unicodedata.normalize("NFC", text).split())
    kept = (" " if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)
    return " ".join(unicodedata.normalize("NFC", "".join(kept).translate(_INVISIBLE)).split())


def plain(value: object) -> str:
    """A value as text with ASCII digits and minus signs."""
    text = tidy(str(value)).translate(_MINUS)
    if text.isascii():
        return text
    return "".join(str(unicodedata.decimal(c)) if c.isdecimal() else c for c in text)


def folded(text: str) -> str:
    """What is left of a word when case, accents, spaces and punctuation do not count."""
    if text.isascii():
        return "".join(filter(str.isalnum, text.lower()))
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(c for c in letters if unicodedata.category(c)[0] in "LNM" and not _accent(c))


def _accent(letter: str) -> bool:
    return "\u0300" <= letter <= "\u036f" or letter == "\u093c"  # Latin marks, and the nuqtā


@lru_cache(maxsize=4096)
def _sound(text: str) -> str:
    """So that Viśvahita, Vishvahita and Vishwahita are one word."""
    word = folded(unicodedata.normalize("NFC", text.lower()).replace("ṛ", "ri"))
    return word.replace("sh", "s").replace("ch", "c").replace("w", "v").replace("aa", "a")


def match(typed: str, known: Iterable[str]) -> str | None:
    """The known word that was meant, if the difference is only one of spelling."""
    words = list(known)
    if typed in words:
        return typed
    sound = _sound(typed)
    return next((word for word in words if _sound(word) == sound), None)


def nearest(typed: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known word to suggest for a mistyped one."""
    words = {folded(word): word for word in known}
    close = difflib.get_close_matches(folded(typed), words, n=1, cutoff=cutoff)
    return words[close[0]] if close else None


def choice(value: object, known: Iterable[str]) -> str:
    words = list(known)
    if found := match(str(value), words):
        return found
    hint = nearest(str(value), words)
    if hint and len(words) > 12:
        raise ValueError(f'is not known; did you mean "{hint}"?')
    raise ValueError(f"is not known; choose from {', '.join(words)}")


def number(value: object) -> float:
    text = plain(value)
    if isinstance(value, bool) or not _NUMBER.fullmatch(text):
        raise ValueError("is not a number; write one such as 23.5")
    result = float(text.replace(",", "."))
    if not math.isfinite(result):
        raise ValueError("is too large; write a number such as 23.5")
    return result


def whole_number(value: object) -> int:
    if type(value) is int and abs(value) < 10**12:
        return value
    text = plain(value)
    if re.fullmatch(r"\d{1,3}([, ]\d{3})+", text):
        text = re.sub("[, ]", "", text)
    if isinstance(value, bool) or not re.fullmatch(r"[+-]?\d{1,12}([.,]0{1,2})?", text):
        raise ValueError("is not a whole number; write it in digits alone")
    return int(number(text))


def flag(value: object) -> bool:
    word = plain(value).lower()
    if word not in _YES | _NO:
        raise ValueError("is neither true nor false; write one of those")
    return word in _YES


def is_east(text: str) -> bool:
    """2E21 is 2°21′ east, though it is also a way to write a power of ten."""
    return bool(re.fullmatch(r"\d+[eE]\d+", text))


def angle(value: object, sides: str = "") -> float:
    """Degrees from 23.5, 23°10′35″N, 23N10 or 23:10:35. `sides` is "NS" or "EW", positive first."""
    text = plain(value).upper()
    if _NUMBER.fullmatch(text) and not is_east(text):
        return number(text)
    for word in ("NORTH", "SOUTH", "EAST", "WEST"):
        text = text.replace(word, word[0])
    letters = re.findall("[A-Z]", text)
    parts = re.findall(r"\d+(?:[.,]\d+)?", text)
    if not re.fullmatch(r"[+-]?[\d\s.,°º˚′'’‘´″\"”“:|।NSEW]+", text) or not 0 < len(parts) <= 3:
        raise ValueError("is not an angle; write it as 23.18 or 23°10′35″")
    if len(letters) > 1 or (letters and letters[0] not in sides):
        remedy = f"use {sides[0]} or {sides[1]}" if sides else "leave it out"
        raise ValueError(f"has the wrong compass letter; {remedy}")
    if letters and text[0] == "-":
        raise ValueError("has both a minus sign and a compass letter; keep one of them")
    values = [number(part) for part in parts]
    if any(each >= 60 for each in values[1:]) or any(each % 1 for each in values[:-1]):
        raise ValueError("is not an angle; degrees are whole, and minutes and seconds are below 60")
    size = sum(each / 60**place for place, each in enumerate(values))
    return -size if text[0] == "-" or (letters and letters[0] == sides[1]) else size


def calendar_date(value: object) -> date:
    """A date in any order of its parts that can mean only one day."""
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    parts = re.findall(r"\d+|[a-z]{3,}", plain(value).lower())
    if len(parts) == 1 and re.fullmatch(r"\d{8}", parts[0]):
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    years = [part for part in parts if re.fullmatch(r"\d{4}", part)]
    if len(parts) != 3 or len(years) != 1:
        raise ValueError("is not a date; write it year first, as 2027-04-03")
    first, second = (part for part in parts if part != years[0])
    orders = [(first, second)]
    if parts[0] != years[0] or second.isalpha():
        orders.append((second, first))
    readings = {_date_or_none(years[0], month, day) for month, day in orders}
    found = sorted(reading for reading in readings if reading)
    if len(found) > 1:
        raise ValueError(
            f"is ambiguous, as day or month may come first; write {found[0]} or {found[1]}"
        )
    if not found:
        raise ValueError("is no day of the calendar; write it year first, as 2027-04-03")
    return found[0]


def _date_or_none(year: str, month: str, day: str) -> date | None:
    named = next((n for n, name in enumerate(_MONTHS, 1) if name.startswith(month)), None)
    try:
        return date(int(year), named or int(month), int(day))
    except (ValueError, OverflowError):
        return None
