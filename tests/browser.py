"""The browser that the tests drive."""

import shutil

from axe_playwright_python.sync_playwright import Axe

_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")  # the lightest first


def chromium(playwright):
    """The system's, or else Playwright's own. Without either, the tests fail."""
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    return playwright.chromium.launch(executable_path=program)


def violations(page):
    """What axe-core finds against the page."""
    found = Axe().run(page, options={"resultTypes": ["violations"]}).response["violations"]
    return [(each["id"], each["nodes"][0]["html"][:200]) for each in found]
