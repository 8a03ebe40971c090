"""Instances from Python's own data: lists, dicts, arrays, Series and DataFrames."""

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from . import _core
from ._core import Instance
from .axes import kind_of, layout_of, step_of
from .documents import with_values_aligned
from .errors import InputError
from .instances import parse, read
from .labels import Labelled, aligned, cells_of, entries_of, is_frame, is_numbering, is_pandas, labelled, names_in
from .layouts import Layout
from .times import offset_of
from .values import dumps, is_row


def instance_of(data: Any, kind: str) -> Instance:
    """`kind` is "cake", "goods" or "either", for which plain data is cake."""
    if isinstance(data, str | os.PathLike):
        data = read(data, kind, {})
    elif isinstance(data, Mapping) and is_row(data.get("agents")) and all(map(_is_entry, data["agents"])):
        data = parse(dumps(with_values_aligned(data)).encode(), kind)
    elif is_frame(data) and not hasattr(data, "index"):
        raise InputError("a DataFrame needs an index, as those of pandas have; use to_pandas()")
    elif not isinstance(data, Instance):
        data = _goods_of(data) if kind == "goods" else _cake_of(data)
    instance: Instance = data
    if kind == ("cake" if instance.items else "goods"):
        raise InputError("divide takes a cake, and allocate takes goods")
    return instance


def _is_entry(value: Any) -> bool:
    return isinstance(value, Mapping)


def _rows_by_name(data: Any) -> tuple[list[str], list[Any]]:
    if not isinstance(data, Iterable) or isinstance(data, bytes):
        raise InputError("an instance is a path, a list of rows, a dict by name, an array or a DataFrame")
    # Python's own numbers are read fastest, but a short float would gain digits.
    given: Any = data
    if hasattr(given, "dtype") and given.dtype.kind in "iub":
        given = given.tolist()
    entries = entries_of(given, "the agents")
    if not entries.values:
        raise InputError("there are no agents")
    numbered = [f"agent {i + 1}" for i in range(len(entries.values))]
    names = numbered if entries.is_numbered else names_in(entries.labels, "agents")
    for name, row in zip(names, entries.values, strict=True):
        if is_frame(row) or isinstance(row, set | frozenset):
            raise InputError(f'agent "{name}" needs a row of values, and not a {type(row).__name__}')
        if not (is_row(row) or isinstance(row, Mapping | _core.Density)):
            raise InputError(f'agent "{name}" needs a row of values')
    return names, entries.values


def _owners(names: Sequence[str]) -> list[str]:
    return [f'agent "{name}"' for name in names]


def _goods_of(data: Any) -> Instance:
    labels: list[Any] | None
    if is_frame(data):
        names, labels = names_in(data.index, "agents"), list(data.columns)
        rows = list(zip(*(cells_of(column) for _, column in data.items()), strict=True))
    else:
        names, rows = _rows_by_name(data)
        plain = [row for row in rows if not isinstance(row, Mapping) and not is_pandas(row, "Series")]
        if not all(map(is_row, plain)) or (plain and any(map(_is_entry, rows))):
            raise InputError("give every agent a list of values, or every agent a dict by item")
        labels, rows = aligned(_owners(names), [labelled(row) or row for row in rows])
    items = [f"item {g + 1}" for g in range(len(rows[0]))] if labels is None else names_in(labels, "items")
    return _core.goods_of_rows(names, items, rows)


def _cake_of(data: Any) -> Instance:
    if is_frame(data):
        index = cells_of(data.index)
        columns = [cells_of(column) for _, column in data.items()]
        return _cake_on(layout_of(index, step_of(data.index)), names_in(data.columns, "agents"), index, columns)
    names, given = _rows_by_name(data)
    rows = [row if _is_density(row) else labelled(row) or row for row in given]
    tables = [row for row in rows if isinstance(row, Labelled)]
    has_dicts = any(table.sparse for table in tables)
    if has_dicts and len(tables) < len(rows):
        raise InputError("give every agent a list of values, or every agent a dict by cell")
    labels, rows = aligned(_owners(names), rows)
    if labels is None:
        return _cake_of_densities(names, rows, [])
    if all(kind_of(label) == "number" for label in labels) and (has_dicts or _differ(tables)):
        # No one order was given, so the numbers themselves give it.
        order = sorted(range(len(labels)), key=labels.__getitem__)
        labels, rows = [labels[c] for c in order], [[row[c] for c in order] for row in rows]
    steps = (step_of(row.index) for row in given if is_pandas(row, "Series"))
    layout = layout_of(labels, next((step for step in steps if step is not None), None))
    # Series without positions in their labels share the cake [0, 1], as lists do.
    if not has_dicts and (layout.axis["kind"] == "labels" or is_numbering(labels)):
        return _cake_of_densities(names, rows, labels)
    if any(map(_is_density, rows)):
        raise InputError("a Series whose index gives positions cannot stand beside a Density; give all in one form")
    return _cake_on(layout, names, labels, rows)


def _is_density(row: Any) -> bool:
    return isinstance(row, _core.Density) or (isinstance(row, Mapping) and bool({"values", "points"} & row.keys()))


def _differ(tables: Sequence[Labelled]) -> bool:
    return any(table.labels != tables[0].labels for table in tables)


def _cake_of_densities(names: list[str], rows: list[Any], labels: list[Any]) -> Instance:
    cakes = [row.cake for row in rows if isinstance(row, _core.Density)]
    agents = []
    for name, row in zip(names, rows, strict=True):
        spec = {"points": row.points} if isinstance(row, _core.Density) else row
        agents.append({"name": name, **({"values": _core.spell_row(row, name, labels)} if is_row(row) else spec)})
    document = {"cake": cakes[0] if cakes else (0, 1), "agents": agents}
    return parse(dumps(with_values_aligned(document)).encode(), "cake")


def _cake_on(layout: Layout, names: list[str], labels: list[Any], rows: list[Any]) -> Instance:
    breaks = {} if layout.is_even else {"breaks": [layout.spell(x) for x in layout.breaks]}
    agents = []
    for name, row in zip(names, rows, strict=True):
        heights = _core.spell_row(row, name, labels)
        if len(heights) != len(labels):
            raise InputError(f'agent "{name}" has {len(heights)} values for {len(labels)} cells')
        # The library would count the cells after they are sorted, so only we can name the row.
        for place, height in zip(labels, heights, strict=True):
            if "-" in height and _core.number(height) < 0:
                raise InputError(f'agent "{name}", cell {place}: the height {height} is negative')
        agents.append({"name": name, "values": ["0" if r is None else heights[r] for r in layout.rows], **breaks})
    cake = [layout.spell(layout.breaks[0]), layout.spell(layout.breaks[-1])]
    instance = parse(json.dumps({"cake": cake, "axis": layout.axis, "agents": agents}).encode(), "cake")
    # An axis knows only zones that have a name.
    vars(instance)["_utc_offset"] = offset_of(labels[0])
    return instance
