"""Makes the pictures in docs/images again: python -m tests.measure.pictures"""

import io
import tempfile
from datetime import date, datetime
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import sync_playwright

from pancanga_site.render.book import cover_pdf, paksha_pdf
from pancanga_site.render.calendar import sheet_pdf
from tests.almanacs import edition_of
from tests.browser import chromium
from tests.render.site.sites import build

FOLDER = Path(__file__).parents[2] / "docs" / "images"
_OVERSAMPLING = 3  # PDFium draws no rule thinner than a pixel
_WHITE, _TINT, _RED, _BLACK = (255, 255, 255), (251, 241, 232), (163, 35, 27), (0, 0, 0)
_BACKDROP = (230, 215, 200)
_NOVEMBER = date(2026, 11, 1)


def _sixteen_colours():
    """The paper, the tint and the two inks' shades, which keep a file small."""
    shades = [
        round(light + (dark - light) * step / 7)
        for ink in (_RED, _BLACK)
        for step in range(1, 8)
        for light, dark in zip(_WHITE, ink, strict=True)
    ]
    palette = Image.new("P", (1, 1))
    palette.putpalette([*_WHITE, *_TINT, *shades])
    return palette


def save(name, pages, width, *, in_colour=False):
    """The pages one above another, each with an edge."""
    drawn = [page.render(_OVERSAMPLING * width / page.get_width()).to_pil() for page in pages]
    drawn = [each.reduce(_OVERSAMPLING) for each in drawn]
    width, height = drawn[0].size
    picture = Image.new("RGB", (width + 2, (height + 1) * len(drawn) + 1), "grey")
    for index, each in enumerate(drawn):
        picture.paste(each, (1, 1 + index * (height + 1)))
    if in_colour:
        few = picture.quantize(128, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
    else:
        few = picture.quantize(palette=_sixteen_colours(), dither=Image.Dither.NONE)
    few.save(FOLDER / f"{name}.png", optimize=True)


def save_site():
    """The home page on a desk's screen, beside the day's page on a phone."""
    picture = Image.new("RGB", (1420, 925), _BACKDROP)
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        home = build(Path(folder), 'year = 2026\nplace = "Ujjain"') / "ujjain"
        page = chromium(playwright).new_page()
        page.clock.install(time=datetime.fromisoformat("2026-10-20T10:00+05:30"))
        for left, width, name in ((20, 1000, "hi/index"), (1040, 360, "2026/hi/day/2026-10-20")):
            page.set_viewport_size({"width": width, "height": 885})
            page.goto((home / f"{name}.html").as_uri())
            page.wait_for_selector(".hero")
            page.evaluate("document.fonts.ready")
            picture.paste(Image.open(io.BytesIO(page.screenshot())), (left, 20))
    picture.quantize(256, dither=Image.Dither.NONE).save(FOLDER / "site.png", optimize=True)


def main():
    FOLDER.mkdir(exist_ok=True)
    edition = edition_of()
    save("cover", pypdfium2.PdfDocument(cover_pdf(edition)), 1000)
    save("paksha", pypdfium2.PdfDocument(paksha_pdf(edition, _NOVEMBER)), 1150)
    save("calendar", pypdfium2.PdfDocument(sheet_pdf(edition, _NOVEMBER)), 1000, in_colour=True)
    save_site()


if __name__ == "__main__":
    main()
