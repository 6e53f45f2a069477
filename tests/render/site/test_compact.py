"""A compact site: its size, its pages against a full site's, and reading it in a browser."""

import gzip
import json
import re
import shutil
from base64 import b64decode

import pytest
from playwright.sync_api import expect

from tests.browser import violations
from tests.render.site.reading import broken_links, text_of
from tests.render.site.sites import BASE_URL, PLACES, build, hosted
from tests.render.site.test_look import OVERFLOW
from tests.render.site.test_offline import kept

COMPACT = f'base_url = "{BASE_URL}"\nsite.size = "compact"\n'
THEME = """{% extends "default/site/day.html" %}
{% block lagnas %}{{ super() }}<a id="own" href='2026-11-20.html#muhurtas'>day/2026-11-20.html</a>
<script>document.getElementById("own").title = "ran"</script>{% endblock %}"""
EDITION = "kathmandu/2026/ne"
DAY = f"{EDITION}/day/view.html?p=2026-11-08"


@pytest.fixture(scope="module")
def compact(tmp_path_factory):
    """A heavy edition: two calendars' months, times in words, and a lunar year of 13 months."""
    folder = tmp_path_factory.mktemp("compact")
    (folder / "templates/site").mkdir(parents=True)
    (folder / "templates/site/day.html").write_text(THEME)
    keys = 'year = 2026\nplace = "Kathmandu"\ntradition = "nepal"\nlanguage = "ne"\n'
    return build(folder, f'{COMPACT}{keys}year_start = "chaitra"')


@pytest.fixture(scope="module")
def mixed(site, tmp_path_factory):
    """The common site, with Ujjain's 2027 built again as compact."""
    folder = tmp_path_factory.mktemp("mixed")
    shutil.copytree(site, folder / "output")
    return build(folder, f"{COMPACT}year = 2027\n{PLACES.rpartition('[[place]]')[0]}")


def files_of(output):
    paths = (path for path in output.rglob("*") if path.is_file())
    return {path.relative_to(output).as_posix(): path.read_bytes() for path in paths}


def packed_pages(files):
    """By the paths that they have in a full site."""
    pages = {}
    for path, content in files.items():
        if re.search(r"/(day|paksha|muhurtas|festival)/.*\.js$", path):
            pack = json.loads(gzip.decompress(b64decode(content.split(b'"')[3])))
            for name, *pieces in zip(pack["names"], *pack["pieces"], strict=True):
                pages[f"{path.rpartition('/')[0]}/{name}.html"] = "".join(pieces).encode()
    return pages


def with_full_addresses(html):
    return re.sub(rb"view\.html\?p=([\w-]+)", rb"\1.html", html)


def test_all_that_a_town_adds_is_within_100_files_and_5_mb(compact):
    own = {
        path: content
        for path, content in files_of(compact).items()
        if path.startswith("kathmandu/") and not path.endswith(".json")
    }
    assert {"kathmandu/ne/pancanga.ics", f"{EDITION}/month/2026-11.html"} < set(own)
    assert len(own) <= 100
    assert sum(map(len, own.values())) <= 5_000_000


def test_packed_pages_are_the_full_sites_and_the_old_files_go(site, mixed):
    full, files = files_of(site / "ujjain/2027"), files_of(mixed / "ujjain/2027")
    pages = packed_pages(files)
    assert set(pages) == {path for path in full if re.match(r"hi/(day|paksha|muhurtas)/", path)}
    assert len(pages) > 354
    assert [path for path, html in pages.items() if with_full_addresses(html) != full[path]] == []
    assert set(pages).isdisjoint(files)


def test_a_build_names_the_hosts_that_its_output_is_too_much_for(mixed, capsys):
    build(mixed.parent, (mixed.parent / "almanac.toml").read_text(encoding="utf-8"))
    said = capsys.readouterr().err
    assert "too much for Cloudflare Pages by drag and drop (1,000 files)" in said
    assert "GitHub" not in said


def test_the_muhurtas_overview_gives_the_gregorian_date_beside_the_civil(compact):
    page = text_of((compact / EDITION / "muhurtas.html").read_bytes())
    assert "७ (२० अप्रिल)" in page  # 1 Vaiśākha 2083 is 14 April 2026


@pytest.mark.parametrize("output", ["compact", "mixed"])
def test_every_link_leads_to_a_file_or_a_packed_page(output, request):
    files = files_of(request.getfixturevalue(output))
    files["sitemap.html"] = re.sub(rb"<loc>(.*?)</loc>", rb' href="\1"', files["sitemap.xml"])
    # A link to view.html?p=NAME is then a link to a file, and NAME.html is none.
    for path, html in packed_pages(files).items():
        files[re.sub(r"([^/]+)\.html$", r"view.html?p=\1", path)] = html
    checked = re.compile(r"kathmandu|ujjain/(hi|2027)/|sitemap|index")
    assert broken_links(files, BASE_URL, checked.match) == []


