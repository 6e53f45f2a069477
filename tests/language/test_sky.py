import re
from dataclasses import replace

import pytest

from pancanga_site.ganita.protocol import Graha
from pancanga_site.ganita.suryasiddhanta.stars import NEAR_THE_ECLIPTIC
from pancanga_site.language import Language, sky
from pancanga_site.language.sky.rules import TOPICS
from pancanga_site.render.figures.discs import eclipse_panels
from tests.almanacs import almanac_of

CODES = ["hi", "sa", "mr", "ne", "en"]
POLAR = {"latitude": 69.66, "longitude": 18.82, "timezone": "Europe/Oslo"}
HINDI, ENGLISH = Language("hi"), Language("en")


def first(kind, graha=None):
    events = almanac_of().events
    return next(e for e in events if e.kind == kind and graha in (None, e.graha))


def of_the_books():
    base = first("direct")
    spell = replace(base, end=base.time)
    return [
        *(replace(base, kind=kind) for kind in ("moonrise", "moonset", "rohini-cart")),
        *(replace(spell, kind=kind) for kind in ("transit", "rohini-cart")),
        *(
            replace(base, kind="star-conjunction", star=star, side="north", degrees=1.5)
            for star in NEAR_THE_ECLIPTIC
        ),
        replace(base, kind="motion", variety="ativakra"),
        replace(base, kind="shadashitimukha", degrees=266.0),
        replace(spell, kind="punyakala", start=base.time, number=3, variety="shadashitimukha"),
        replace(base, kind="jovian-year", number=60),
    ]


def assert_clean(code, words):
    assert not re.search(r"[{}]|None|  ", words), words
    assert code == "en" or not re.search("[A-Za-z0-9]", words), words


@pytest.mark.parametrize("code", CODES)
def test_every_kind_of_event_is_worded(code):
    lang, events = Language(code), [*almanac_of().events, *of_the_books()]
    assert {each.kind for each in events} == {kind for kinds in TOPICS.values() for kind in kinds}
    for event in events:
        for wording in (sky.note, sky.sentence, sky.when):
            assert wording(lang, event)
            assert_clean(code, wording(lang, event))


@pytest.mark.parametrize("code", CODES)
def test_eclipses_and_rules_are_worded(code):
    lang, almanac = Language(code), almanac_of(year=2022)
    for eclipse in (*almanac.eclipses, *almanac_of().eclipses):
        rows = [" ".join(row) for row in sky.eclipse_rows(lang, eclipse)]
        for words in (sky.eclipse_note(lang, eclipse), sky.eclipse_summary(lang, eclipse), *rows):
            assert_clean(code, words)
    for each in (almanac, almanac_of(place=POLAR)):
        assert_clean(code, " ".join(" ".join(row) for row in sky.conventions(lang, each)))
        assert_clean(
            code, sky.chart_caption(lang, each) + sky.chart_reading(lang, each.opening_chart)
        )


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("hi", "गुरु का कर्क राशि में प्रवेश"),
        ("sa", "गुरोः कर्के प्रवेशः"),
        ("mr", "गुरूचा कर्क राशीत प्रवेश"),
        ("ne", "बृहस्पतिको कर्कट राशिमा प्रवेश"),
        ("en", "Jupiter enters Karka"),
    ],
)
def test_each_language_inflects_in_its_own_way(code, expected):
    assert sky.title(Language(code), first("ingress", Graha.JUPITER)) == expected


def test_a_planet_going_back_is_called_retrograde_but_a_node_is_not():
    back = next(e for e in almanac_of().events if e.retrograde and e.graha is Graha.MERCURY)
    assert sky.note(HINDI, back).startswith("वक्री बुध")
    assert sky.note(HINDI, first("ingress", Graha.RAHU)).startswith("राहु मकर में")


def test_a_time_after_midnight_is_the_days_in_a_note_and_the_dates_in_a_list():
    event = first("direct", Graha.MERCURY)
    assert sky.note(ENGLISH, event) == "Mercury direct 25:03"
    assert sky.when(ENGLISH, event) == "21 March 01:03"


def test_an_eclipse_is_named_as_the_place_sees_it():
    eclipse = next(e for e in almanac_of(year=2022).eclipses if e.date.month == 11)
    rows = dict(sky.eclipse_rows(ENGLISH, eclipse))
    assert sky.eclipse_title(ENGLISH, eclipse) == "Partial lunar eclipse"
    assert rows["On Earth"] == "Total lunar eclipse"
    assert rows["First contact"] == "8 November 14:39 (below the horizon)"


def test_the_polar_almanac_says_what_it_lacks_and_which_rule_it_used():
    polar = almanac_of(place=POLAR)
    assert "do not rise in order" in sky.lagna_note(ENGLISH, polar)
    assert sky.lagna_note(ENGLISH, almanac_of()) == ""
    assert "these distances" in sky.topic_note(ENGLISH, polar, "heliacal")
    assert "1° for every 4 minutes" in sky.topic_note(ENGLISH, almanac_of(), "heliacal")


@pytest.mark.parametrize("system", ["suryasiddhanta", "grahabhavanapatha"])
def test_a_books_eclipse_is_worded_and_drawn_like_a_real_one(system):
    eclipse = next(e for e in almanac_of(year=2018, system=system).text_eclipses if e.visible)
    rows = dict(sky.eclipse_rows(ENGLISH, eclipse, by_treatise=True))
    assert sky.eclipse_title(ENGLISH, eclipse) == "Total lunar eclipse"
    assert rows["First contact"].startswith("27 July")
    assert "Greatest on Earth" not in rows
    panels = eclipse_panels(eclipse)
    assert [panel.covered == panel.body for panel in panels[::2]] == [False, True, False]
