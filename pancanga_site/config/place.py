"""A place: a town's name, a PIN code, or coordinates."""

import hashlib
import re
import unicodedata
from collections.abc import Mapping
from datetime import datetime, tzinfo
from typing import Any, Literal

from pydantic import Field, ValidationInfo, field_validator, model_validator

from pancanga_site.config import gazetteer, limits, typed, zones
from pancanga_site.config.regions import Region
from pancanga_site.config.section import Section, known_key
from pancanga_site.config.town_lists import written
from pancanga_site.config.town_lists.areas import pin_in
from pancanga_site.config.town_lists.printed_names import printed_names
from pancanga_site.config.town_lists.sounds import is_devanagari as is_devanagari
from pancanga_site.config.town_lists.sounds import likeness
from pancanga_site.config.town_lists.town import Point, Town
from pancanga_site.config.whereabouts import region_at
from pancanga_site.file_names import is_reserved

LanguageCode = Literal["hi", "sa", "mr", "ne", "en"]

_POSITION = ("latitude", "longitude", "timezone")
# The Viśvahita's own place: the latitude of its palabhā, on the meridian of Navadvīpa.
_GAUDA = Town(
    "Gauda", 23.3, 88.37, "Asia/Kolkata", 0, "IN", "WB", source="ours", written_names={"hi": "गौड"}
)
_IN_DEVANAGARI = ("hi", "sa", "mr", "ne")
_LIKE_THE_LABEL = 0.5  # whoever writes Kashi does not want वाराणसी


class Names(Section):
    """What a place is called on the pages of each language."""

    hi: str | None = Field(default=None, max_length=limits.LABEL_LETTERS, description="In Hindi.")
    sa: str | None = Field(
        default=None, max_length=limits.LABEL_LETTERS, description="In Sanskrit."
    )
    mr: str | None = Field(default=None, max_length=limits.LABEL_LETTERS, description="In Marathi.")
    ne: str | None = Field(default=None, max_length=limits.LABEL_LETTERS, description="In Nepali.")
    en: str | None = Field(default=None, max_length=limits.LABEL_LETTERS, description="In English.")