def test_from_a_folder_today_leads_to_the_themed_day_and_on(compact, visit):
    page = visit((compact / "index.html").as_uri())
    expect(page.locator("#today")).to_have_attribute("data-date", "2026-11-08")
    page.locator("#today .button").click()
    expect(page.locator("body")).to_have_attribute("data-date", "2026-11-08")
    assert page.url == f"{compact.as_uri()}/{DAY}"
    expect(page.locator(".limbs .now").first).to_be_visible()
    expect(page.locator("#own")).to_have_text("day/2026-11-20.html")
    expect(page.locator("#own")).to_have_attribute("title", "ran")
    page.locator("#own").scroll_into_view_if_needed()
    page.wait_for_function("history.state?.top")
    page.locator("#own").click()
    expect(page.locator("body")).to_have_attribute("data-date", "2026-11-20")
    expect(page.locator("#muhurtas")).to_be_in_viewport()
    page.go_back()
    expect(page.locator("body")).to_have_attribute("data-date", "2026-11-08")
    expect(page.locator("#own")).to_be_in_viewport()
    page.locator(".menu [data-menu=paksha]").click()
    expect(page.locator("table.paksha .now")).to_be_visible()


def test_search_the_rashi_and_the_couple_work(compact, visit):
    edition = f"{compact.as_uri()}/{EDITION}"
    page = visit(f"{edition}/search.html?q=shivaratri")
    page.locator(".found .name").first.click()
    expect(page.locator("h1")).to_contain_text("शिवरात्रि")
    page.goto(f"{edition}/rashis.html")
    page.locator("own-rashi select").first.select_option("1")
    page.goto(f"{edition}/search.html")
    page.locator("#date").fill("2027-01-20")
    page.locator("[name=byDate] button").click()
    expect(page.locator("body")).to_have_attribute("data-date", "2027-01-20")
    expect(page.locator("day-bala table")).to_contain_text("चन्द्र")
    page.locator("#muhurtas a[href$=vivaha]").click()
    page.locator("#couple [name=groom]").select_option("1")
    expect(page.locator(".muhurta-year .unsuited").first).to_be_visible()
    page.locator("footer [data-menu=matching]").click()
    expect(page.locator("body")).to_have_attribute("data-page", "matching")
    assert page.url == f"{edition}/matching.html"
    page.locator("footer [data-menu=names]").click()
    page.locator("birth-star [type=date]").fill("2026-11-09")
    page.locator("birth-star [type=time]").fill("12:00")
    expect(page.locator("birth-star .answer")).to_contain_text("विशाखा")


def test_what_cannot_be_opened_says_why_and_offers_the_months(compact, visit):
    with hosted(compact) as host:
        page = visit(f"{host.url}{EDITION}/day/view.html?p=1999-01-01")
        expect(page.locator("#missing")).to_be_visible()
        assert (page.evaluate(OVERFLOW), violations(page)) == (0, [])
    page = visit(f"{compact.as_uri()}/{DAY}", java_script_enabled=False)
    page.locator("noscript .tiles a").first.click()
    expect(page.locator("table.month")).to_be_visible()


def test_offline_the_coming_week_and_then_the_saved_year(compact, visit):
    with hosted(compact) as host:
        days = f"{host.url}{EDITION}/day"
        page = visit(
            f"{days}/view.html?p=2026-06-01", "2026-11-28T12:00+05:45", service_workers="allow"
        )
        kept(page, f"{days}/view.html", f"{days}/2026-06.js")
        assert (page.evaluate(OVERFLOW), violations(page)) == (0, [])
        page.goto(host.url)
        kept(page, f"{days}/2026-11.js", f"{days}/2026-12.js")
        host.down = True
        page.goto(f"{days}/view.html?p=2026-12-02")
        expect(page.locator("body")).to_have_attribute("data-date", "2026-12-02")
        page.goto(f"{days}/view.html?p=2027-01-20")
        expect(page.locator("#unreachable")).to_be_visible()
        host.down = False
        page.goto(f"{host.url}{EDITION}/downloads.html")
        page.locator("#keep button").click()
        status = page.locator("#keep [role=status]")
        expect(status).to_have_text(status.get_attribute("data-saved"))
        host.down = True
        page.goto(f"{days}/view.html?p=2027-01-20")
        expect(page.locator("body")).to_have_attribute("data-date", "2027-01-20")
        page.goto(f"{host.url}kathmandu/ne/festival/view.html?p=maha-shivaratri")
        expect(page.locator("h1")).to_contain_text("शिवरात्रि")
        page.faults[:] = [each for each in page.faults if "Failed to load resource" not in each]


def test_old_addresses_and_the_switcher_cross_between_the_sizes(mixed, visit):
    with hosted(mixed) as host:
        full, packed = (f"{host.url}ujjain/{year}/hi/day" for year in (2026, 2027))
        page = visit(f"{packed}/2027-11-08.html#muhurtas")
        expect(page).to_have_url(f"{packed}/view.html?p=2027-11-08#muhurtas")
        page.locator(".switcher summary").click()
        page.locator("[data-switch=year] a", has_text="२०२६").click()
        expect(page).to_have_url(f"{full}/2026-11-08.html")
        page.goto(f"{full}/view.html?p=2027-04-06")
        expect(page).to_have_url(f"{full}/2027-04-06.html")
        page.locator("a.next[href]").click()
        expect(page).to_have_url(f"{packed}/view.html?p=2027-04-07")
        expect(page.locator("body")).to_have_attribute("data-date", "2027-04-07")
        page.faults[:] = [each for each in page.faults if "404" not in each]
