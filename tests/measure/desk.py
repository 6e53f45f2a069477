"""The desk's times and the manual's pictures of it.

python -m tests.measure.desk times       CPU seconds from a change to its preview
python -m tests.measure.desk pictures    writes docs/images/desk-*.png
"""

import io
import sys
import tempfile
import threading
import time
from contextlib import closing
from pathlib import Path
from statistics import median

from PIL import Image
from playwright.sync_api import sync_playwright

from pancanga_site.desk import previews
from pancanga_site.desk.server import DeskServer
from pancanga_site.garbage_collection import rarely_collecting
from tests.browser import chromium
from tests.desk.clerk import Clerk

IMAGES = Path(__file__).parents[2] / "docs" / "images"
CHANGES = 5
SITE_PAGE = ("ujjain/2026/hi/day/2026-11-08.html", "static/site.css", "static/site.js")


def times(folder):
    """Each change is saved, the settings' page is drawn again, and then the preview."""
    (folder / "pancanga.toml").write_text('tradition = "auto"\nyear = 2026\nplace = "Ujjain"\n')
    clerk = Clerk(folder)
    for kind in (*previews.PRINTED, "site"):
        seconds = []
        for number in range(CHANGES):
            began = time.process_time()
            clerk.set("title", f"पंचांग {kind} {number}")
            clerk.page("hi/")
            clerk.page(f"hi/preview?kind={kind}&day=2026-11-08")
            for path in SITE_PAGE if kind == "site" else ():
                assert clerk.get(f"site/{path}").status_code == 200
            seconds.append(time.process_time() - began)
        print(f"{kind}: median {median(seconds):.1f} s, first {seconds[0]:.1f} s")


def pictures(folder):
    server = DeskServer(folder / "pancanga.toml", 0)
    threading.Thread(target=server.run, daemon=True).start()
    with closing(server), sync_playwright() as playwright:
        browser = chromium(playwright)
        for language, suffix, town in (("en", "", "Varan"), ("hi", "-hi", "वाराण")):
            page = browser.new_page(locale=language, viewport={"width": 1200, "height": 660})
            page.set_default_timeout(600_000)
            page.goto(server.address)
            for name in screens(page, town):
                page.locator("footer").evaluate("footer => { footer.hidden = true; }")
                image = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
                image.thumbnail((840, 840), Image.Resampling.LANCZOS)
                small = image.quantize(64, Image.Quantize.MAXCOVERAGE, kmeans=2)
                small.save(IMAGES / f"desk-{name}{suffix}.png", optimize=True)
            page.close()
            (folder / "pancanga.toml").unlink()


def screens(page, town):
    page.fill("#year", "2027")
    page.fill("[role=combobox]", town)
    page.wait_for_selector("[role=option]")
    page.keyboard.press("ArrowDown")
    yield "begin"
    with page.expect_response("**/proposal*"):
        page.keyboard.press("Enter")
    page.click("button.large")
    page.wait_for_selector("#preview[aria-busy=false] .page")
    yield "settings"
    page.click("nav a[href$=review]")
    page.wait_for_selector(".dispute")
    yield "review"
    page.click("nav a[href$=build]")
    page.wait_for_selector("#stage")
    if not page.locator(".ready").count():
        page.click("#build")
    page.wait_for_selector(".ready")
    yield "build"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, rarely_collecting():
        {"times": times, "pictures": pictures}[sys.argv[1]](Path(scratch))
