"""A reason leads with its verdict, uses the almanacs' words, and spares an ordinary day."""

import re
from pathlib import Path
from typing import get_args

import pytest

from pancanga_site.almanac import observances as engine
from pancanga_site.config.rule_terms import Kind
from pancanga_site.language import Language
from pancanga_site.language.observances import (
    needed_reason,
    observance_others,
    observance_reason,
    observance_windows,
)
from tests.almanac.observances.years import near, observances_of

CODES = ["hi", "sa", "mr", "ne", "en"]
ENGLISH, HINDI = Language("en"), Language("hi")


def test_every_step_that_the_engine_names_has_a_frame():
    source = "".join(path.read_text("utf-8") for path in Path(engine.__file__).parent.glob("*.py"))
    named = set(re.findall(r'[cC]lause\(\s*"([a-z-]+)"', source))
    customs = ("same-day", "sunset", "aparahna", "midnight", "next-sunrise", "civil")
    named |= {f"custom-{each}" for each in customs}
    assert len(named) > 50
    assert [each for each in named if not ENGLISH.has_name("reason", each)] == []
    kinds = set(get_args(Kind)) - {"ekadashi"}
    assert [each for each in kinds if not ENGLISH.has_name("kept-on", each)] == []


@pytest.mark.parametrize("code", CODES)
def test_every_reason_opens_with_its_own_date(code):
    lang = Language(code)
    for each in observances_of(2026, "Delhi"):
        verdict = re.split("[,.।]", observance_reason(lang, each))[0]
        assert lang.date(each.date, "day-month") in verdict


def test_a_kalas_hours_stand_before_its_postposition():
    reason = observance_reason(HINDI, near("diwali", "2026-11-08", "Ujjain"))
    assert re.search(r"इसी दिन प्रदोषकाल \(१७:..–२०:..\) में अमावस्या है", reason)


def test_the_doubled_month_is_not_named_under_another_months_heading():
    """Yoginī ekādaśī is in amānta Jyeṣṭha, which a pūrṇimānta almanac heads Āṣāḍha."""
    assert "ज्येष्ठ" not in observance_reason(HINDI, near("yogini-ekadashi", "2026-07-10", "Ujjain"))


def test_dipavali_2024_explains_itself_and_the_other_date():
    """Published for Delhi: amāvāsyā from 15:52 on 31 October to 18:16, to the minute begun."""
    diwali = near("diwali", "2024-10-31")
    reason = observance_reason(ENGLISH, diwali)
    assert reason.startswith("The festival is on 31 October. ")
    assert "on both 31 October and 1 November; the day on which it covers more" in reason
    assert re.search("lasts from 15:5[23] on 31 October to 18:1[67] on 1 November", reason)
    [other] = observance_others(ENGLISH, diwali)
    assert other.startswith("According to the Dharmasindhu, the festival is on 1 November. ")
    assert re.search(r"later day Amāvāsyā covers 4\d min", other)


@pytest.mark.parametrize(
    ("id", "day", "words"),
    [
        ("ugadi", "2026-03-19", "प्रतिपदा का क्षय है"),
        ("padmini-ekadashi", "2026-05-27", "एकादशी की वृद्धि"),
        ("kamada-ekadashi", "2026-03-29", "उदयव्यापिनी एकादशी"),
        ("diwali", "2026-11-08", "यह पर्व ८ नवंबर को है, क्योंकि इसी दिन प्रदोषकाल ("),
        ("nirjala-ekadashi", "2026-06-25", "इस वर्ष दो ज्येष्ठ मास हैं"),
        ("varalakshmi-vrata", "2026-08-28", "पूर्णिमा को या उससे पहले पड़ने वाले शुक्रवार को"),
        ("holika-dahan", "2026-03-03", "३ मार्च को पूर्णिमा साढ़े तीन प्रहर से अधिक रहती है"),
    ],
)
def test_a_reason_has_the_words_that_readers_know(id, day, words):
    assert words in observance_reason(HINDI, near(id, day, "Ujjain"))


def test_an_ordinary_day_is_silent_until_the_reader_asks():
    ordinary = near("kamada-ekadashi", "2026-03-29", "Ujjain")
    assert needed_reason(ENGLISH, ordinary) == ""
    assert observance_reason(ENGLISH, ordinary).startswith("The fast is on 29 March, because")


def test_an_ordinary_fast_still_warns_of_a_late_parana():
    fast = near("varuthini-ekadashi", "2026-04-13", "Ujjain")
    assert needed_reason(ENGLISH, fast).startswith("Do not break the fast before 06:5")


def test_a_rite_is_argued_whenever_its_tithi_is_not_that_of_its_sunrise():
    diwali = near("diwali", "2026-11-08", "Ujjain")
    assert needed_reason(ENGLISH, diwali) == observance_reason(ENGLISH, diwali)
    assert all(needed_reason(HINDI, each) for each in observances_of(2026, "Delhi") if each.others)


def test_no_government_list_is_said_to_give_a_date():
    [other] = observance_others(ENGLISH, near("makara-sankranti", "2027-01-15"), reasons=False)
    assert other == "By the rule that government holiday lists usually follow: 14 January."


def test_a_time_in_words_after_midnight_nests_no_brackets():
    lang = Language("hi", clock="words")
    for each in observances_of(2026, "Delhi"):
        assert not re.search(r"\([^)]*\(", observance_reason(lang, each))


def test_the_bath_of_naraka_chaturdashi_is_the_oil_bath():
    labels = dict(observance_windows(Language("mr"), near("naraka-chaturdashi", "2026-11-08")))
    assert "अभ्यंगस्नान" in labels
