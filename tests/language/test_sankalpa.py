"""The saṅkalpa is right for the moment at which it is said."""

import re
from datetime import date

import pytest

from pancanga_site.almanac.nija_months import nija_months
from pancanga_site.language import Language
from pancanga_site.language.sankalpa import sankalpa, sankalpa_notes
from tests.almanac.observances.years import town
from tests.almanacs import almanac_of

HINDI, ENGLISH = Language("hi"), Language("en")


def said(lang, day, **keys):
    almanac = almanac_of(**keys)
    return sankalpa(lang, almanac, almanac.day(date.fromisoformat(day)))


def test_a_day_in_an_adhika_month():
    assert re.search(
        "भरतखण्डे उज्जयिनीक्षेत्रे रौद्रनामसंवत्सरे उत्तरायणे ग्रीष्मर्तौ अधिकज्येष्ठमासे "
        r"शुक्लपक्षे द्वादश्यां तिथौ \(.*\) गुरुवासरे चित्रानक्षत्रे वरीयोयोगे",
        said(HINDI, "2026-05-28"),
    )
    roman = said(ENGLISH, "2026-05-28")
    assert "grīṣmartau adhikajyeṣṭha-māse śukla-pakṣe dvādaśyāṃ tithau" in roman


def test_dipavalis_evening_is_in_amavasya():
    """Published: amāvāsyā begins at 11:27 on 8 November 2026, to the minute begun."""
    assert re.search(r"चतुर्दश्यां तिथौ \(११:२[७८] से अमावास्यायां तिथौ\)", said(HINDI, "2026-11-08"))


def test_a_change_after_midnight_bears_its_date_on_a_twelve_hour_clock():
    words = said(Language("en", clock="am-pm"), "2026-06-15")
    assert re.search(r"\(from 4:3\d\sam on 16 June, .*dvitīyāyāṃ tithau\)", words)


def test_the_month_and_the_paksha_turn_with_the_tithi():
    assert "से निजज्येष्ठमासे शुक्लपक्षे प्रतिपदि तिथौ)" in said(HINDI, "2026-06-15")


def test_the_year_turns_with_its_first_tithi():
    """In 2025 pratipadā began on the evening of 29 March, the day before Guḍhī Pāḍavā."""
    keys = {"year": 2025, "year_start": "january", "conventions": {"months": "amanta"}}
    turn = r"क्रोधिनामसंवत्सरे .*फाल्गुनमासे .*\(१६:२. से विश्वावसुनामसंवत्सरे .*चैत्रमासे शुक्लपक्षे"
    assert re.search(turn, said(HINDI, "2025-03-29", **keys))


def test_the_notes_give_its_moment_and_the_words_that_change():
    almanac = almanac_of()
    opening, _ = sankalpa_notes(ENGLISH, almanac, almanac.days[0])
    assert opening.startswith("This wording is for 06:5")
    day = almanac.day(date(2026, 5, 28))
    opening, changes = sankalpa_notes(ENGLISH, almanac, day)
    assert opening.startswith("The details in this saṅkalpa are those that apply at sunrise.")
    assert f"from {ENGLISH.time(day.nakshatra[0].end, day.date)}, svātī-nakṣatre" in changes


@pytest.mark.parametrize(
    ("day", "keys", "change"),
    [
        ("2026-01-14", {}, "१५:[०१]. से उत्तरायणे शिशिरर्तौ मकरराशिस्थिते सूर्ये[;।]"),
        ("2026-01-14", {"sankalpa": {"month": "solar"}}, "शिशिरर्तौ मकरमासे मकरराशिस्थिते सूर्ये"),
        ("2026-01-14", {"conventions": {"seasons": "lunar"}}, "से उत्तरायणे मकरराशिस्थिते सूर्ये"),
        ("2026-10-31", {}, "से सिंहराशिस्थिते देवगुरौ"),
    ],
)
def test_an_ingress_changes_the_words_that_hang_on_it(day, keys, change):
    almanac = almanac_of(year_start="january", **keys)
    _, changes = sankalpa_notes(HINDI, almanac, almanac.day(date.fromisoformat(day)))
    assert re.search(change, changes)


def test_a_woman_can_say_it_and_its_blanks_show():
    words = said(ENGLISH, "2026-10-29")
    assert "(a woman says [your gotra]-gotrā [your name]-nāmnī)" in words
    assert "amuka" not in words


def test_every_name_is_inflected():
    almanac = almanac_of(place=town("London"), year=2026)
    year = " ".join(sankalpa(Language("sa"), almanac, day) for day in almanac.days)
    for word in ("प्रतिपदि", "अमावास्यायां", "षष्ठ्यां", "शरदृतौ", "मृगशिरोनक्षत्रे", "धनूराशिस्थिते"):
        assert word in year
    assert "भरतखण्डे" not in year
    assert not re.search("ः[^ ।]|म्[रमक]|म्न[^ी]|्[ािेो]", year)
    roman = " ".join(sankalpa(ENGLISH, almanac, day) for day in almanac.days)
    assert not re.search("[\u0900-\u097f]", roman)


@pytest.mark.parametrize(
    ("keys", "spans"),
    [
        ({}, ["05-02", "05-16", "06-16", "06-29"]),
        ({"tradition": "maharashtra", "place": "Pune"}, ["06-16", "06-29", "06-30", "07-14"]),
    ],
)
def test_the_nija_month_lies_round_the_adhika_or_after_it(keys, spans):
    """Adhika Jyeṣṭha of 2026 is published as 17 May to 15 June."""
    almanac = almanac_of(**keys)
    nija = [each for each in almanac.pakshas if each.month in nija_months(almanac)]
    assert [f"{each.days[at].date:%m-%d}" for each in nija for at in (0, -1)] == spans
