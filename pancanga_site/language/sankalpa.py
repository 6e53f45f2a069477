"""The saṅkalpa: the Sanskrit sentence that names the time and place of a rite."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta
from itertools import groupby

from pancanga_site.almanac.calendars import Month, season_of
from pancanga_site.almanac.days import Day
from pancanga_site.almanac.limb_spans import LimbSpan
from pancanga_site.almanac.sky.records import Event
from pancanga_site.almanac.timelines import CHAITRA, KARTIKA
from pancanga_site.almanac.year import Almanac
from pancanga_site.config.place import is_devanagari
from pancanga_site.language import Language, sankalpa_words
from pancanga_site.language.language import stem
from pancanga_site.language.prose_times import time_in_prose
from pancanga_site.language.romanised import romanised

_AGE = (
    "ॐ विष्णुर्विष्णुर्विष्णुः। अद्य ब्रह्मणो द्वितीये परार्धे श्रीश्वेतवाराहकल्पे "
    "वैवस्वतमन्वन्तरे अष्टाविंशतितमे कलियुगे कलिप्रथमचरणे"
)
_CLOSE = "शेषेषु ग्रहेषु यथायथं राशिस्थानस्थितेषु सत्सु एवंगुणविशेषणविशिष्टायां शुभपुण्यतिथौ"
_SPEAKER = ("{}-गोत्रः {}-नामा", "{}-गोत्रा {}-नाम्नी", "अहं", "करिष्ये।")
_AMAVASYA = 30
_BHARATA_ZONES = ("Asia/Kolkata", "Asia/Kathmandu", "Asia/Dhaka", "+05:30", "+05:45")


def sankalpa(lang: Language, almanac: Almanac, day: Day) -> str:
    """For the day's sunrise, with each later tithi in brackets. In Roman letters for English."""
    sanskrit = Language.for_config(almanac.config, "sa")
    day = _as_the_year_opens(almanac, day)
    dated = sankalpa_words.dated(sanskrit, almanac, day)
    parts = [
        _in_script(lang, f"{_AGE} {almanac.once(_land)}"),
        _town(lang, almanac),
        _in_script(lang, " ".join(dated)),
        *(_later_tithi(lang, almanac, day, each, dated) for each in day.tithi[1:]),
        _in_script(lang, " ".join([*sankalpa_words.limbs(sanskrit, day), _CLOSE])),
        _speaker(lang),
    ]
    return " ".join(parts)


def sankalpa_notes(lang: Language, almanac: Almanac, day: Day) -> list[str]:
    """The moment that it is worded for and how to fill it in; then the words that change later."""
    sanskrit = Language.for_config(almanac.config, "sa")
    said = _as_the_year_opens(almanac, day)
    moment = lang.name("sankalpa", "for-sunrise" if said is day else "for-new-year")
    opening = moment.format(time=lang.time(said.tithi[0].start, day.date))
    changes = sorted([*_limb_changes(sanskrit, said), *_ingresses(sanskrit, almanac, day)])
    by_minute = ([*run] for _, run in groupby(changes, key=lambda each: lang.shown(each[0])))
    listed = "; ".join(
        _change(lang, day, run[0][0], " ".join(words for _, words in run)) for run in by_minute
    )
    later = [lang.name("sankalpa", "changes").format(changes=listed)] if changes else []
    return [f"{opening} {lang.name('sankalpa', 'blanks')}", *later]


def _limb_changes(sanskrit: Language, day: Day) -> Iterator[tuple[datetime, str]]:
    for limb in sankalpa_words.CHANGING_LIMBS:
        for span in getattr(day, limb)[1:]:
            yield span.start, sankalpa_words.limb_word(sanskrit, limb, span.number)


def _ingresses(sanskrit: Language, almanac: Almanac, day: Day) -> Iterator[tuple[datetime, str]]:
    """The Sun's may also turn the ayana, the ṛtu and a solar month."""

    def words(at: Day) -> list[str]:
        return [*sankalpa_words.dated(sanskrit, almanac, at), *sankalpa_words.limbs(sanskrit, at)]

    for event in almanac.once(_named_ingresses).get(day.date, ()):
        before, after = words(day), words(_from_ingress(almanac, day, event))
        yield event.time, " ".join(each for each in after if each not in before)


def _named_ingresses(almanac: Almanac) -> dict[date, list[Event]]:
    by_date: dict[date, list[Event]] = {}
    for each in almanac.events:
        if each.kind == "ingress" and each.graha in sankalpa_words.NAMED_GRAHAS:
            by_date.setdefault(each.date, []).append(each)
    return by_date


