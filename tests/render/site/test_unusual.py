"""Themes, users' text, other languages and systems, and places that break calendars."""

import json
import re
from datetime import date
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from pancanga_site.render import site
from pancanga_site.render.site import hosting
from pancanga_site.render.site.day_diagram import timeline
from tests.almanacs import edition_of
from tests.browser import violations
from tests.render.site.reading import broken_links, text_of
from tests.render.site.sites import BASE_URL, build, hosted
from tests.render.site.test_look import too_wide

MARKUP = """</script></title><b id=made>"' & {x} {{7*7}} </style>"""
TROMSO = {"latitude": 69.66, "longitude": 18.82, "timezone": "Europe/Oslo"}
APIA = {"latitude": -13.83, "longitude": -171.76, "timezone": "Pacific/Apia"}


def files_of(edition):
    own = {f"{edition.folder}/{name}": data for name, data in site.edition_files(edition, set())}
    summary = json.loads(json.dumps(site.summary(edition)))
    shared = site.shared_files(edition.config, [summary], "stamp", lambda folder: None)
    return own | dict(shared) | dict(site.web_fonts(edition.config))


@pytest.mark.parametrize(
    ("language", "keys", "page", "says"),
    [
        ("sa", {"system": "suryasiddhanta", "compare": ["drik"]}, "working", "अहर्गण"),
        ("mr", {"place": TROMSO, "clock": "am-pm"}, "day/2026-07-16", "सूर्योदय होत नाही"),
        ("ne", {"place": APIA, "year": 2011, "year_start": "january"}, "day/2011-12-31", "३१"),
    ],
)
def test_other_almanacs_are_whole_in_their_language_and_fit_a_phone(
    language, keys, page, says, tmp_path, visit
):
    edition = edition_of(language, **keys)
    files = files_of(edition)
    assert broken_links(files, BASE_URL) == []
    assert says in text_of(files[f"{edition.folder}/{page}.html"])
    pages = {name: data for name, data in files.items() if name.endswith(".html")}
    marked = re.compile(rb'<(\w+) lang="en">.*?</\1>')
    english = {n: re.findall("[A-Za-z]+", text_of(marked.sub(b"", d))) for n, d in pages.items()}
    assert {name: found for name, found in english.items() if found} == {}
    assert max(len(data) for name, data in pages.items() if "/day/" in name) < 40_000

    for name, data in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    folder = tmp_path / edition.folder
    paths = [*folder.glob("*.html"), *(max(folder.glob(f"{k}/*")) for k in ("day", "paksha"))]
    with hosted(tmp_path) as host:
        shown = visit(f"{host.url}{edition.folder}/{page}.html")
        assert violations(shown) == []
        assert too_wide(shown, [path.relative_to(tmp_path) for path in paths], host) == []


def test_users_text_stays_text_and_a_theme_overrides_file_by_file(tmp_path, visit):
    text = json.dumps(MARKUP)
    theme = {
        "rules.toml": f'[[rule]]\nid = "utsava"\nname = {text}\ndate = 2026-11-08\nrank = 1',
        "templates/site/parts/footer.html": "<footer>Our temple: {{ config.site.footer }}</footer>",
        "templates/site/glossary.html": '{% extends "default/site/glossary.html" %}'
        "{% block content %}{{ super() }}<p>Our own words</p>{% endblock %}",
        "static/site/styles/theme.css": ":root { --accent: #005500; }",
        "static/site/photos/gate.txt": "gate",
    }
    for name, content in theme.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(content)
    config = f"""
        year = 2026
        title = {text}
        site = {{ description = {text}, footer = {text} }}
        observances.rules = "rules.toml"
        place = {{ name = {text}, folder = "p", latitude = 23, longitude = 76, timezone = "IST" }}
    """
    output = build(tmp_path, config)
    assert [p for p in output.rglob("*.html") if b"<b id=made" in p.read_bytes()] == []
    assert (output / "static/photos/gate.txt").read_text() == "gate"
    assert "Our own words" in text_of((output / "p/2026/hi/glossary.html").read_bytes())
    with hosted(output) as host:
        page = visit(host.url)
        expect(page.locator("#today .chips")).to_contain_text(MARKUP)
        expect(page.locator("footer")).to_have_text(f"Our temple: {MARKUP}")
        expect(page.locator(".brand")).to_have_css("color", "rgb(0, 85, 0)")
        expect(page).to_have_title(MARKUP)
        page.goto(f"{host.url}p/2026/hi/search.html?q=utsava")
        expect(page.locator(".found .name").first).to_have_text(MARKUP)
        page.locator(".switcher summary").click()
        expect(page.locator("[data-switch=place] a")).to_have_text(MARKUP)

        # With no base_url, the 404 page finds its own way home.
        page.goto(f"{host.url}p/1999/hi/day/1999-01-01.html")
        expect(page.locator("#home")).to_have_attribute("href", f"{host.url}index.html")
        page.faults[:] = [each for each in page.faults if "status of 404" not in each]


def test_a_long_sitemap_is_split_and_robots_are_told_of_it(monkeypatch):
    monkeypatch.setattr(hosting, "MOST_IN_A_SITEMAP", 400)
    edition = edition_of(base_url="https://example.org")
    files = dict(site.shared_files(edition.config, [site.summary(edition)], "", lambda _: None))
    parts = [each[0].text for each in ElementTree.fromstring(files["sitemap.xml"])]
    assert parts == [f"https://example.org/sitemap-{n}.xml" for n in (1, 2)]
    assert len(ElementTree.fromstring(files["sitemap-1.xml"])) == 400
    assert b"Sitemap: https://example.org/sitemap.xml" in files["robots.txt"]


def test_the_timeline_tiles_the_day_and_its_hours_follow_a_change_of_the_clocks():
    edition = edition_of("en", place=TROMSO)
    day = edition.almanac.day(date(2026, 10, 24))
    line = timeline(edition.lang, day, edition.almanac.place.zone)
    for pieces in line.limbs.values():
        assert sum(each.width for each in pieces) == pytest.approx(100)
    at = {tick.label: tick.left for tick in line.ticks}
    assert (at["27"] - at["24"]) / (at["24"] - at["21"]) == pytest.approx(4 / 3, abs=0.02)
