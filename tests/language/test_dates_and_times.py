"""Civil dates, written and typed; times in words; and sundial time."""

import json
import warnings
from datetime import date, datetime, timedelta

import pytest
from icalendar import Calendar

from pancanga_site import InputError
from pancanga_site.almanac.typed_days import dates_matching
from pancanga_site.config.civil_days import civil_day, month_spellings
from pancanga_site.config.loading import from_table
from pancanga_site.errors import BuildWarning
from pancanga_site.language import Language
from pancanga_site.language.typed_dates import typed_date
from pancanga_site.render import headings
from pancanga_site.render.data.almanac_json import almanac_json
from pancanga_site.render.data.days_csv import days_csv
from pancanga_site.render.data.ical import calendar_feed
from pancanga_site.render.terminal import day_text
from tests.almanac.test_civil_calendars import DELHI, NEPAL
from tests.almanacs import almanac_of, edition_of

DASHAIN = date(2026, 10, 21)
VARANASI = {"latitude": 25.3167, "longitude": 83.0104, "timezone": "Asia/Kolkata"}
KASHI = {"place": VARANASI, "system": "suryasiddhanta", "year": 2025}


def config_of(**keys):
    return from_table({"year": 2026, "place": DELHI} | keys)


def language(code, **keys):
    config = config_of(**keys)
    return Language.for_place(config, config.places[0], code)


def plain(text):
    return text.replace("\u00a0", " ")


def test_a_civil_date_leads_with_the_gregorian_beside():
    ne, en = (language(code, civil_calendar="bikram-sambat") for code in ("ne", "en"))
    assert ne.date(DASHAIN) == "४ कात्तिक २०८३ (२१ अक्टोबर २०२६)"
    assert plain(en.date(DASHAIN, "day-month")) == "4 Kartik (21 Oct)"
    assert en.date(DASHAIN, "month-year") == "Kartik 2083"
    assert en.dates(date(2026, 10, 11), DASHAIN) == "25 Asoj – 4 Kartik 2083 (11–21 October 2026)"
    assert en.months_beside(en.calendar.month(2083, 9)) == "December 2026 – January 2027"
    assert en.gregorian.date(DASHAIN) == "21 October 2026"
    tamil = language("en", civil_calendar="tamil")
    assert tamil.date(DASHAIN, beside=False) == "4 Aippasi, Parabhava"


def test_the_eras_that_head_a_page_are_the_calendars_or_the_configs():
    days = almanac_of(**NEPAL).days
    eras = (days[0].eras, days[-1].eras)
    nepal, pune = language("en", **NEPAL), language("en", eras="shaka, samvatsara")
    assert headings.eras(nepal, *eras) == "Bikram Sambat 2083 · Shaka 1948 · Nepal Sambat 1146–1147"
    assert headings.eras(pune, *eras) == "Shaka 1948 · Parabhava samvatsara"


def test_gujarat_has_its_own_names_for_months_and_halves():
    day = almanac_of().day(date(2026, 11, 8))
    lang = language("en", month_names="gujarati", conventions={"months": "amanta"})
    assert lang.paksha(day.month, day.half) == "Aso Vad paksha"


def typed(text, calendar="bikram-sambat", **keys):
    config = config_of(civil_calendar=calendar, **keys)
    return typed_date(text, config, config.places[0])


@pytest.mark.parametrize(
    "text",
    [
        *("4 Kartik 2083", "Kattik 4th, 2083", "२०८३ कात्तिक ४ गते", "4 kartik", "४ कार्तिक २०८३"),
        *("2083-07-04", "२०८३।०७।०४", "BS 2083/7/4", "वि.सं. २०८३-७-४", "2083-07-04 B.S."),
        *("2026-10-21", "21 October 2026", "21/10/2026", "2026-10-21 AD"),
    ],
)
def test_a_date_is_typed_in_either_calendar(text):
    assert typed(text) == DASHAIN