def _from_ingress(almanac: Almanac, day: Day, ingress: Event) -> Day:
    """The day as it stands once the graha is in its new rāśi."""
    assert ingress.graha and ingress.rashi
    moved = day.grahas[ingress.graha]._replace(longitude=30 * ingress.rashi - 15)
    then = replace(day, grahas=day.grahas | {ingress.graha: moved})
    rule = almanac.config.conventions.seasons
    if not ingress.sankranti or rule == "tropical":
        return then
    return replace(then, season=season_of(ingress.rashi, day.month, rule))


def _in_script(lang: Language, sanskrit: str) -> str:
    return sanskrit if lang.is_devanagari else lang.romanised(romanised(sanskrit))


def _town(lang: Language, almanac: Almanac) -> str:
    if lang.is_devanagari and is_devanagari(town := almanac.place.name_in("sa")):
        return stem(town).removesuffix("क्षेत्र") + "क्षेत्रे"
    if not lang.is_devanagari and (town := almanac.place.name_in("en")):
        return f"{town}-{_in_script(lang, 'क्षेत्रे')}"
    return _in_script(lang, "अस्मिन् क्षेत्रे")


def _speaker(lang: Language) -> str:
    """A man's words, then a woman's. The blanks are in square brackets."""
    gotra, name, rite = (f"[{lang.name('sankalpa', each)}]" for each in ("gotra", "name", "rite"))
    man, woman, myself, will_do = (_in_script(lang, each) for each in _SPEAKER)
    hers = lang.name("sankalpa", "woman").format(words=woman.format(gotra, name))
    return f"{man.format(gotra, name)} ({hers}) {myself} {rite} {will_do}"


def _later_tithi(
    lang: Language, almanac: Almanac, day: Day, tithi: LimbSpan, dated: list[str]
) -> str:
    """With the pakṣa, the month and the year, where they turn with it."""
    then = _from_tithi(almanac, day, tithi)
    if then is None:
        time = time_in_prose(lang, tithi.start, day.date)
        return f"({lang.name('sankalpa', 'next-almanac').format(time=time)})"
    words = sankalpa_words.dated(Language.for_config(almanac.config, "sa"), almanac, then)
    changed = " ".join(each for each in words if each not in dated)
    return f"({_change(lang, day, tithi.start, changed)})"


def _change(lang: Language, day: Day, start: datetime, sanskrit: str) -> str:
    time, words = time_in_prose(lang, start, day.date), _in_script(lang, sanskrit)
    return lang.name("sankalpa", "from").format(time=time, words=words)


def _as_the_year_opens(almanac: Almanac, day: Day) -> Day:
    """A new year's pratipadā may touch no sunrise. Its day is then named from that tithi's start,
    lest the new year's name be joined to the old year's last month."""
    if [each.number for each in day.tithi] != [_AMAVASYA, 1, 2] or day.month.adhika:
        return day
    then = _from_tithi(almanac, day, day.tithi[1])
    return then if then and _opens_the_year(almanac, then.month) else day


def _opens_the_year(almanac: Almanac, month: Month) -> bool:
    return month.amanta == (KARTIKA if almanac.config.year_start == "kartika" else CHAITRA)


def _from_tithi(almanac: Almanac, day: Day, tithi: LimbSpan) -> Day | None:
    """The day as it stands once `tithi` begins. None if its pakṣa is in the next almanac."""
    running = {
        limb: tuple(each for each in getattr(day, limb) if each.end > tithi.start)
        for limb in ("tithi", *sankalpa_words.CHANGING_LIMBS)
    }
    then = replace(day, **running)  # type: ignore[arg-type]
    if then.half == day.half:
        return then
    if day.date == almanac.days[-1].date:
        return None
    following = almanac.day(day.date + timedelta(days=1))
    then = replace(then, month=following.month)
    if then.half == "shukla" and almanac.config.conventions.seasons == "lunar":
        then = replace(then, season=day.season._replace(ritu=following.season.ritu))
    if then.half == "shukla" and _opens_the_year(almanac, following.month):
        then = replace(then, eras=following.eras)
    return then


def _land(almanac: Almanac) -> str:
    in_bharata = almanac.place.timezone in _BHARATA_ZONES
    unnamed = "जम्बूद्वीपे भारतवर्षे भरतखण्डे" if in_bharata else "भूलोके"
    return almanac.config.sankalpa_land(almanac.place) or unnamed
