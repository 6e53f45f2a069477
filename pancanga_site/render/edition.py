"""One almanac in one language: what every template starts from."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

from pancanga_site.almanac.nija_months import nija_months
from pancanga_site.almanac.year import Almanac
from pancanga_site.config.model import Config
from pancanga_site.language import Language, classical, conventions, observances, sky


@dataclass(frozen=True)
class Edition:
    almanac: Almanac
    lang: Language

    @classmethod
    def of(cls, almanac: Almanac, language: str | None = None) -> Self:
        """In that language, or else the config's first."""
        code = language or almanac.config.languages[0]
        lang = Language.for_place(almanac.config, almanac.place, code)
        lang.nija_months = almanac.once(nija_months)
        return cls(almanac, lang)

    @cached_property
    def config(self) -> Config:
        return self.almanac.config.in_language(self.lang.code)

    @cached_property
    def place_name(self) -> str:
        return conventions.place_name(self.lang, self.almanac.place)

    @property
    def whereabouts(self) -> str:
        system = self.lang.name("system", self.almanac.system)
        return " · ".join(filter(None, (self.place_name, system, self.lang.time_mark)))

    @cached_property
    def title(self) -> str:
        if self.config.title:
            return self.config.title
        if name := self.lang.place_name(self.almanac.place):
            return self.lang.text("{place} Pañcāṅga", place=self.lang.first_member(name))
        return self.lang.text("Pañcāṅga")

    @property
    def folder(self) -> str:
        """From the root of the output."""
        return f"{self.almanac.place.slug}/{self.almanac.year}/{self.lang.code}"

    @cached_property
    def conventions(self) -> list[tuple[str, str]]:
        """The place, system and conventions, as rows of a label and its value."""
        sources = (
            conventions.stated,
            observances.conventions,
            sky.conventions,
            classical.conventions,
        )
        return [row for rows in sources for row in rows(self.lang, self.almanac)]
