"""A date's reason in words: the verdict, its grounds, the limb's times, then any remarks.

The frames are in reasons.po, each composed in its own language.
"""

from datetime import date

from pancanga_site.almanac.observances.records import Observance
from pancanga_site.language import Language
from pancanga_site.language.observances.figures import filled
from pancanga_site.language.observances.frames import Frame

_FACTS = {"runs", "runs-within", "runs-on", "month-runs"}
_REMARKS = {
    *("born", "died", "no-time-before", "no-time-after", "on-the-eve", "on-weekday"),
    *("in-regular", "in-adhika", "in-kshaya", "twice-earlier", "twice-later", "none-in-month"),
    *("after-bhadra", "vaishnavas-on", "vaishnavas-too", "vaishnavas-break-sooner"),
    *("harivasara", "after-harivasara", "twelfth-ends-soon"),
    *("parana-waits", "parana-outlasts", "parana-after-puja"),
    *("sutaka-after", "sutaka-before", "sutaka-no-time"),
}
_ORDINARY = {
    *("udaya-that-day", "fast-at-sunrise", "vaishnavas-too", "harivasara", "parana-after-puja"),
    *("ingress-that-day", "holy-before", "holy-after", "holy-around", "civil-month-that-day"),
    *("fixed", "every-week", "nth-weekday", "solar-day", "in-adhika", "on-weekday"),
    "other-month-that-day",
}
_CHOICES = ("take-", "at-sunrise", "more")
"""These finish the sentence of the ground before them."""
_HOLIKA_WAITS = ("enough-yamas", "yamas-with-growth")


class Reason:
    """Why a rite is on `day`. `kind` chooses the words of the verdict."""

    def __init__(self, lang: Language, kind: str, day: date, steps: list[Frame]) -> None:
        self._lang = lang
        on = lang.date(day, "prose")
        self._verdict = lang.name("kept-on", kind).format(day=on)
        self._facts = [each for each in steps if each.id in _FACTS]
        self._remarks = [each for each in steps if each.id in _REMARKS]
        grounds = [each for each in steps if each.id not in _FACTS | _REMARKS]
        self._grounds = _deciding_first(grounds)

    def whole(self, whose: str = "") -> str:
        """`whose` is the authority that gives the day, if it is not the almanac's own."""
        verdict = self._verdict
        if whose:
            verdict = self._frame("by-authority", whose=whose, verdict=verdict)
        return self._sentences([*self._argued(verdict), *self._said(self._facts + self._remarks)])

    def if_needed(self) -> str:
        """On an ordinary day only the remarks that the reader must act on, if there are any."""
        said = self._said([each for each in self._remarks if not _is_ordinary(each)])
        if not all(map(_is_ordinary, self._grounds)):
            said = [*self._argued(self._verdict), *self._said(self._facts), *said]
        return self._sentences(said)

    def _argued(self, verdict: str) -> list[str]:
        """A ground that settles the day by itself shares the verdict's sentence."""
        if not self._grounds:
            return [verdict]
        grounds: list[Frame] = []
        for each in self._grounds:
            if grounds and each.id.startswith(_CHOICES):
                grounds.append(Frame("and-so", {"fact": grounds.pop(), "choice": each}))
            else:
                grounds.append(each)
        (first, *rest), id = self._said(grounds), grounds[0].id
        if id.startswith(("follows", "nth-weekday")):
            return [self._frame("that-is", verdict=verdict, when=first), *rest]
        if id.endswith("that-day") or not (rest or id == "and-so"):
            return [self._frame("because", verdict=verdict, ground=first), *rest]
        return [verdict, first, *rest]

    def _said(self, steps: list[Frame]) -> list[str]:
        return [filled(self._lang, each) for each in steps]

    def _frame(self, id: str, **words: str) -> str:
        return self._lang.name("reason", id).format_map(words)

    def _sentences(self, said: list[str]) -> str:
        return " ".join(self._frame("sentence", words=each[0].upper() + each[1:]) for each in said)


def _deciding_first(grounds: list[Frame]) -> list[Frame]:
    """When Holikā waits a day, pūrṇimā's early end on that day would seem to argue against it."""
    deciding = [each for each in grounds if each.id in _HOLIKA_WAITS]
    if not deciding:
        return grounds
    return deciding + [each for each in grounds if each.id not in (*_HOLIKA_WAITS, "ends-before")]


def beyond(theirs: list[Frame], ours: list[Frame]) -> list[Frame]:
    """Another authority's steps, from the last ground that it shares with ours."""
    pairs = zip(theirs, ours, strict=False)
    shared = next((n for n, (their, our) in enumerate(pairs) if their != our), 0)
    if shared and theirs[shared - 1].id not in _FACTS | _REMARKS:
        shared -= 1
    return theirs[shared:]


def kind_of(observance: Observance) -> str:
    windows = {each.id for each in observance.windows}
    if observance.kind == "vrata" and windows & {"snana", "shraddha"}:
        return "snana" if "snana" in windows else "shraddha"
    return "vrata" if observance.kind == "ekadashi" else observance.kind


def _is_ordinary(step: Frame) -> bool:
    """A rite needs no argument on the day that bears its tithi's name."""
    if step.id == "meets-that-day":
        return bool(step.values["at_sunrise"])
    return step.id in _ORDINARY or step.id.startswith("follows")
