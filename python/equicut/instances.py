"""Instances, and how they are read from files."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from datetime import tzinfo
from pathlib import Path
from typing import Any

from . import _core
from .errors import InputError
from .labels import labelled, names_in
from .times import zone_name
from .values import Number, is_row, type_in

FilePath = str | os.PathLike[str]


class Instance:
    """Agents with their values for a cake or for goods."""

    def __init__(self, core: _core.Instance) -> None:
        self._core = core

    @property
    def summary(self) -> str:
        """What was read from a file, and what was left out."""
        return self._core.summary

    @property
    def agents(self) -> dict[str, _core.Density | tuple[Number, ...]]:
        """Each agent's density, or her values for the items."""
        document = json.loads(self.to_json())
        return {agent["name"]: type_in(agent, document.get("cake")) for agent in document["agents"]}

    @property
    def items(self) -> list[str]:
        """Empty for a cake."""
        return self._core.items if self._core.is_goods else []

    def to_json(self) -> str:
        return self._core.convert().write("json", {})

    def __repr__(self) -> str:
        return self._core.convert().write("text", {}).rstrip()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instance) and self.to_json() == other.to_json()

    def __reduce__(self) -> tuple[Any, ...]:
        return parse, (self.to_json().encode(), "either")


def bytes_in(path: FilePath) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error


def _words(name: str, takes: str, value: Any) -> list[str]:
    """The value as the command would get it. `takes` is what the command's help shows for the flag."""
    if not takes:
        if is_row(value) or value not in (0, 1):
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
    if not words and name == "agents":
        raise InputError("agents names nobody")
    if len(words) != 1 and "," not in takes:
        raise InputError(f"{name} takes one value, and cannot be {value!r}")
    return words


def _flags(options: Mapping[str, Any]) -> dict[str, list[str]]:
    flags = {}
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        takes = _core.value_of_flag(flag)
        if value is not None and value is not False and (words := _words(name, takes, value)):
            flags[flag] = words
    return flags


def parse(data: bytes, kind: str, flags: dict[str, list[str]] | None = None) -> Instance:
    return Instance(_core.Instance.read(data, kind, flags or {}, {}))


def read(path: FilePath, kind: str, options: Mapping[str, Any]) -> Instance:
    data = bytes_in(path)
    try:
        return parse(data, kind, _flags(options))
    except InputError as error:
        raise type(error)(f"{path}: {error}") from None


def read_cake(path: FilePath, **options: Any) -> Instance:
    """Reads a table, a workbook or JSON. The options are the command's flags: `agents_in="rows"`, `scale={"ok": 1}`."""
    return read(path, "cake", options)


def read_goods(path: FilePath, **options: Any) -> Instance:
    """As `read_cake`, and PrefLib and Spliddit too."""
    return read(path, "goods", options)
