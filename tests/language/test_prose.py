"""Dates, times, names and lists as a sentence says them."""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from pancanga_site.almanac.muhurtas import muhurtas_for
from pancanga_site.almanac.observances.records import NameKey, ReasonClause
from pancanga_site.language import Language, muhurtas
from pancanga_site.language.muhurtas.explanations import grounds
from pancanga_site.language.observances import observance_reason
from pancanga_site.language.observances.figures import filled
from pancanga_site.language.observances.frames import Frame, frames
from pancanga_site.language.prose_times import (
    ends_in_prose,
    hours_in_brackets,
    moment_in_prose,
    time_in_prose,
)
from pancanga_site.render.headings import named_years
from tests.almanac.observances.years import near
from tests.almanacs import almanac_of

ASOJ_25 = date(2026, 10, 11)


def in_nepal(code):
    almanac = almanac_of(place="Kathmandu", tradition="nepal", clock="words")
    return Language.for_place(almanac.config, almanac.place, code)


def at(hours, minutes):
    midnight = datetime(2026, 10, 11, tzinfo=ZoneInfo("Asia/Kathmandu"))
    return midnight + timedelta(hours=hours, minutes=minutes)


def plain(text):
    return text.replace("\u00a0", " ")


def test_nepali_prose_puts_the_bikram_month_first_and_tables_do_not():
    nepali = in_nepal("ne")
    assert nepali.date(ASOJ_25, "prose", beside=False) == "असोज २५ गते"
    assert nepali.date(ASOJ_25, "long-prose") == "२०८३ असोज २५ गते (११ अक्टोबर २०२६)"
    assert nepali.date(ASOJ_25, "day-month", beside=False) == "२५ असोज"
    assert plain(moment_in_prose(nepali, at(25, 28))) == "असोज २५/२६ गते राति १:२८ बजे"
    assert Language("ne").date(ASOJ_25, "prose") == "११ अक्टोबर"


def test_a_time_has_its_word_for_o_clock_before_midnight_too():
    assert plain(time_in_prose(in_nepal("ne"), at(10, 14), ASOJ_25)) == "बिहान १०:१४ बजे"


def test_a_span_over_midnight_says_night_once():
    said = in_nepal("ne").span(at(23, 38), at(24, 24), ASOJ_25)
    assert plain(said) == "राति ११:३८–१२:२४ (२५/२६ असोज)"


def test_hours_in_a_reason_bear_a_date_only_if_they_begin_after_midnight():
    def said(lang, hour):
        return plain(hours_in_brackets(lang, at(hour, 38), at(hour + 1, 24), ASOJ_25))

    assert said(in_nepal("ne"), 23) == "राति ११:३८–१२:२४"
    assert said(in_nepal("ne"), 24) == "राति १२:३८–१:२४, असोज २५/२६ गते"
    assert said(Language("en", clock="12-hour"), 23) == "11:38 pm–12:24 am"
    assert said(Language("en", clock="12-hour"), 24) == "12:38 am–1:24 am, 12 October"


def test_midnight_is_on_the_clock_of_the_nights_hours():
    for midnight, said in ((at(24, 20), "२४:२०"), (at(23, 50), "२३:५०")):
        assert said in filled(Language("mr"), Frame("before-midnight", {"midnight": midnight}))


def test_a_nakshatra_is_named_as_one_and_only_once():
    for id in ("parana-waits", "twelfth-with-star"):
        said = filled(Language("mr"), Frame(id, {"limb": NameKey("nakshatra", 19)}))
        assert "मूळ नक्षत्र" in said
        assert said.count("नक्षत्र") == 1


def test_holika_on_the_later_day_leads_with_what_decides_it():
    said = observance_reason(Language("hi"), near("holika-dahan", "2026-03-03", "Ujjain"))
    assert said.split("। ")[1].startswith("३ मार्च को पूर्णिमा साढ़े तीन प्रहर से अधिक रहती है")
    assert "प्रदोषकाल से पहले" not in said


def test_a_sanskrit_list_has_anusvara_before_its_and():
    assert Language("sa").listed(["विवाहः", "अन्नप्राशनम्"]) == "विवाहः, अन्नप्राशनं च"


def test_a_sanskrit_compound_joins_only_a_name_in_its_own_letters():
    assert [*map(Language("sa").first_member, ["प्रयागः", "Leicester"])] == ["प्रयाग", "Leicester-"]


def test_a_time_called_night_bears_both_its_dates():
    lang, night = Language("hi", clock="am-pm"), datetime(2026, 11, 9, 0, 35)
    assert moment_in_prose(lang, night).startswith("८/९ नवंबर")
    assert ends_in_prose(lang, night, night.replace(hour=22))[1].startswith("९ नवंबर")
    assert "नवंबर" not in ends_in_prose(lang, night, night.replace(hour=2))[1]


def test_sanskrit_compounds_the_years_name():
    assert "रौद्रनामसंवत्सरः" in named_years(Language("sa"), almanac_of().eras)[0]


def test_two_nakshatras_are_one_item_of_a_muhurtas_limbs():
    listing = muhurtas_for(almanac_of()).printed[0]
    stars = {
        day: {n for each in own for n in each.nakshatras} for day, own in listing.by_date.items()
    }
    day = next(day for day, numbers in stars.items() if len(numbers) == 2)
    marathi = Language("mr")
    said = next(grounds(marathi, listing, day))
    assert said.count("नक्षत्र") == 1
    assert all(marathi.name("nakshatra", each) in said for each in stars[day])


def test_another_profile_has_a_sentence_of_its_own():
    almanac = almanac_of(place="Kathmandu", tradition="nepal", clock="words")
    note = muhurtas.profile_note(Language("ne"), muhurtas_for(almanac))
    assert note.count("।") > 1
    assert "(" not in note
    assert "The lists for vehicle purchase" in muhurtas.profile_note(
        Language("en"), muhurtas_for(almanac)
    )


def test_a_count_of_days_and_a_weekday_are_one_step():
    """Alone, "3 days after Holī" would be untrue of the Friday that is taken."""
    clauses = (
        ReasonClause("follows", {"rule": NameKey("observance", "holi")}),
        ReasonClause("days-after", {"days": 3}),
        ReasonClause("weekday-before", {"vara": NameKey("vara", 6)}),
    )
    [step] = frames(Language("en"), clauses, ASOJ_25, "", dated=False)
    assert filled(Language("en"), step) == "the Friday on or before day 3 after Holī"


def test_a_solar_month_is_not_said_to_begin_on_its_printed_second_day():
    lang, second = in_nepal("en"), ASOJ_25 - timedelta(days=23)
    for day, id in ((second, "other-month"), (second - timedelta(days=1), "civil-month")):
        [step] = frames(lang, (ReasonClause("civil-month", {"day": day}),), day, "", dated=False)
        assert step.id == f"{id}-that-day"
