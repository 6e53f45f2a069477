"""The chapters in their order, each laid out and given its first page.

A chapter is laid out without page numbers and with equal margins, so that it stays as it is when
an earlier one grows. Only those that cite or print page numbers wait for the rest.
"""

import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pancanga_site import assets
from pancanga_site.config.book import BookSection
from pancanga_site.config.model import Config
from pancanga_site.errors import BuildWarning, recording_warnings
from pancanga_site.render.book.chapter import Book, Chapter
from pancanga_site.render.book.layout_cache import LayoutCache
from pancanga_site.render.book.own_pages import own_page
from pancanga_site.render.book.sections import COLOPHON, SECTIONS
from pancanga_site.render.pdf.page_templates import Document

_PAGES_A_SHEET = 4
_MOST_ROUNDS = 5
_PAGE_RULES = re.compile(rb"@page|(?<![.:-])\bfirst\b")


@dataclass(eq=False)
class Placed:
    chapter: Chapter
    digest: str = ""
    """Of its document, by which the cache has its pages."""
    first: int = 1
    waits: bool = False
    """It is laid out when the pages are known."""


def theme_numbers_pages(config: Config) -> bool:
    """A theme with rules for the page may print its number, or tell left from right."""
    if config.theme.resolve() == assets.ROOT.resolve():
        return False
    folders = (config.theme / kind / "book" for kind in ("templates", "static"))
    files = (path for each in folders for path in each.rglob("*") if path.is_file())
    texts = (path.read_bytes() for path in files if path.suffix in (".html", ".css"))
    return any(map(_PAGE_RULES.search, texts))


class Pagination:
    def __init__(self, book: Book, cache: LayoutCache) -> None:
        self._book, self._cache = book, cache
        self.is_numbered = theme_numbers_pages(book.edition.config)
        self._warnings: list[str] = []
        self._listed: list[Placed] = []
        cache.lay_out(self._documents())
        self.chapters = self._settled()
        self._warn()

    def _documents(self) -> Iterator[Document]:
        settings, code = self._book.edition.config.book, self._book.lang.code
        own = [page for page in settings.pages if page.language in (None, code)]
        for section in settings.sections:
            yield from self._section(section)
            for page in own:
                after = page.after if page.after in settings.sections else settings.sections[0]
                if after == section:
                    yield from self._listing([own_page(self._book, page)])

    def _section(self, section: BookSection) -> Iterator[Document]:
        """One that the cache has is not even computed."""
        name = f"{section} {self._book.paper} {self._book.for_press}"
        if kept := self._cache.section(name):
            self._warnings += kept["warnings"]
            self._listed += [Placed(Chapter(**each), digest) for each, digest in kept["chapters"]]
            return
        start, said = len(self._listed), []
        documents = self._listing(SECTIONS[section](self._book))
        while True:
            with recording_warnings() as more:
                document = next(documents, None)
            said += more
            if not document:
                break
            yield document
        self._warnings += said
        if not any(each.waits for each in self._listed[start:]):
            chapters = [(_outline(each.chapter), each.digest) for each in self._listed[start:]]
            self._cache.keep_section(name, {"chapters": chapters, "warnings": said})

    def _listing(self, chapters: Iterable[Chapter]) -> Iterator[Document]:
        for chapter in chapters:
            placed = Placed(chapter, waits=self.is_numbered or chapter.cites_pages)
            self._listed.append(placed)
            if not placed.waits:
                document = self._book.document(chapter)
                placed.digest = document.digest
                yield document

    def _settled(self) -> list[Placed]:
        """Until a chapter that waits has been laid out, its length is a guess."""
        for _ in range(_MOST_ROUNDS):
            chapters = self._placed()
            waiting = [each for each in chapters if each.waits]
            guessed = [self._page_count(each) for each in waiting]
            self._cache.lay_out(self._document(each, chapters) for each in waiting)
            if guessed == [self._page_count(each) for each in waiting]:
                break
        return chapters

    def _document(self, placed: Placed, contents: list[Placed]) -> Document:
        first = placed.first if self.is_numbered else None
        document = self._book.document(placed.chapter, first, contents=contents)
        placed.digest = document.digest
        return document

    def _placed(self) -> list[Placed]:
        """With the pages that bring the pakṣas to the left of a spread, and the book to fours."""
        chapters: list[Placed] = []
        number = 1

        def place(placed: Placed) -> None:
            nonlocal number
            placed.first = number
            chapters.append(placed)
            number += self._page_count(placed)

        def pad(to_come: int) -> None:
            if self._book.in_fours and (count := -(number - 1 + to_come) % _PAGES_A_SHEET):
                title = self._book.lang.name("chapter", "memoranda")
                ruled = Chapter(title, "book/ruled.html", {"count": count}, 0, page_count=count)
                place(Placed(ruled, waits=True))

        for each in self._listed:
            if each.chapter.part and number % 2:
                place(Placed(Chapter(each.chapter.part, "book/part.html", level=0), waits=True))
            if each is self._listed[-1] and each.chapter.template == COLOPHON:
                pad(self._page_count(each))
            place(each)
        pad(0)
        return chapters

    def _page_count(self, placed: Placed) -> int:
        if placed.digest:
            return self._cache[placed.digest].page_count
        return placed.chapter.page_count or 1

    def _warn(self) -> None:
        for each in self.chapters:
            laid_out, planned = self._cache[each.digest], each.chapter.page_count
            self._warnings += laid_out.warnings
            if planned not in (None, laid_out.page_count):
                self._warnings.append(
                    f"{each.chapter.template} made {laid_out.page_count} pages where {planned} "
                    "were planned; shorten your own text, or check your theme's changes to it."
                )
        for message in dict.fromkeys(self._warnings):
            warnings.warn(message, BuildWarning, stacklevel=2)


def _outline(chapter: Chapter) -> dict[str, object]:
    """What the contents and the bookmarks need of it."""
    names = ("title", "template", "level", "dates", "part", "page_count")
    return {name: getattr(chapter, name) for name in names}
