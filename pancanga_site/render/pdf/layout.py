"""HTML to pages, by WeasyPrint."""

import atexit
import gc
import logging
import mimetypes
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, unquote

import weasyprint
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from pancanga_site.call_stack import with_deep_stack
from pancanga_site.errors import BuildWarning
from pancanga_site.render.pdf import actual_text, tags
from pancanga_site.render.pdf.page_templates import ROOT, Document, Styles
from pancanga_site.render.pdf.pictures import printable_picture, warn_of_coarse_pictures
from pancanga_site.render.pdf.shared_styles import with_shared_styles

# An ornament needs no description, and the finished PDF is given its language.
_NOT_FAULTS = ("no required alt description", 'required "lang" attribute')


class _NamedFiles(URLFetcher):  # type: ignore[misc]
    """Gives WeasyPrint the files that it was given, and nothing else from the disk or network."""

    def __init__(self, files: dict[str, Path | bytes]) -> None:
        super().__init__(allowed_protocols={"data"})
        self._files = {ROOT + name: each for name, each in files.items()}

    def fetch(self, url: str, headers: Any = None) -> Any:
        if url.startswith("data:"):
            return super().fetch(url, headers)
        if (file := self._files.get(unquote(url))) is None:
            raise ValueError("it is neither in static/ nor named by the config")
        kind = {"Content-Type": mimetypes.guess_type(url)[0] or "application/octet-stream"}
        return URLFetcherResponse(url, file.read_bytes() if isinstance(file, Path) else file, kind)


class _ParsedStyles(NamedTuple):
    fonts: FontConfiguration
    sheets: list[weasyprint.CSS]
    log: list[str]


@with_deep_stack
def lay_out(document: Document) -> bytes:
    """A tagged PDF, for `joining.joined` or `finishing.finished`."""

    def finish(_: Any, pdf: Any) -> None:
        tags.tidy(pdf)

    pictures = _pictures(document)
    with _collecting_afterwards():
        pages = rendered(document, pictures)
        with _log() as log:
            pdf = bytes(pages.write_pdf(finisher=finish, pdf_tags=True))
        del pages
    _warn(log)
    if pictures and document.settings.press:
        warn_of_coarse_pictures(pdf, {document.pictures[n][0]: p for n, p in pictures.items()})
    return pdf


@with_deep_stack
def rendered(document: Document, pictures: dict[str, bytes] | None = None) -> weasyprint.Document:
    actual_text.install_hook()
    styles = _parsed(document.styles)
    files: dict[str, Path | bytes] = dict(document.styles.files)
    files |= pictures or _pictures(document)
    text = with_shared_styles(document.html)
    html = weasyprint.HTML(string=text, base_url=ROOT, url_fetcher=_NamedFiles(files))
    with _log() as log:
        pages = html.render(stylesheets=styles.sheets, font_config=styles.fonts)
    _warn(styles.log + log)
    return pages


def _pictures(document: Document) -> dict[str, bytes]:
    return {
        name: printable_picture(path, document.settings, background)
        for name, (path, background) in document.pictures.items()
    }


def _warn(log: list[str]) -> None:
    for message in dict.fromkeys(log):
        warnings.warn(f"In laying out the PDF: {message}", BuildWarning, stacklevel=3)


@lru_cache(maxsize=1)
def _parsed(styles: Styles) -> _ParsedStyles:
    fonts, files = FontConfiguration(), _NamedFiles(dict(styles.files))
    with _log() as log:
        sheets = [
            weasyprint.CSS(
                string=text, base_url=ROOT + quote(name), url_fetcher=files, font_config=fonts
            )
            for name, text in styles.sheets
        ]
    return _ParsedStyles(fonts, sheets, log)


@atexit.register
def _remove_font_copies() -> None:
    """WeasyPrint keeps them in the temporary folder for as long as their configuration lives."""
    _parsed.cache_clear()


class _Recorder(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if not any(each in str(record.msg) for each in _NOT_FAULTS):
            self.messages.append(record.getMessage().replace(ROOT, ""))


@contextmanager
def _log() -> Iterator[list[str]]:
    logger, recorder = logging.getLogger("weasyprint"), _Recorder()
    logger.addHandler(recorder)
    try:
        yield recorder.messages
    finally:
        logger.removeHandler(recorder)


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """A document's boxes all live until it is written, and are all garbage then."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        if was_collecting:
            gc.enable()
