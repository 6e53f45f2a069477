import fcntl
import os
from datetime import datetime

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser import chromium
from tests.render.site.sites import BASE_URL, PLACES, build, hosted

PATIENCE_MS = 30_000


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """Two places in 2026, in Hindi and English; then, in a later build, Ujjain's 2027 in Hindi."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "site"
    folder.mkdir(exist_ok=True)
    with (folder / "built").open("a+") as built:
        fcntl.flock(built, fcntl.LOCK_EX)  # the first worker builds for all
        if not built.seek(0, os.SEEK_END):
            keys = f'base_url = "{BASE_URL}"\nspelling = "iast"\n'
            build(folder, f'{keys}year = 2026\nlanguage = ["hi", "en"]\n{PLACES}', "--jobs=2")
            build(folder, f"{keys}year = 2027\n{PLACES.rpartition('[[place]]')[0]}")
            built.write("yes")
    return folder / "output"


@pytest.fixture
def host(site):
    with hosted(site) as serving:
        yield serving


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield chromium(playwright)


@pytest.fixture
def visit(browser):
    """Opens an address on a phone at a fixed instant. A console error fails the test, unless the
    test clears `page.faults`; so does a request to anywhere but the site."""
    pages = []

    def open_page(url, at="2026-11-08T12:00+05:30", **options):
        defaults = {"viewport": {"width": 360, "height": 740}, "service_workers": "block"}
        page = browser.new_context(**defaults | options).new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.faults, origin = [], ("/".join(url.split("/")[:3]) + "/", "data:")
        page.on("pageerror", lambda error: page.faults.append(str(error)))
        page.on("console", lambda said: said.type != "error" or page.faults.append(said.text))
        page.on("request", lambda each: each.url.startswith(origin) or page.faults.append(each.url))
        if options.get("java_script_enabled", True):
            page.clock.install(time=datetime.fromisoformat(at))
        pages.append(page)
        page.goto(url)
        return page

    yield open_page
    for page in pages:
        page.context.close()
    assert [fault for page in pages for fault in page.faults] == []
