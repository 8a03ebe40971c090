"""Reading instances from files."""

import os
from collections.abc import Mapping
from datetime import tzinfo
from pathlib import Path
from typing import Any

from . import _core
from ._core import Instance
from .errors import InputError, warn
from .labels import labelled, names_in
from .times import zone_name
from .values import is_row

FilePath = str | os.PathLike[str]


def bytes_in(path: FilePath) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error


def _words(name: str, takes: str, value: Any) -> list[str]:
    """The value as the command would get it. `takes` is what the command's help shows for the flag."""
    if not takes:
        if is_row(value) or (value not in (0, 1) and str(value).lower() not in ("1", "true", "yes", "on")):
            raise InputError(f"{name} is True or False, and cannot be {value!r}")
        return [str(value)] if value else []
    if isinstance(value, tzinfo):
        return [zone_name(value) or str(value)]
    if "=" in takes and (entries := labelled(value)):
        words = names_in(entries.labels, f"words of {name}")
        return [f"{word}={_core.spell(number)}" for word, number in zip(words, entries.values, strict=True)]
    if isinstance(value, Mapping):
        raise InputError(f"{name} cannot be a dict")
    words = [str(item) for item in value] if is_row(value) else [str(value)]
    if not words:
        warn(f"{name} is not used, since it is empty")
    if len(words) > 1 and "," not in takes:
        raise InputError(f"{name} takes one value, and cannot be {value!r}")
    return words


def flags_of(options: Mapping[str, Any]) -> dict[str, list[str]]:
    flags = {}
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is None or value is False:
            try:
                _core.value_of_flag(flag)
            except InputError as error:
                warn(f"{name} is not used: {error}")
        elif words := _words(name, _core.value_of_flag(flag), value):
            flags[flag] = words
    return flags


def parse(data: bytes, kind: str) -> Instance:
    return _core.parse(data, kind, {})


def read(path: FilePath, kind: str, options: Mapping[str, Any]) -> Instance:
    data = bytes_in(path)
    try:
        return _core.parse(data, kind, flags_of(options))
    except InputError as error:
        raise type(error)(f"{path}: {error}") from None


def read_cake(path: FilePath, **options: Any) -> Instance:
    """Reads a table, a workbook or JSON. The options are the command's flags: `agents_in="rows"`, `scale={"ok": 1}`."""
    return read(path, "cake", options)


def read_goods(path: FilePath, **options: Any) -> Instance:
    """As `read_cake`, and PrefLib and Spliddit too."""
    return read(path, "goods", options)
