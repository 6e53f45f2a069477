"""The Sanskrit words of the saṅkalpa that name a moment, each in the locative."""

import re

from pancanga_site.almanac.days import Day
from pancanga_site.almanac.nija_months import nija_months
from pancanga_site.almanac.year import Almanac
from pancanga_site.ganita.protocol import Graha
from pancanga_site.language import Language
from pancanga_site.language.language import stem

CHANGING_LIMBS = ("nakshatra", "yoga", "karana", "moon_rashi")
NAMED_GRAHAS = {Graha.SUN: "सूर्ये", Graha.JUPITER: "देवगुरौ"}
_RITUS = ("वसन्तर्तौ", "ग्रीष्मर्तौ", "वर्षर्तौ", "शरदृतौ", "हेमन्तर्तौ", "शिशिरर्तौ")
# Stems that are not the nominative less its ending, in sandhi with the word that they precede.
_STEMS = {
    "samvatsara": {
        **{6: "अङ्गिरो", 9: "युव", 10: "धातृ", 13: "प्रमाथि", 21: "सर्वजिन्", 22: "सर्वधारि"},
        **{23: "विरोधि", 33: "विकारि", 36: "शुभकृन्", 38: "क्रोधि", 45: "विरोधकृन्"},
        **{46: "परिधावि", 47: "प्रमादि", 53: "सिद्धार्थि", 57: "रुधिरोद्गारि"},
    },
    "nakshatra": {5: "मृगशिरो", 24: "शतभिषङ्"},
    "yoga": {3: "आयुष्मद्", 7: "सुकर्म", 18: "वरीयो", 25: "ब्रह्म"},
    "rashi": {9: "धनू"},
}


def _month(sanskrit: Language, almanac: Almanac, day: Day) -> str:
    if almanac.config.sankalpa.month == "solar":
        rashi = sanskrit.name("rashi", day.grahas[Graha.SUN].rashi)
        return stem(rashi).replace("धनु", "धनुर्") + "मासे"
    name = stem(sanskrit.month(day.month))
    if day.month in almanac.once(nija_months):
        name = f"निज{name}"
    return re.sub("(अधिक|निज)आ", r"\1ा", name.replace("-", "")) + "मासे"


def dated(sanskrit: Language, almanac: Almanac, day: Day) -> list[str]:
    """From the era down to the tithi."""
    config = almanac.config
    southern = config.conventions.months == "amanta" and config.year_start != "kartika"
    year = day.eras.samvatsara_south if southern else day.eras.samvatsara_north
    return [
        *config.sankalpa.era.split(),
        _compound(sanskrit, "samvatsara", year, "नामसंवत्सरे"),
        _compound(sanskrit, "ayana", day.season.ayana, "े"),
        _RITUS[day.season.ritu - 1],
        _month(sanskrit, almanac, day),
        sanskrit.name("half", day.half) + "पक्षे",
        _locative(sanskrit.name("tithi", day.tithi[0].number)) + " तिथौ",
    ]


def limbs(sanskrit: Language, day: Day) -> list[str]:
    return [
        _compound(sanskrit, "vara", day.vara, "े"),
        *(limb_word(sanskrit, limb, getattr(day, limb)[0].number) for limb in CHANGING_LIMBS),
        *(
            _compound(sanskrit, "rashi", day.grahas[graha].rashi, f"राशिस्थिते {name}")
            for graha, name in NAMED_GRAHAS.items()
        ),
    ]


def limb_word(sanskrit: Language, limb: str, number: int) -> str:
    if limb == "karana":
        return stem(sanskrit.karana(number)) + "करणे"
    if limb == "moon_rashi":
        return _compound(sanskrit, "rashi", number, "राशिस्थिते चन्द्रे")
    return _compound(sanskrit, limb, number, "योगे" if limb == "yoga" else "नक्षत्रे")


def _compound(sanskrit: Language, context: str, id: int | str, last: str) -> str:
    irregular = _STEMS.get(context, {}).get(id) if isinstance(id, int) else None
    return (irregular or stem(sanskrit.name(context, id))) + last


def _locative(tithi: str) -> str:
    """Every tithi is feminine."""
    if tithi.endswith("ी"):
        return tithi[:-1] + "्यां"
    return tithi + "यां" if tithi.endswith("ा") else "प्रतिपदि"