class Place(Section):
    name: str = Field(
        default="",
        max_length=limits.LABEL_LETTERS,
        description="A town or PIN code, enough by itself. With coordinates it is only a label.",
    )
    latitude: float = Field(ge=-90, le=90, description="Degrees, north positive.")
    longitude: float = Field(ge=-180, le=180, description="Degrees, east positive.")
    timezone: str = Field(
        description="A zone such as Asia/Kolkata, or +05:30. By default, the place's."
    )
    names: Names = Field(default=Names(), description="The name to print in each language.")
    folder: str = Field(
        default="", description="The place's folder in the output. By default, made from its name."
    )
    _choice: gazetteer.Choice | None = None
    _folder_name: str = ""
    _guessed: frozenset[str] = frozenset()

    @model_validator(mode="wrap")
    @classmethod
    def _looked_up(cls, value: Any, check: Any, info: ValidationInfo) -> Any:
        if isinstance(value, str | int) and not isinstance(value, bool):
            value = {"name": value}
        if not isinstance(value, Mapping):
            return check(value)
        given = {known_key(str(key), list(cls.model_fields)): each for key, each in value.items()}
        if not given.keys() <= cls.model_fields.keys() or len(given) < len(value):
            return check(value)
        if (
            "latitude" in given
            or "longitude" in given
            or not isinstance(given.get("name"), str | int)
        ):
            if missing := [key for key in ("latitude", "longitude") if key not in given]:
                raise ValueError(
                    f"has no {' or '.join(missing)}; give latitude and longitude together, "
                    "or a town's name alone"
                )
            return check({"timezone": "UTC"} | given)._at_coordinates("timezone" in given)
        choice = _chosen(typed.tidy(str(given["name"])), (info.context or {}).get("ask"))
        position = {key: getattr(choice.town, key) for key in _POSITION}
        return check(position | given | {"name": choice.town.name})._as_town(choice)

    def _at_coordinates(self, has_zone: bool) -> "Place":
        """With its zone, and in Devanāgarī if its label is the name of a town of ours there."""
        place = self
        if not has_zone:
            place = self.model_copy(update={"timezone": zones.zone_at(*self.point)})
        if self.name and not self.names.hi and not is_devanagari(self.name):
            town = written.near(self.name, self.point)
            if town and (
                typed.folded(town.name) == typed.folded(self.name)
                or likeness(town.written_names["hi"], self.name) >= _LIKE_THE_LABEL
            ):
                return place._with_names(town.written_names | {"en": self.name})
        return place

    def _as_town(self, choice: gazetteer.Choice) -> "Place":
        """With the town's names, or the user's own if it was typed in Devanāgarī."""
        town = choice.town
        found, folder_name = printed_names(town), town.folder_name
        if is_devanagari(choice.name) and not pin_in(choice.name):
            found, folder_name = {"hi": choice.name, "en": found["en"]}, ""
        place = self._with_names(found)
        place._choice = choice
        place._folder_name = self.names.en or folder_name or town.name
        if not (town.written_names or self.names.hi or found.get("hi") in (None, choice.name)):
            place._guessed = frozenset(_IN_DEVANAGARI) - self.names.model_fields_set
        return place

    def _with_names(self, found: dict[str, str]) -> "Place":
        """The user's come first. A Hindi name that is not ours serves all four languages."""
        own = self.names.model_dump(exclude_none=True)
        if "hi" in own and own["hi"] not in found.values():
            found = {"en": found["en"]}
        return self.model_copy(update={"names": Names(**(found | own))})

    def labelled(self, label: str, names: Names) -> "Place":
        """The same spot under a name of its own, such as a temple's."""
        place = self.model_copy(update={"name": label, "names": names})
        place._folder_name, place._guessed = "", frozenset()
        return place

    @field_validator("latitude", "longitude", mode="wrap")
    @classmethod
    def _angle(cls, value: Any, check: Any, info: ValidationInfo) -> Any:
        return check(typed.angle(value, "NS" if info.field_name == "latitude" else "EW"))

    @field_validator("timezone")
    @classmethod
    def _zone(cls, value: str, info: ValidationInfo) -> str:
        has_point = "latitude" in info.data and "longitude" in info.data
        point = (info.data["latitude"], info.data["longitude"]) if has_point else None
        return zones.zone_name(value, point)

    @field_validator("folder")
    @classmethod
    def _folder(cls, value: str) -> str:
        if value and not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,59}", value.lower()):
            raise ValueError("cannot name a folder; use English letters, digits and hyphens")
        return value.lower()

    @property
    def zone(self) -> tzinfo:
        return zones.zone(self.timezone)

    @property
    def point(self) -> Point:
        return self.latitude, self.longitude

    @property
    def town(self) -> Town | None:
        """The gazetteer's entry, if the place was given by name."""
        return self._choice.town if self._choice else None

    @property
    def choice(self) -> gazetteer.Choice | None:
        """How that entry was chosen."""
        return self._choice

    @property
    def country(self) -> str:
        """Its ISO 3166-1 code; empty on the open sea."""
        return self._region.country

    @property
    def state(self) -> str:
        """Its ISO 3166-2 code without the country's; empty where we know no states."""
        return self._region.state

    @property
    def _region(self) -> Region:
        return Region(self.town.country, self.town.state) if self.town else region_at(self.point)

    @property
    def treatise_place(self) -> str | None:
        return "gauda" if self.town == _GAUDA else None

    @property
    def slug(self) -> str:
        """The place's folder: lower-case ASCII, whatever the name holds."""
        name = self.folder or self._folder_name or self.names.en or self.name
        letters = unicodedata.normalize("NFKD", name.lower()).encode("ascii", "ignore").decode()
        slug = "-".join(re.findall("[a-z0-9]+", letters))[:60]
        if slug in ("static", "assets") or is_reserved(slug):
            return f"{slug}-place"
        if slug:
            return slug
        north = "s" if self.latitude < 0 else "n"
        east = "w" if self.longitude < 0 else "e"
        position = f"{abs(self.latitude):.2f}{north}-{abs(self.longitude):.2f}{east}"
        # Two labels without Latin letters may share a position.
        suffix = f"-{hashlib.sha256(name.encode()).hexdigest()[:4]}" if name else ""
        return position.replace(".", "-") + suffix

    def now(self) -> datetime:
        return datetime.now(self.zone)

    def name_in(self, language: LanguageCode) -> str:
        """The name to print; empty for a place given by coordinates alone."""
        own: str | None = getattr(self.names, language)
        name = self.town.english_name if self.town and self.town.name == self.name else self.name
        return own or (name if language == "en" else self.names.hi or name)

    def name_is_guess(self, language: LanguageCode) -> bool:
        """The name to print is neither the user's nor one that we have written out."""
        return language in self._guessed


def _chosen(name: str, ask: gazetteer.Ask | None) -> gazetteer.Choice:
    if typed.folded(name) in ("gauda", "गौड"):
        return gazetteer.Choice(_GAUDA, name)
    return gazetteer.choose(name, ask)