@pytest.mark.parametrize(
    ("calendar", "text", "meant"),
    [
        ("bikram-sambat", "1 Magh", "2027-01-15"),
        ("bikram-sambat", "15/1/2083", "2026-04-28"),
        ("bikram-sambat", "BS 2066-12-01", "2010-03-14"),
        ("bikram-sambat", "2066-12-01", "2066-12-01"),
        ("bikram-sambat", "3 April 2083", "2083-04-03"),
        ("bengali", "১ বৈশাখ ১৪৩৩", "2026-04-15"),
        ("tamil", "ஐப்பசி 1", "2026-10-18"),
        ("tamil", "1 Aippasi, Parābhava", "2026-10-18"),
        ("tamil", "1950-01-26", "1950-01-26"),
        ("malayalam", "1202-01-01", "2026-08-17"),
    ],
)
def test_which_calendar_a_typed_date_is_in(calendar, text, meant):
    assert str(typed(text, calendar)) == meant


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("31 Kartik 2083", "has 30 days"),
        ("4/7/2083", "which month"),
        ("2083-13-01", "which month"),
        ("4 Kartik 9999", "out of range"),
        ("4 Aippasi 2083", "no month of the bikram-sambat"),
        ("Kartik 2083", "is not a date"),
        ("4 Kortok 2083", "is no day"),
        ("", "is not a date"),
    ],
)
def test_a_typed_date_that_names_no_one_day_is_refused(text, says):
    with pytest.raises((ValueError, InputError), match=says):
        typed(text)


@pytest.mark.parametrize("calendar", ["bikram-sambat", "bengali", "odia", "tamil", "malayalam"])
def test_every_spelling_of_a_month_is_read_as_that_month(calendar):
    civil = language("en", civil_calendar=calendar).civil
    langs = [language(code, civil_calendar=calendar) for code in ("hi", "sa", "mr", "ne", "en")]
    for number, listed in enumerate(month_spellings()[civil.definition.region], 1):
        names = {*listed, *(lang.name("solar-month", number) for lang in langs)}
        assert {civil.date_of(typed(f"9 {n}", calendar))[2:] for n in names} == {(number, 9)}


@pytest.mark.parametrize(
    ("code", "evening", "after_midnight"),
    [
        ("hi", "सायं ७:१९", "रात्रि २:१५ (८/९ नवंबर)"),
        ("sa", "सायं ७:१९", "रात्रौ २:१५ (८/९ नवम्बर)"),
        ("mr", "सायं. ७:१९", "उत्तररात्री २:१५ (८/९ नोव्हेंबर)"),
        ("ne", "साँझ ७:१९", "राति २:१५ (८/९ नोभेम्बर)"),
        ("en", "7:19 pm", "2:15 am (9 Nov)"),
    ],
)
def test_a_time_in_words_bears_its_date_after_midnight(code, evening, after_midnight):
    lang, day = Language(code, clock="words"), date(2026, 11, 8)
    assert plain(lang.time(datetime(2026, 11, 8, 19, 19), day)) == evening
    assert plain(lang.time(datetime(2026, 11, 9, 2, 15), day)) == after_midnight
    assert lang.terse.time(datetime(2026, 11, 9, 2, 15), day).endswith("+")


@pytest.mark.parametrize("code", ["hi", "sa", "mr", "ne", "en"])
def test_no_two_minutes_of_three_dates_are_written_alike(code):
    lang, day = Language(code, clock="words"), date(2026, 11, 8)
    minutes = [datetime(2026, 11, 7) + timedelta(minutes=n) for n in range(0, 3 * 1440, 15)]
    for writer in (lang, lang.terse):
        assert len({writer.time(each, day) for each in minutes}) == len(minutes)


def test_a_night_is_never_left_to_be_taken_for_the_next():
    hi, day = Language("hi", clock="words"), date(2026, 11, 1)
    early, later = datetime(2026, 11, 1, 3, 30), datetime(2026, 11, 2, 0, 20)
    assert plain(hi.time(early, day)) == "प्रातः ३:३०"
    assert plain(hi.time_in_words(later, day, marked=True)) == "रात्रि १२:२०+"
    assert plain(hi.moment(early)) == "३१ अक्टूबर/१ नवंबर रात्रि ३:३०"
    assert plain(hi.span(early, early + timedelta(hours=1), day)) == "प्रातः ३:३०–४:३०"
    assert plain(hi.span(later, later + timedelta(hours=1), day)) == "रात्रि १२:२०–१:२० (१/२ नवंबर)"


