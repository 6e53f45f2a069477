"""The times of rites: usable, whole, and outside sūtaka."""

from datetime import date, timedelta

import pytest

from pancanga_site.almanac.clock import julian_day
from pancanga_site.almanac.observances.lookup import YearLookup
from pancanga_site.almanac.sky import eclipses_for
from pancanga_site.language import Language, observances
from pancanga_site.render.data.rites_json import day_fields
from pancanga_site.render.terminal import day_text
from tests.almanac.observances.years import minutes_from, near, others, place_year_of
from tests.almanacs import almanac_of, edition_of

ENGLISH = Language("en")


def window(observance, id):
    [found] = [each for each in observance.windows if each.id == id]
    return found


def reason(observance):
    return observances.observance_reason(ENGLISH, observance)


@pytest.mark.parametrize(
    ("id", "day", "place", "opens"),
    [
        ("devashayani-ekadashi", "2026-07-24", "New York", "08:41"),
        ("apara-ekadashi", "2024-06-02", "Delhi", "08:06"),
    ],
)
def test_a_parana_that_harivasara_squeezes_runs_on_while_dvadashi_lasts(id, day, place, opens):
    fast = near(id, day, place)
    parana = window(fast, "parana")
    assert minutes_from(parana.start, opens) < 1
    assert timedelta(hours=2) < parana.end - parana.start < timedelta(hours=4)
    assert "Do not break the fast before" in reason(fast)


def test_a_parana_that_the_tithi_cuts_short_stays_short():
    """drikpanchang: 06:16–06:21."""
    fast = near("vaishnava-ekadashi", "2026-04-27", "San Jose")
    assert window(fast, "parana").end == fast.reason[1].values["end"]
    assert "Dvādaśī ends early" in reason(fast)


@pytest.mark.parametrize(
    ("id", "day", "part", "opens", "closes"),
    [
        ("diwali", "2025-10-20", "lagna-puja", "19:08", "20:18"),
        ("karva-chauth", "2025-10-10", "puja", "17:57", "19:11"),
        ("maha-shivaratri", "2025-02-26", "parana", "06:48", "08:54"),  # the tithi ends
        ("maha-shivaratri", "2024-03-08", "parana", "06:37", "15:29"),  # three yāmas end
    ],
)
def test_drikpanchangs_times_at_delhi(id, day, part, opens, closes):
    found = window(near(id, day), part)
    assert max(minutes_from(found.start, opens), minutes_from(found.end, closes)) < 2


def test_janmashtamis_fast_waits_for_its_tithi_and_rohini():
    """In 2024 the 8th ended before dawn on the 27th, and Rohiṇī at 15:38."""
    fast = near("krishna-janmashtami", "2024-08-26")
    assert observances.observance_windows(ENGLISH, fast)[1] == ("Pāraṇa", "27 August after 15:38")


def test_sandhi_puja_straddles_the_eighths_end():
    found = near("durga-ashtami", "2025-09-30")
    ends, ghatika = found.reason[0].values["end"], timedelta(minutes=24)
    assert window(found, "sandhi-puja")[1:] == (ends - ghatika, ends + ghatika)


def test_the_four_days_of_chhath():
    ids = ("chhath-nahay-khay", "chhath-kharna", "chhath-puja", "chhath-usha-arghya")
    days = [near(id, "2026-11-15", "Patna") for id in ids]
    assert [each.date.day for each in days] == [13, 14, 15, 16]
    year = place_year_of(2026, "Patna")
    sunrise = year.clock.time(year.days.start[year.days.dates.index(date(2026, 11, 16))])
    assert window(days[2], "usha-arghya").start == window(days[3], "arghya").start == sunrise


def test_holika_waits_for_the_eclipse_and_names_the_other_practice():
    fire = near("holika-dahan", "2026-03-03")
    assert minutes_from(window(fire, "dahana").start, "18:48") < 1
    assert "after the eclipse" in reason(fire)
    assert others(fire)["many"] == "2026-03-02"
    assert observances.observance_others(ENGLISH, fire)[-1].endswith("play Holī on 4 March.")
    assert "many" not in others(near("holi", "2026-03-04"))


def test_a_night_rite_wholly_in_sutaka_follows_the_eclipse():
    found = near("sharad-purnima", "2023-10-28")
    [eclipse] = [each for each in eclipses_for(place_year_of(2023)) if each.sutaka]
    assert window(found, "puja").start == eclipse.sutaka.end
    assert "any rite due then must wait until after the eclipse" in reason(found)


def test_a_day_rite_wholly_in_sutaka_comes_before_it():
    """On 7 September 2025 the newspapers had the śrāddha done before 12:57."""
    found = near("purnima-shraddha", "2025-09-07")
    assert minutes_from(window(found, "shraddha").end, "12:57") < 1
    assert "The rite must be over by" in reason(found)


def test_a_grazing_eclipse_is_found_from_a_full_moon_that_is_hours_off():
    """That of 28 October 2023 had a magnitude of 0.12. A treatise's full moon may miss it so."""
    year = place_year_of(2023, system="suryasiddhanta")
    [eclipse] = [each for each in eclipses_for(year) if each.sutaka]
    for hours in (-4, 4):
        found = YearLookup(year).eclipse_at(julian_day(eclipse.greatest) + hours / 24)
        assert found.start == julian_day(eclipse.seen.start)


@pytest.mark.parametrize(
    ("id", "day", "whose", "other"),
    [
        ("raksha-bandhan", "2022-08-11", "many", "2022-08-12"),
        ("raksha-bandhan", "2023-08-30", "many", "2023-08-31"),
        ("maha-navami", "2010-10-16", "close", "2010-10-15"),
        ("mahavira-jayanti", "2016-04-19", "close", "2016-04-20"),
    ],
)
def test_a_disputed_day_has_its_other_date(id, day, whose, other):
    found = near(id, day)
    assert (str(found.date), others(found)) == (day, {whose: other})


def test_a_clear_day_has_no_other_date():
    assert others(near("raksha-bandhan", "2025-08-09")) == {}
    assert others(near("mahavira-jayanti", "2025-04-10")) == {}


@pytest.mark.parametrize("day", ["2026-09-19", "2022-09-04"])
def test_radhashtami_takes_the_later_midday(day):
    assert str(near("radha-ashtami", day, "Mathura").date) == day


def test_the_terminal_says_what_is_eclipsed_and_each_period_once():
    edition = edition_of("en", year_start="january")
    text = day_text(edition, edition.almanac.day(date(2026, 3, 3)))
    assert "lunar eclipse\n  The eclipse can be seen here from" in text
    assert day_text(edition, edition.almanac.day(date(2026, 3, 2))).count("\nBhadrā") == 1


def test_a_days_periods_are_those_of_the_json():
    days = almanac_of().days[:30]
    for day in days:
        in_json = [each["id"] for each in day_fields(ENGLISH, day)["periods"]]
        assert [each.id for each in day.periods] == in_json
    assert {"bhadra", "panchaka", "agnivasa"} <= {each.id for day in days for each in day.periods}
