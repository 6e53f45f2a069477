"""The base of every table that users write. It reads keys and values as people type them."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    field_validator,
    model_validator,
)

from pancanga_site.config import limits, typed
from pancanga_site.errors import InputError

_READERS = {
    int: typed.whole_number,
    float: typed.number,
    bool: typed.flag,
    date: typed.calendar_date,
}


class Section(BaseModel):
    """Declare fields with plain types; the loose spellings of each type come for free.

    A validator's ValueError continues a sentence that begins with the key and its value.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, table: Any) -> Any:
        if not isinstance(table, Mapping):
            return table
        known = _keys_of(cls)
        result: dict[str, Any] = {}
        for key, value in table.items():
            name = known_key(str(key), known)
            if name in result:
                raise ValueError(f'has "{name}" twice; keep one')
            result[name] = value
        return result

    @field_validator("*", mode="before")
    @classmethod
    def _as_typed(cls, value: Any, info: ValidationInfo) -> Any:
        return _read(value, _types_of(cls)[info.field_name or ""], info.context)


@cache
def _keys_of(model: type[Section]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


@cache
def _types_of(model: type[Section]) -> dict[str, Any]:
    return {name: field.annotation for name, field in model.model_fields.items()}


def known_key(key: str, known: list[str]) -> str:
    """The key that was meant, whatever its case and spelling, or else the key as typed."""
    return typed.match(key, known) or key


def _read(value: Any, kind: Any, context: Any) -> Any:
    origin, arguments = get_origin(kind), get_args(kind)
    if value is None:
        return None
    if origin is Annotated:
        return _read(value, arguments[0], context)
    if origin in (Union, UnionType):
        kinds = [each for each in arguments if each is not NoneType]
        return _read(value, kinds[0], context) if len(kinds) == 1 else value
    if origin is Literal and all(isinstance(each, str) for each in arguments):
        return typed.choice(value, arguments)
    if origin is tuple and arguments[-1] is ...:
        return tuple(_read(each, arguments[0], context) for each in listed(value, arguments[0]))
    if kind is str:
        if isinstance(value, Mapping | list | tuple):
            raise ValueError("is not text; write it within quotes")
        return typed.tidy(str(value))
    if kind is Path:
        return Path((context or {}).get("folder", ".")) / Path(str(value).replace("\\", "/"))
    return _READERS[kind](value) if kind in _READERS else value


def listed(value: Any, item_kind: Any) -> list[Any]:
    """A list, given as one, as a lone item, or as numbers or keywords between commas."""
    if isinstance(value, list | tuple | range):
        return list(value)
    if get_origin(item_kind) is Annotated:
        item_kind = get_args(item_kind)[0]
    if isinstance(value, str) and item_kind is int:
        with suppress(ValueError):  # 2,027 is one number
            return [typed.whole_number(value)]
    if isinstance(value, str) and (item_kind is int or get_origin(item_kind) is Literal):
        return [each for each in re.split("[,;]", value) if each.strip()]
    return [value]


def _existing(path: Path) -> Path:
    try:
        size = path.stat().st_size if path.is_file() else None
    except (OSError, ValueError):
        size = None
    if size is None:
        raise ValueError("is not a file; give its path from the config's folder")
    if size > limits.ASSET_BYTES:
        raise ValueError(f"is over the limit of {limits.ASSET_BYTES >> 20} MB; use a smaller file")
    return path.resolve()


UserFile = Annotated[Path, AfterValidator(_existing)]
"""A file that the config names, relative to the config's own folder."""

S = TypeVar("S", bound=Section)


def validated(model: type[S], table: object, *, source: str = "", **context: Any) -> S:
    """The checked table, or an InputError for its first fault. `source` says where it stands.

    The context may give the `folder` from which files are sought, and how to `ask` for a town.
    """
    try:
        return model.model_validate(table, context=context)
    except ValidationError as error:
        # A mistyped key also shows as a missing one, and the mistyping is the better clue.
        fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
        sentence = closed(_sentence(model, fault))
        raise InputError(f"{source}: {sentence}" if source else sentence) from None


def closed(fault: str | ValueError) -> str:
    """With its full stop, unless it is a question."""
    return str(fault) if str(fault).endswith("?") else f"{fault}."


def _sentence(model: type[Section], fault: Mapping[str, Any]) -> str:
    key = ".".join(part for part in fault["loc"] if isinstance(part, str))
    value, bounds = fault["input"], fault.get("ctx", {})
    subject = key if isinstance(value, Mapping) else f"{key} = {shown(value)}"
    match fault["type"]:
        case "extra_forbidden":
            keys = dotted_keys(model)
            leaf = typed.nearest(key.rpartition(".")[2], (k.rpartition(".")[2] for k in keys))
            hint = typed.nearest(key, [k for k in keys if k.rpartition(".")[2] == leaf], cutoff=0)
            remedy = f'did you mean "{hint}"?' if hint else "remove it"
            return f"{subject} is not a known key; {remedy}"
        case "missing":
            return f"{key} is missing; add it"
        case "value_error":
            error = bounds["error"]
            return (
                str(error).rstrip(".")
                if isinstance(error, InputError)
                else f"{subject} {error}".strip()
            )
        case "greater_than_equal" | "greater_than":
            return f"{subject} is too small; the least is {bounds.get('ge', bounds.get('gt')):g}"
        case "less_than_equal" | "less_than":
            return f"{subject} is too large; the most is {bounds.get('le', bounds.get('lt')):g}"
        case "too_long" | "string_too_long":
            return f"{subject} is too long; the limit is {bounds['max_length']}"
        case "too_short" | "string_too_short":
            return f"{subject} is empty; give it a value or remove it"
        case "model_type" | "dict_type":
            return f"{subject} should be a table; write its keys under [{key}]"
    return f"{subject} cannot be used; {fault['msg'][0].lower()}{fault['msg'][1:]}"


def shown(value: object) -> str:
    """A value as it would stand in a config, cut short if it is long."""
    if isinstance(value, list | tuple):
        more = ", …" if len(value) > 8 else ""
        text = f"[{', '.join(map(shown, value[:8]))}{more}]"
    elif isinstance(value, str | Path):
        text = f'"{typed.tidy(str(value)[:200])}"'
    else:
        text = str(value).lower()
    return text if len(text) <= 120 else text[:119] + "…"


def dotted_keys(model: type[Section]) -> list[str]:
    """Every key of a table and of the tables within it."""
    keys = []
    for name, field in model.model_fields.items():
        keys.append(key := field.alias or name)
        for inner in _sections(field.annotation):
            if inner is not model:
                keys += [f"{key}.{each}" for each in dotted_keys(inner)]
    return keys


def _sections(kind: Any) -> list[type[Section]]:
    if isinstance(kind, type) and get_origin(kind) is None and issubclass(kind, Section):
        return [kind]
    return [section for each in get_args(kind) for section in _sections(each)]
