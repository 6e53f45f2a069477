"""Templates and static files: a user's own over ours, file by file."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateNotFound,
)
from jinja2.loaders import split_template_path
from markupsafe import Markup, escape

from pancanga_site import assets
from pancanga_site.config import limits, reader
from pancanga_site.config.model import Config
from pancanga_site.errors import BuildError, InputError
from pancanga_site.file_names import page_name
from pancanga_site.language import Language
from pancanga_site.language.conventions import stand_in_note
from pancanga_site.language.day import risings
from pancanga_site.render import classical, customary, figures, rites
from pancanga_site.render.quick_jinja import QuickEnvironment


class _ThemeLoader(BaseLoader):
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def get_source(
        self, environment: Environment, template: str
    ) -> tuple[str, str, Callable[[], bool] | None]:
        path = self._folder.joinpath(*split_template_path(template))
        if not path.is_file():
            raise TemplateNotFound(template)
        return theme_text(path), str(path), None


def theme_text(path: Path) -> str:
    """A template, style sheet or script, as any editor saves it. It may have a picture in it."""
    return reader.read_text(path, limits.ASSET_BYTES)


def misnamed_theme_files(config: Config) -> Iterator[str]:
    """Notepad adds .txt to a name, and Windows then hides it."""
    for kind in ("templates", "static"):
        for ours in sorted((assets.ROOT / kind).iterdir()):
            for path in sorted((config.theme / kind / ours.name).rglob("*.txt")):
                if path.with_suffix("").suffix in (".html", ".css", ".js"):
                    yield f"{path} is not used, as its name ends in .txt; rename it {path.stem}."


def environment(config: Config, lang: Language) -> Environment:
    @cache
    def sentence(english: str) -> Markup:
        return escape(lang.sentence(english))

    def translated(english: str, /, **values: object) -> str:
        """A value that is already markup stays so; any other is escaped."""
        if "{" not in english:
            return sentence(english)
        return sentence(english).format_map(lang.spelt(values))

    own = _ThemeLoader(config.theme / "templates")
    ours = FileSystemLoader(assets.ROOT / "templates")
    env = QuickEnvironment(
        # By the prefix, a user's template can extend the one that it replaces.
        loader=ChoiceLoader([own, ours, PrefixLoader({"default": ours})]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    env.globals.update(_=translated, lang=lang, risings=risings, stand_in_note=stand_in_note)
    # Jinja calls a filter several times as fast as a function, which tells in a table's rows.
    env.filters.update(
        page_name=page_name, digits=lang.digits, named=lambda id, context: lang.name(context, id)
    )
    for module in (figures, classical, customary, rites):
        env.globals.update(module.TEMPLATE_GLOBALS)
    return env


@contextmanager
def theme_faults(config: Config) -> Iterator[None]:
    """A fault in a user's template is bad input, and is told by its file and line."""
    try:
        yield
    except (InputError, BuildError):
        raise
    except Exception as error:
        folder = config.theme / "templates"
        if folder == (assets.ROOT / "templates").resolve():
            raise
        for frame in reversed(traceback.extract_tb(error.__traceback__)):
            if folder in Path(frame.filename).parents:
                cause = (
                    f"no template is called {error}" if type(error) is TemplateNotFound else error
                )
                raise InputError(
                    f"{frame.filename}, line {frame.lineno}: {str(cause).rstrip('.')}; "
                    "mend the template, or remove it to use ours."
                ) from None
        raise


def static_files(config: Config, folder: str) -> dict[str, Path]:
    """The files of one folder of static/, by their names within it."""
    found = {}
    for root in (assets.ROOT, config.theme):
        base = root / "static" / folder
        for path in base.rglob("*"):
            name = path.relative_to(base)
            if path.is_file() and not any(part.startswith(".") for part in name.parts):
                found[name.as_posix()] = path
    return dict(sorted(found.items()))
