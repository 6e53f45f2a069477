"""Each kind of page in a browser: it fits a phone, and axe-core finds no fault."""

import pytest
from playwright.sync_api import expect

from tests.browser import violations

PAGES = [
    "places-{}",
    "ujjain/{}/index",
    "ujjain/{}/festival/diwali",
    *(
        f"ujjain/2026/{{}}/{name}"
        for name in [
            *("day/2026-11-08", "month/2027-04", "paksha/2026-10-27", "index", "festivals"),
            *("eclipses", "grahas", "constants", "conventions", "glossary", "downloads", "search"),
            *("muhurtas", "muhurtas/vivaha"),
        ]
    ),
]
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


_TOO_WIDE = f"""async (urls) => {{
  await Promise.all([...document.fonts].map((each) => each.load()));
  const found = [];
  for (const url of urls) {{
    const html = await (await fetch(url)).text();
    const main = new DOMParser().parseFromString(html, "text/html").querySelector("main");
    document.querySelector("main").replaceWith(main);
    if ({OVERFLOW}) found.push(url);
  }}
  return found;
}}"""


def too_wide(page, paths, host):
    """Lays out each one's content in the open page, which is much quicker than going to it."""
    return page.evaluate(_TOO_WIDE, [f"{host.url}{path}" for path in paths])


@pytest.mark.parametrize(
    ("language", "width", "scheme"), [("hi", 360, "light"), ("en", 1280, "dark")]
)
def test_axe_finds_no_violation(host, visit, language, width, scheme):
    page = visit(host.url, viewport={"width": width, "height": 800}, color_scheme=scheme)
    page.locator(".switcher summary").click()
    expect(page.locator("[data-switch=place] a")).to_have_count(2)
    found = {"switcher": violations(page)}
    for name in [*PAGES, "404", "offline"]:
        page.goto(f"{host.url}{name.format(language)}.html?q=diwali")
        page.wait_for_function("!document.querySelector('#today:empty')")
        # The months of the long lists are alike, and each costs axe a second.
        page.evaluate("document.querySelectorAll('.listed ~ .listed').forEach(e => e.remove())")
        found[name] = violations(page)
    assert {name: faults for name, faults in found.items() if faults} == {}


@pytest.mark.parametrize("language", ["hi", "en"])
def test_no_page_scrolls_sideways(host, visit, language):
    page, found = visit(host.url), {}
    for name in [*PAGES, "404", "offline"]:
        page.goto(f"{host.url}{name.format(language)}.html?q=ekadashi")
        page.wait_for_function("document.fonts.ready.then(() => true)")
        for width in (360, 768, 1060):
            page.set_viewport_size({"width": width, "height": 800})
            found[name, width] = page.evaluate(OVERFLOW)
    assert {key: pixels for key, pixels in found.items() if pixels} == {}


def test_no_name_is_too_long_for_a_phone(site, host, visit):
    # September has the longest name, and a month of days has every tithi, nakṣatra and yoga.
    paths = [path.relative_to(site) for path in site.glob("ujjain/2026/en/*/2026-09*.html")]
    page = visit(f"{host.url}ujjain/2026/en/index.html")
    assert len(paths) == 30 + 2 + 1
    assert too_wide(page, paths, host) == []
    page.set_viewport_size({"width": 150, "height": 740})
    assert too_wide(page, paths[:1], host) != []


def test_the_heaviest_day_is_light(site, host, visit):
    heaviest = max(site.glob("*/*/*/day/*.html"), key=lambda path: path.stat().st_size)
    assert heaviest.stat().st_size < 40_000
    page = visit(host.url + heaviest.relative_to(site).as_posix())
    page.wait_for_load_state("networkidle")
    assert sum(name.endswith(".woff2") for name in host.sent) == 2
    assert sum(host.sent.values()) < 250_000


def test_in_print_the_menus_go_and_dark_turns_to_ink_on_paper(host, visit):
    page = visit(f"{host.url}ujjain/2026/hi/day/2026-11-08.html", color_scheme="dark")
    page.emulate_media(media="print")
    expect(page.locator(".menu")).to_be_hidden()
    expect(page.locator(".limbs")).to_be_visible()
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
