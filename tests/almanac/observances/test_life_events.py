"""Janma-tithis and śrāddhas found from the event itself."""

from pancanga_site.language import Language, observances
from tests.almanac.observances.years import near
from tests.almanacs import almanac_of

DELHI = 'place = { latitude = 28.61, longitude = 77.21, timezone = "Asia/Kolkata" }'
CHICAGO = 'place = { latitude = 41.85, longitude = -87.65, timezone = "America/Chicago" }'


def reason(found, keys, language="en", **style):
    kept = found(f"id = ours; name = Ours; {keys}")[0]
    return observances.observance_reason(Language(language, **style), kept)


def test_vivekanandas_janma_tithi(found, dates):
    """The Ramakrishna Math keeps it on Pauṣa's dark 7th (amānta): in 2025, on 21 January."""
    keys = f'born = "12 January 1863 6:33 am"; {DELHI}'
    assert dates(keys, 2025) == ["01-21"]
    assert reason(found, keys).endswith(
        "The birth was on 12 January 1863 at 06:33, when the tithi was Māgha, Kṛṣṇa Saptamī."
    )
    assert "1863 at 6:33\u00a0am," in reason(found, keys, clock="am-pm")
    assert "तिथि माघ कृष्ण सप्तमी थी" in reason(found, keys, "hi")


def test_a_shraddha_goes_by_the_afternoon(found):
    """A death on Sarvapitṛ amāvāsyā, 21 September 2025."""
    [kept] = found(f'id = ours; name = Ours; died = "2025-09-21 14:00"; {DELHI}')
    sarvapitri = near("mahalaya-amavasya", "2026-10-10", "Ujjain")
    assert (kept.date, kept.windows) == (sarvapitri.date, sarvapitri.windows)


def test_the_clock_is_that_of_the_events_place(found):
    """Amāvāsyā began at 15:53 in India on 31 October 2024, which was 05:23 in Chicago."""
    assert "Caturdaśī." in reason(found, f'born = "2024-10-31 05:15"; {CHICAGO}')
    assert "Amāvāsyā." in reason(found, f'born = "2024-10-31 05:30"; {CHICAGO}')


def test_with_no_time_the_reason_says_when_the_tithi_changed(found):
    assert "holds only until 15:53 that day" in reason(found, f"born = 2024-10-31; {DELHI}")


def test_no_day_comes_before_the_event_or_on_it(dates):
    keys = f'died = "2026-02-10 09:00"; {DELHI}'
    assert (dates(keys, 2025), dates(keys), len(dates(keys, 2027))) == ([], [], 1)


def test_an_event_of_an_adhika_month_returns_to_it(dates):
    """Jyeṣṭha was doubled in 2018 and 2026. Its bright 3rds of 2018 were 18 May and 16 June."""
    assert dates(f'born = "2018-05-18 06:00"; {DELHI}') == ["05-19"]
    assert dates(f'born = "2018-06-16 06:00"; {DELHI}') == ["06-17"]
    assert len(dates(f'born = "2018-05-18 06:00"; {DELHI}', 2025)) == 1


def test_by_the_nakshatra_in_the_solar_month(dates):
    """A birth on Oṇam of 2025."""
    keys = f'born = "2025-09-05 09:00"; by = nakshatra; {DELHI}'
    assert dates(keys) == dates("nakshatra = shravana; solar_month = simha")


def test_a_birth_dated_in_the_bikram_sambat(tmp_path):
    """1 Baiśākh 2081 was 13 April 2024."""
    typed = {"civil": "1 Baisakh 2081 9:00", "gregorian": "2024-04-13 9:00"}
    rules = (f'[[rule]]\nid = {id}\nname = A\nborn = "{day}"\n{DELHI}' for id, day in typed.items())
    (path := tmp_path / "own.toml").write_text("\n".join(rules), encoding="utf-8")
    almanac = almanac_of(civil_calendar="bikram-sambat", observances={"rules": str(path)})
    civil, gregorian = (each for each in almanac.rites.observances if each.id in typed)
    assert (civil.date, civil.reason) == (gregorian.date, gregorian.reason)