def test_a_time_rounded_up_to_midnight_bears_the_next_date():
    lang = Language("en", clock="words")
    assert (
        plain(lang.time(datetime(2026, 11, 8, 23, 59, 40), date(2026, 11, 8))) == "12:00 am (9 Nov)"
    )


def test_a_civil_day_without_a_year_comes_once_a_year_and_needs_its_calendar():
    dates = [day.date for day in almanac_of(**NEPAL).days]
    civil = language("en", **NEPAL).civil
    assert dates_matching(civil_day("४ कात्तिक"), dates, civil) == [DASHAIN]
    assert dates_matching(civil_day("4 Kartik 2082"), dates, civil) == []
    with pytest.raises(InputError, match="none is in force"):
        dates_matching(civil_day("4 Kartik"), dates, None)


def sundial_edition():
    return edition_of("en", **KASHI, conventions={"time": "sundial", "sunrise": "text"})


@pytest.mark.parametrize(
    ("limb", "printed"), [("tithi", "19:16"), ("nakshatra", "10:19"), ("yoga", "13:00")]
)
def test_sundial_time_is_what_the_hrishikesha_almanac_prints(limb, printed):
    """For 5 November 2025. On the clock they are 8 to 14 minutes out."""
    edition = sundial_edition()
    end = getattr(edition.almanac.day(date(2025, 11, 5)), limb)[0].end
    ours, theirs = (datetime.strptime(t, "%H:%M") for t in (edition.lang.clock(end), printed))
    assert abs(ours - theirs) <= timedelta(minutes=5)


def test_where_noon_comes_at_night_the_clock_stands_in_for_the_sundial():
    pole = {"latitude": -90, "longitude": 0, "timezone": "Antarctica/McMurdo"}
    with warnings.catch_warnings(action="ignore"):
        config = from_table({"place": pole, "conventions": {"time": "sundial"}})
    with pytest.warns(BuildWarning, match="noon comes at night"):
        lang = Language.for_place(config, config.places[0], "en")
    assert (
        lang.clock(datetime(2026, 11, 3, 9, 30, tzinfo=config.places[0].zone))
    ) == "9:30\u00a0am"
    assert not lang.time_mark


def test_on_the_sundial_noon_is_midway_between_sunrise_and_sunset_all_year():
    edition = sundial_edition()
    for day in edition.almanac.days:
        assert edition.lang.clock(day.start + day.day_length / 2) == "12:00"


def test_the_real_sundial_follows_the_equation_of_time_and_ignores_summer_time():
    greenwich = {"latitude": 51.48, "longitude": 0, "timezone": "Europe/London"}
    sundial = language("en", place=greenwich, conventions={"time": "sundial"}).sundial
    for day, minutes in (("2026-02-11", 14.2), ("2026-11-03", -16.4), ("2026-07-26", 66.5)):
        lead = sundial.clock_lead(date.fromisoformat(day)) / timedelta(minutes=1)
        assert lead == pytest.approx(minutes, abs=0.15)


def test_files_for_programs_keep_the_clock_and_those_for_people_say_sundial():
    sundial = sundial_edition()
    clock = edition_of("en", **KASHI, conventions={"sunrise": "text"})
    ours, theirs = (json.loads(almanac_json(each)) for each in (sundial, clock))
    assert ours.pop("conventions")["time"] == "sundial"
    assert ours == {key: value for key, value in theirs.items() if key != "conventions"}
    assert calendar_feed(sundial) == calendar_feed(clock)
    assert Calendar.from_ical(calendar_feed(sundial)).walk("VEVENT")
    assert days_csv(sundial).count(b"Sundial time") == len(sundial.almanac.days)
    assert "Sundial time" in day_text(sundial, sundial.almanac.days[0])
