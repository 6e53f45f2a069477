"""What one build of a book laid out, so that the next lays out only what has changed."""

import io
import json
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from pancanga_site.errors import recording_warnings
from pancanga_site.render.pdf.joining import opened
from pancanga_site.render.pdf.layout import lay_out
from pancanga_site.render.pdf.page_templates import Document


class LaidOut(NamedTuple):
    pdf: bytes
    page_count: int
    warnings: list[str]


Map = Callable[[Callable[[Document], LaidOut], Iterable[Document]], Iterable[LaidOut]]
"""As the built-in `map`, or a pool's."""


class LayoutCache:
    def __init__(
        self, saved: bytes = b"", program: str = "", settings: str = "", map: Map = map
    ) -> None:
        """`program` is a hash of our code and libraries, and `settings` of all that the sections
        depend on: everything but the publisher's own pages."""
        self._program, self._settings, self._map = program, settings, map
        self._layouts: dict[str, LaidOut] = {}
        self._sections: dict[str, Any] = {}
        self._used: set[str] = set()
        with suppress(zipfile.BadZipFile, zlib.error, KeyError, TypeError, ValueError):
            self._load(zipfile.ZipFile(io.BytesIO(saved)))

    def lay_out(self, documents: Iterable[Document]) -> None:
        """Those that it does not have yet. Each is begun as soon as it comes."""
        digests: list[str] = []

        def missing() -> Iterator[Document]:
            for each in documents:
                if each.digest not in self._layouts and each.digest not in digests:
                    digests.append(each.digest)
                    yield each

        results = [*self._map(_laid_out, missing())]
        self._layouts.update(zip(digests, results, strict=True))

    def __getitem__(self, digest: str) -> LaidOut:
        self._used.add(digest)
        return self._layouts[digest]

    def section(self, name: str) -> Any:
        """What was kept of it under the same settings, or None."""
        return self._sections.get(name)

    def keep_section(self, name: str, plain_data: object) -> None:
        self._sections[name] = plain_data

    def saved(self) -> bytes:
        """With only what this build used. The same build gives the same bytes."""
        used = {digest: self._layouts[digest] for digest in sorted(self._used)}
        index = {
            "program": self._program,
            "settings": self._settings,
            "sections": self._sections,
            "layouts": {digest: each[1:] for digest, each in used.items()},
        }
        saved = io.BytesIO()
        with zipfile.ZipFile(saved, "w") as archive:
            archive.writestr(zipfile.ZipInfo("index.json"), json.dumps(index, sort_keys=True))
            for digest, each in used.items():
                archive.writestr(zipfile.ZipInfo(f"{digest}.pdf"), each.pdf)
        return saved.getvalue()

    def _load(self, archive: zipfile.ZipFile) -> None:
        index = json.loads(archive.read("index.json"))
        if index["program"] == self._program:
            self._layouts = {
                digest: LaidOut(archive.read(f"{digest}.pdf"), *rest)
                for digest, rest in index["layouts"].items()
            }
            if index["settings"] == self._settings:
                self._sections = index["sections"]


def _laid_out(document: Document) -> LaidOut:
    with recording_warnings() as said:
        pdf = lay_out(document)
    return LaidOut(pdf, len(opened(pdf).pages), said)
