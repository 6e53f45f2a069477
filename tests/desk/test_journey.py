"""From an empty folder to the printed files, in Chromium, by the keyboard alone."""

import io
import re
import threading
import zipfile
from contextlib import closing

import pypdfium2
import pytest
from playwright.sync_api import expect, sync_playwright

from pancanga_site.desk import built
from pancanga_site.desk.server import DeskServer
from tests.browser import chromium, violations
from tests.desk.clerk import picture

PATIENCE_MS = 90_000
SMALL = '[book]\nsections = ["cover", "contents", "festivals"]\n[muhurtas]\nrites = "vivaha"\n'
MOST_TABS = 120


@pytest.fixture
def page(tmp_path, monkeypatch):
    monkeypatch.setattr(built, "kinds", lambda: ("book", "site"))  # the wall calendar is slow
    expect.set_options(timeout=PATIENCE_MS)
    server = DeskServer(tmp_path / "pancanga.toml", 0)
    threading.Thread(target=server.run, daemon=True).start()
    with closing(server), sync_playwright() as playwright:
        page = chromium(playwright).new_page(locale="en-IN")
        page.set_default_timeout(PATIENCE_MS)
        faults = []
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Content Security" in said.text and faults.append(said))
        page.goto(server.address)
        yield page
        server.stop()
    assert faults == []


def reach(page, selector, key="Tab"):
    page.wait_for_selector(selector, state="attached")
    for _ in range(MOST_TABS):
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press(key)
    pytest.fail(f"{selector} cannot be reached by the keyboard")


def use(page, selector, text="", then="Enter"):
    reach(page, selector)
    if text:
        page.keyboard.insert_text(text)
    page.keyboard.press(then)


def go_to(page, step):
    expect(page.locator("form[aria-busy]")).to_have_count(0)
    reach(page, f"nav a[href$={step}]", "Shift+Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")


def check_access(page):
    assert violations(page) == []


def answer_the_questions(page):
    use(page, "[role=combobox]", "Delh", "End")
    expect(page.get_by_role("option", name="Delhi").first).to_be_visible()
    page.keyboard.press("ArrowDown")
    check_access(page)
    page.keyboard.press("Enter")
    expect(page.locator("#tradition")).to_contain_text("By the town: North")
    use(page, "#year", "2024", "Tab")
    page.keyboard.press("ArrowLeft")  # from Hindi, which the town proposed, round to English
    use(page, "button.large")


def change_settings(page, config):
    first_cover = page.locator("img.page").get_attribute("src")
    use(page, "#group-general > summary")
    use(page, "#title", "Our <b>almanac")
    expect(page.locator("img.page")).not_to_have_attribute("src", first_cover)
    expect(page.locator("#title")).to_be_focused()
    saved = config.read_text(encoding="utf-8")
    use(page, "#theme", "nowhere")
    expect(page.locator("#theme-fault")).to_contain_text("is not a folder")
    assert config.read_text(encoding="utf-8") == saved
    check_access(page)
    config.write_text(saved.replace("Our <b>", "Temple <b>") + SMALL, encoding="utf-8")
    expect(page.locator("#title")).to_have_value("Temple <b>almanac")


def add_our_own(page):
    use(page, "#day-name", "Patotsava")
    expect(page.locator("#days")).to_contain_text("9 April 2024")  # Caitra śukla 1, Yugādi
    reach(page, "[id='book.logo']")
    with page.expect_file_chooser() as chooser:
        page.keyboard.press("Space")
    chooser.value.set_files(
        {"name": "a.png", "mimeType": "image/png", "buffer": picture()[0].read()}
    )
    expect(page.locator(".items img")).to_be_visible()
    use(page, "#page-title", "Preface", "Tab")
    page.keyboard.insert_text("May all be well.")
    use(page, "#add-page")
    expect(page.locator("#pages summary")).to_have_text("Preface")
    check_access(page)


def decide(page):
    use(page, "[id^='diwali.'][value='2024-10-31']", then="ArrowRight")
    chosen = page.locator("label:has([id^='diwali.'][value='2024-11-01'])")
    expect(chosen).to_contain_text("Will be printed")
    use(page, "#rite-vivaha summary")
    use(page, "#rite-vivaha [type=checkbox]", then="Space")
    expect(page.locator("#rite-vivaha summary")).to_contain_text("Struck out: 1")
    check_access(page)


def cancel_and_build(page, folder):
    use(page, "#build")
    expect(page.locator("#progress")).to_contain_text("parts")
    page.keyboard.press("Enter")
    expect(page.locator("#stage")).to_contain_text("cancelled")
    assert not (folder / "output").exists()
    page.keyboard.press("Enter")
    expect(page.locator("#stage")).to_contain_text("ready", timeout=6 * PATIENCE_MS)
    check_access(page)


def downloaded(page, kind):
    with page.expect_download() as download:
        use(page, f"a[data-type={kind}]")
    return download.value.path().read_bytes()


def test_a_clerk_goes_from_nothing_to_the_printed_files(page, tmp_path):
    config = tmp_path / "pancanga.toml"
    answer_the_questions(page)
    change_settings(page, config)
    go_to(page, "own")
    add_our_own(page)
    go_to(page, "review")
    decide(page)
    go_to(page, "build")
    cancel_and_build(page, tmp_path)

    book = pypdfium2.PdfDocument(downloaded(page, "pdf"))
    text = " ".join(" ".join(each.get_textpage().get_text_range() for each in book).split())
    assert all(each in text for each in ("Temple <b>almanac", "Patotsava", "May all be well."))
    (tmp_path / "output" / "notes.txt").write_text("not for the host")
    site = zipfile.ZipFile(io.BytesIO(downloaded(page, "zip")))
    assert not [
        name
        for name in site.namelist()
        if name.startswith((".pancanga", "notes")) or "desk" in name
    ]
    [day] = [name for name in site.namelist() if name.endswith("en/day/2024-11-01.html")]
    assert re.search("Diwali.*publisher", site.read(day).decode(), re.DOTALL)

    config.write_text(config.read_text(encoding="utf-8").replace("Temple", "New"), encoding="utf-8")
    expect(page.locator("#files")).to_contain_text("Build again before you print")
