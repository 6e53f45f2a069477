"""What every page knows of itself, and the writing of pages and of script data."""

import datetime as dt
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from jinja2 import Environment

from pancanga_site.almanac.days import Day
from pancanga_site.config.model import Config
from pancanga_site.language import Language
from pancanga_site.language.conventions import sundial_note
from pancanga_site.render import headings
from pancanga_site.render.site import labels
from pancanga_site.render.site.day_diagram import seconds_into, timeline
from pancanga_site.render.site.outline import EditionOutline, month_holding, paksha_opening
from pancanga_site.render.templating import environment


@dataclass(frozen=True)
class Page:
    kind: str
    """Names its template, site/<kind>.html."""
    path: str
    """From the root of the output."""
    volume: EditionOutline
    """The edition that it belongs to, or that its menu leads into."""
    date: dt.date | None = None
    translations: Mapping[str, str] = field(default_factory=dict)
    """Its path in each language, its own included."""

    @cached_property
    def root(self) -> str:
        """The way from this page to the root of the output."""
        return "../" * self.path.count("/")

    @cached_property
    def edition(self) -> str:
        """The way to the edition's folder."""
        if self.is_in_edition:
            return self.root.removeprefix("../" * 3)
        return f"{self.root}{self.volume['folder']}/"

    @cached_property
    def home(self) -> str:
        """The way to the folder of the place's pages that span years."""
        return f"{self.root}{self.volume['place']}/{self.volume['language']}/"

    @property
    def is_in_edition(self) -> bool:
        return self.path.startswith(f"{self.volume['folder']}/")

    @property
    def name(self) -> str:
        """As the scripts know it: a dated page by its kind, any other by its address."""
        if self.date or not self.is_in_edition:
            return self.kind
        return self.path.removeprefix(f"{self.volume['folder']}/").removesuffix(".html")

    def day(self, date: dt.date | str) -> str:
        """The way to a day's page; empty for a date that the edition lacks."""
        volume, iso = self.volume, str(date)
        if volume["first"] <= iso <= volume["last"] and iso not in volume["skipped"]:
            return f"{self.edition}day/{iso}.html"
        return ""

    @property
    def month(self) -> str:
        return f"{self.edition}month/{month_holding(self.volume, self._menu_date)}.html"

    @property
    def paksha(self) -> str:
        return f"{self.edition}paksha/{paksha_opening(self.volume, self._menu_date)}.html"

    @property
    def _menu_date(self) -> str:
        return str(self.date or self.volume["first"])


def site_environment(config: Config, lang: Language) -> Environment:
    env = environment(config, lang)
    written: dict[tuple[object, dt.date], str] = {}

    def once(macro: Callable[[Day], str], day: Day) -> str:
        """For what both a day's page and the home page show."""
        if (macro, day.date) not in written:
            written[macro, day.date] = macro(day)
        return written[macro, day.date]

    env.globals.update(
        config=config.in_language(lang.code),
        headings=headings,
        day_blocks=(),
        labels=labels,
        once=once,
        sundial_note=sundial_note,
        timeline=timeline,
        seconds_into=seconds_into,
        public_address=lambda path: public_address(config, path),
    )
    terse = lang.terse
    env.filters.update(
        seconds_into=lambda span, day: seconds_into(day, span.start, span.end),
        terse_time=lambda moment, day: terse.time(moment, day.date),
    )
    return env


def rendered(env: Environment, page: Page, **values: object) -> bytes:
    template = env.get_template(f"site/{page.kind}.html")
    return template.render({"page": page, "volume": page.volume} | values).encode()


def public_address(config: Config, path: str) -> str:
    is_index = path.rpartition("/")[2] == "index.html"
    return config.base_url + (path.removesuffix("index.html") if is_index else path)


def script_data(value: object) -> bytes:
    """Data as a script, because a page opened from a folder on disk may not fetch JSON."""
    # With a byte order mark it is read as UTF-8, whatever the server says.
    return f"document.currentScript.data={terse_json(value)};\n".encode("utf-8-sig")


def terse_json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
