"""One page of the book, the wall calendar or the site, made as a build would make it."""

import base64
import io
from collections.abc import Callable
from datetime import date
from functools import lru_cache
from typing import NamedTuple

import pypdfium2

from pancanga_site.desk.folder import ONE_AT_A_TIME, Contents
from pancanga_site.errors import recording_warnings
from pancanga_site.render import site
from pancanga_site.render.book import cover_pdf, paksha_pdf
from pancanga_site.render.calendar import sheet_pdf
from pancanga_site.render.edition import Edition
from pancanga_site.render.templating import theme_faults

PRINTED: dict[str, Callable[[Edition, date], bytes]] = {
    "cover": lambda edition, _: cover_pdf(edition),
    "paksha": paksha_pdf,
    "sheet": sheet_pdf,
}
_PIXELS_WIDE = 1500
_SCRIPT_DATA = "data/"


class Preview(NamedTuple):
    pdf: bytes
    pictures: list[str]
    """A data: address for each page."""
    warnings: list[str]


def day_within(edition: Edition, wanted: date | None) -> date:
    """The nearest that the almanac has."""
    day = wanted or date.today()
    return min((each.date for each in edition.almanac.days), key=lambda each: abs(each - day))


@lru_cache(maxsize=len(PRINTED))
def printed(contents: Contents, folder: str, kind: str, day: date) -> Preview:
    edition = contents.edition(folder)
    with ONE_AT_A_TIME, recording_warnings() as said, theme_faults(edition.config):
        pdf = PRINTED[kind](edition, day)
        with pypdfium2.PdfDocument(pdf) as pages:
            return Preview(pdf, list(map(_picture, pages)), said)


def site_file(contents: Contents, path: str) -> bytes | None:
    """By its path from the root of the output."""
    parts = path.split("/")
    folder, name = "/".join(parts[:3]), "/".join(parts[3:])
    with ONE_AT_A_TIME, recording_warnings(), theme_faults(contents.config):
        if folder not in contents.editions:
            fitting = (each for each in contents.editions if each.split("/")[0] == parts[0])
            first = next(fitting, contents.editions[0]).partition("/")[0]
            return _shared_files(contents, first).get(path)
        if name.startswith(_SCRIPT_DATA):
            return _script_data(contents, folder).get(name)
        return dict(site.edition_files(contents.edition(folder), (), name or "/")).get(name)


@lru_cache(maxsize=1)
def _script_data(contents: Contents, folder: str) -> dict[str, bytes]:
    return dict(site.edition_files(contents.edition(folder), (), _SCRIPT_DATA))


@lru_cache(maxsize=2)
def _shared_files(contents: Contents, place: str) -> dict[str, bytes]:
    """Of one place and its first year. Fonts go whole, since cutting them down takes seconds."""
    year = f"{place}/{contents.config.years[0]}/"
    editions = [contents.edition(each) for each in contents.editions if each.startswith(year)]
    config = editions[0].config
    summaries = [site.summary(each) for each in editions]
    for each in summaries:
        each["volume"]["compact"] = False  # a preview is made page by page
    files = dict(site.shared_files(config, summaries, "", lambda _: None))
    fonts = site.font_sources(config)
    return files | {f"static/{name}": path.read_bytes() for name, path in fonts.items()}


def _picture(page: pypdfium2.PdfPage) -> str:
    image, file = page.render(scale=_PIXELS_WIDE / page.get_width()).to_pil(), io.BytesIO()
    image.convert("RGB").save(file, "JPEG", quality=90, subsampling=0)
    return f"data:image/jpeg;base64,{base64.b64encode(file.getvalue()).decode()}"
