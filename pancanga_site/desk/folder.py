"""The desk's folder. Its files are the only state: what is kept here is worked out from them."""

import os
import threading
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from pancanga_site.almanac.holidays import holidays_for, unlisted_years
from pancanga_site.almanac.muhurtas import muhurtas_for
from pancanga_site.almanac.year import Almanac, almanac_for
from pancanga_site.build import inputs
from pancanga_site.config import reader
from pancanga_site.config.loading import from_table
from pancanga_site.config.model import Config
from pancanga_site.config.place import Place
from pancanga_site.desk.words import Refusal
from pancanga_site.errors import recording_warnings
from pancanga_site.language.own_words import check_words
from pancanga_site.render.edition import Edition
from pancanga_site.render.fonts import font_faults
from pancanga_site.render.templating import misnamed_theme_files, theme_faults

ONE_AT_A_TIME = threading.RLock()
"""Pango, PDFium and the catching of warnings are not safe in two threads at once."""


@dataclass(frozen=True, eq=False)
class Contents:
    """A config that has been checked."""

    table: Mapping[str, Any]
    """As it is written."""
    config: Config
    warnings: list[str]

    @cached_property
    def editions(self) -> list[str]:
        """The folder of each in the output."""
        return [
            f"{place.slug}/{year}/{language}"
            for place in self.config.places
            for year in self.config.years
            for language in self.config.for_place(place).languages
        ]

    def edition(self, folder: str | None = None) -> Edition:
        """That one, or else the first."""
        editions = self.editions
        slug, year, code = (folder if folder in editions else editions[0]).split("/")
        place = next(each for each in self.config.places if each.slug == slug)
        almanac, _ = almanac_and_warnings(self.config, place, int(year))
        return Edition.of(almanac, code)


class Folder:
    def __init__(self, config_file: Path) -> None:
        self.root = config_file.parent.resolve()
        self.config_file = self.root / config_file.name
        self._last: tuple[str, Contents] | None = None

    @property
    def output(self) -> Path:
        return self.inside(self.root / "output")

    def inside(self, path: Path) -> Path:
        """The path, unless it or a link on the way leads out of the folder."""
        if "\0" in str(path) or not Path(os.path.realpath(path)).is_relative_to(self.root):
            raise Refusal(
                "{file} lies outside the desk's folder; copy it into {folder}.",
                file=str(path).removeprefix(f"{self.root}{os.sep}"),
                folder=self.root,
            )
        return path

    def version(self) -> str:
        """It changes with the config, the files that it names, and the theme."""
        paths = []
        with suppress(ValueError):  # a fault, which `contents` tells
            paths.append(self.inside(self.config_file))
            for each in inputs.named_in(inputs.table_in(self.config_file), self.root):
                paths.append(self.inside(each))
        return inputs.stamp(paths)

    def contents(self) -> Contents:
        version, last = self.version(), self._last
        if not (last and last[0] == version):
            table = reader.read_toml(self.inside(self.config_file))
            last = self._last = version, self.checked(table)
        return last[1]

    def checked(self, table: Mapping[str, Any]) -> Contents:
        """Also for the faults that show only once the year is computed."""
        for path in inputs.named_in(table, self.root):
            self.inside(path)
        with ONE_AT_A_TIME, recording_warnings() as said:
            config = from_table(table, self.root)
            check_words(config)
            said += [*unlisted_years(config), *font_faults(config), *misnamed_theme_files(config)]
            contents = Contents(table, config, said)
            _try_the_type(contents.edition())
        return contents

    def free_name(self, name: str, taken: Iterable[Path] = ()) -> Path:
        """With a number added, if a file has that name."""
        wanted = path = self.inside(self.root / name)
        number, taken = 1, set(taken)
        while os.path.lexists(path) or path in taken:
            number += 1
            path = wanted.with_stem(f"{wanted.stem}-{number}")
        return path

    def name_of(self, path: Path) -> str:
        """As the config names it."""
        return path.relative_to(self.root).as_posix()


@lru_cache(maxsize=4)
def almanac_and_warnings(config: Config, place: Place, year: int) -> tuple[Almanac, list[str]]:
    with ONE_AT_A_TIME, recording_warnings() as said:
        almanac = almanac_for(config, place, year)
        holidays_for(almanac)
        muhurtas_for(almanac)
    return almanac, said


def _try_the_type(edition: Edition) -> None:
    """A user's font and columns are otherwise first read by the build."""
    if edition.config.font:
        from pancanga_site.render.site import web_fonts

        list(web_fonts(edition.config))
    if edition.config.book.columns:
        from pancanga_site.render.book.chapter import Book
        from pancanga_site.render.book.paksha.columns import chosen_columns

        with theme_faults(edition.config):
            chosen_columns(Book(edition))
