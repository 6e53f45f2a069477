"""One part of one almanac: the unit of work that a process takes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from pancanga_site.almanac.year import Almanac, almanac_for
from pancanga_site.build import fingerprint, pool
from pancanga_site.build.feeds import FEEDS, FeedHistory
from pancanga_site.build.output import Output
from pancanga_site.build.receipts import Receipt
from pancanga_site.config.model import Config
from pancanga_site.errors import recording_warnings
from pancanga_site.garbage_collection import rarely_collecting
from pancanga_site.render.edition import Edition
from pancanga_site.render.templating import theme_faults

Kind = Literal["book", "site", "calendar", "data"]
"""The slowest first, so that the processes finish together."""

_BOOKLET = "booklet.pdf"


@dataclass(frozen=True)
class Task:
    config: Config
    """Of one place and year."""
    language: str | None
    """None for almanac.json, which all languages share."""
    kind: Kind
    downloads: frozenset[str] = frozenset()
    """For the site: the files that it can link to."""
    made_with: dict[str, str] = field(default_factory=dict, compare=False)
    unasked: bool = False
    """Both as in its receipt."""

    @property
    def folder(self) -> str:
        place, year = self.config.only_almanac()
        return "/".join(filter(None, (place.slug, str(year), self.language)))

    @property
    def part(self) -> str:
        return f"{self.folder.replace('/', '.')}.{self.kind}"

    @property
    def files(self) -> tuple[str, ...]:
        """The names of those that it offers for download."""
        has_booklet = self.config.book.booklet
        return {
            "book": ("pancanga.pdf", _BOOKLET) if has_booklet else ("pancanga.pdf",),
            "site": (),
            "calendar": ("calendar.pdf",),
            "data": (*FEEDS, "days.csv") if self.language else ("almanac.json",),
        }[self.kind]

    def with_own_pages(self, inputs_hash: str) -> str:
        """The fingerprint of its settings, and of the pages that only the book prints."""
        if self.kind != "book":
            return inputs_hash
        return fingerprint.combined(inputs_hash, self.config.book.model_dump(include={"pages"}))


@rarely_collecting()
def run(task: Task, inputs_hash: str, output: Output, map: pool.Map = map) -> None:
    """Stage the task's files and its receipt."""
    with recording_warnings() as said, theme_faults(task.config):
        edition = Edition.of(_almanac(task.config), task.language)
        is_book = task.kind == "book"
        made = _book(task, edition, output, map) if is_book else _files(task, edition)
        history = FeedHistory(output, task.part)
        paths = ((f"{task.folder}/{name}", data) for name, data in made)
        files = output.stage(
            (path, history.marked(path, data) if path.endswith(FEEDS) else data)
            for path, data in paths
        )
        summary = None
        if task.kind == "site":
            from pancanga_site.render import site

            summary = site.summary(edition)
    receipt = Receipt(
        task.with_own_pages(inputs_hash),
        files,
        summary,
        said,
        made_with=task.made_with,
        revisions=history.revisions,
        unasked=task.unasked,
    )
    output.stage_receipt(task.part, receipt)


@lru_cache(maxsize=1)
def _almanac(config: Config) -> Almanac:
    return almanac_for(config, *config.only_almanac())


def _book(
    task: Task, edition: Edition, output: Output, map: pool.Map
) -> Iterator[tuple[str, bytes]]:
    from pancanga_site.render.book.assembly import assembled
    from pancanga_site.render.book.layout_cache import LayoutCache

    # Without the publisher's own pages, so that an edit to one leaves the sections as they are.
    settings = fingerprint.combined(
        fingerprint.of_settings(task.config), task.made_with["place"], task.config.languages
    )
    cache = LayoutCache(output.cache(task.part), fingerprint.of_program(), settings, map)
    for name in task.files:
        yield name, assembled(edition, cache, booklet=name == _BOOKLET)
    output.stage_cache(task.part, cache.saved())


def _files(task: Task, edition: Edition) -> Iterable[tuple[str, bytes]]:
    # Each is imported when it is wanted, so that a process loads only what it uses.
    match task.kind:
        case "site":
            from pancanga_site.render.site import edition_files

            return edition_files(edition, task.downloads)
        case "calendar":
            from pancanga_site.render.calendar import calendar_pdf

            makers = [calendar_pdf]
        case "data" if task.language:
            from pancanga_site.render.data.days_csv import days_csv
            from pancanga_site.render.data.ical import calendar_feed
            from pancanga_site.render.data.muhurtas_ical import muhurta_feed

            makers = [calendar_feed, muhurta_feed, days_csv]
        case _:
            from pancanga_site.render.data.almanac_json import almanac_json

            makers = [almanac_json]
    return ((name, make(edition)) for name, make in zip(task.files, makers, strict=False))
