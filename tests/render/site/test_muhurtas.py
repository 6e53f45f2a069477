"""The muhūrta pages, the block on a day's page, the search and the feed."""

import icalendar
from playwright.sync_api import expect

from tests.render.site.reading import text_of

EDITION = "ujjain/2026/en"


def test_a_days_page_says_why(site):
    def block(date):
        page = (site / EDITION / "day" / f"{date}.html").read_bytes()
        return text_of(page.partition(b'id="muhurtas">')[2].partition(b"</section>")[0])

    listed = block("2026-05-06")
    assert "This day has Mūla nakṣatra" in listed
    assert "Pūrvāṣāḍhā nakṣatra not allowed" in listed
    assert "Wednesday not allowed" in listed
    assert "pañcāṅga-śuddhi rules" in listed
    assert "leave the final choice to your family priest" in listed
    assert "No muhūrta: kharamāsa (Sun in Dhanu)" in block("2026-12-25")


def test_a_couple_sees_the_days_that_suit_them_both(host, visit):
    """On 6 May the Moon is in Dhanu, the Sun in Meṣa and Jupiter in Mithuna."""
    page = visit(f"{host.url}{EDITION}/muhurtas/vivaha.html")
    rows, row = page.locator("tr[data-date]:visible"), page.locator('tr[data-date="2026-05-06"]')
    every = rows.count()
    page.select_option("[name=groom]", label="Mithuna")
    page.select_option("[name=bride]", label="Siṃha")
    expect(row.locator(".suits")).to_have_text("Good")
    assert 0 < rows.count() < every
    expect(page.locator("#couple [role=status]")).to_have_text(f"Suitable days: {rows.count()}.")
    expect(page.locator(".muhurta-year .fit:not(.unsuited)")).to_have_count(rows.count())
    page.select_option("[name=bride]", label="Makara")  # the Moon is in her 12th
    expect(row).to_be_hidden()
    page.select_option("[name=bride]", label="Meṣa")  # Jupiter is in her 3rd
    expect(row.locator(".suits")).to_have_text("after a pūjā to Jupiter")
    for partner in ("groom", "bride"):
        page.select_option(f"[name={partner}]", label="Any")
    expect(rows).to_have_count(every)
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_the_search_finds_a_rite_by_an_everyday_word(host, visit):
    page = visit(f"{host.url}ujjain/2026/hi/search.html")
    page.locator("main input").first.fill("shadi")
    first = page.locator(".found .name").first
    expect(first).to_have_text("विवाह मुहूर्त")
    assert first.get_attribute("href").endswith("muhurtas/vivaha.html")


def test_the_muhurtas_have_a_feed_of_their_own(site):
    def events(path):
        calendar = icalendar.Calendar.from_ical((site / path).read_bytes())
        return {str(each["uid"]): each for each in calendar.events}

    own = events(f"{EDITION}/muhurtas.ics")
    wedding = own["muhurta.vivaha.20260506.ujjain@pancanga-site"]
    assert str(wedding["summary"]) == "Wedding muhūrta"
    assert "pañcāṅga-śuddhi rules" in str(wedding["description"])
    assert b"UID:muhurta." not in (site / EDITION / "pancanga.ics").read_bytes()
    assert b"UID:muhurta.vivaha.2028" in (site / "ujjain/hi/muhurtas.ics").read_bytes()
