"""Where the rows of a table lie on the cake."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from . import _core
from .errors import InputError
from .labels import quoted
from .values import Number, type_in


class Layout(NamedTuple):
    """Cell c lies between breaks c and c + 1, and holds the row `rows[c]`. A gap holds None."""

    breaks: list[Number]
    rows: list[int | None]
    axis: dict[str, Any]

    @property
    def is_even(self) -> bool:
        return len({right - left for left, right in pairwise(self.breaks)}) == 1


def of_spans(labels: Sequence[Any], spans: Sequence[tuple[Number, Number]], axis: dict[str, Any]) -> Layout:
    """Each row has its own start and end. Nobody values what lies between them."""
    order = sorted(range(len(spans)), key=spans.__getitem__)
    breaks = [spans[order[0]][0]]
    rows: list[int | None] = []
    for before, row in pairwise([order[0], *order]):
        start, end = spans[row]
        if end <= start:
            raise InputError(f"the index: {quoted([labels[row]])} does not end after it starts")
        if start < breaks[-1]:
            fault = "is repeated" if spans[row] == spans[before] else f"overlaps {quoted([labels[before]])}"
            raise InputError(f"the index: {quoted([labels[row]])} {fault}")
        if start > breaks[-1]:
            breaks.append(start)
            rows.append(None)
        breaks.append(end)
        rows.append(row)
    return Layout(breaks, rows, axis)


def order_of(labels: Sequence[Any], starts: Sequence[Any]) -> list[int]:
    """The rows by their starts, which must all differ."""
    order = sorted(range(len(starts)), key=starts.__getitem__)
    if repeated := [labels[b] for a, b in pairwise(order) if starts[a] == starts[b]]:
        raise InputError(f"the index: {quoted(repeated[:1])} is repeated")
    return order


def of_starts(labels: Sequence[Any], starts: Sequence[Number], axis: dict[str, Any], end: Number | None) -> Layout:
    """A row ends where the next one starts. Without an `end`, the last is as wide as the one before."""
    order = order_of(labels, starts)
    breaks = [starts[row] for row in order]
    if end is None:
        end = breaks[-1] + (breaks[-1] - breaks[-2] if len(breaks) > 1 else Fraction(1))
    return Layout([*breaks, end], [*order], axis)


def of_texts(texts: Sequence[str]) -> Layout:
    """As the first column of a file would be read, so that the rules for nights and clock times are the same."""
    # The reader gets one agent, whose heights tell the rows apart. The real values and names stay out of its
    # sight, or it might take them for a part of the axis. No height is whole, so none looks like a position.
    table = io.StringIO()
    csv.writer(table).writerows([("", "row"), *((text, f"{2 * row + 1}/2") for row, text in enumerate(texts))])
    flags = {"separator": "comma", "header-rows": "1", "agents-in": "columns", "agents": "row", "rows": "1:"}
    probe = _core.Instance.read(table.getvalue().encode(), "cake", {f"--{k}": [v] for k, v in flags.items()}, {})
    document = json.loads(probe.convert().write("json", {}))
    density = type_in(document["agents"][0], document["cake"])
    assert isinstance(density, _core.Density)
    corners = density.points
    breaks = [corners[0][0], *(x for x, _ in corners[1::2])]
    rows = [int(height) if isinstance(height, Fraction) and height else None for _, height in corners[::2]]
    return Layout(breaks, rows, document.get("axis", {"kind": "number"}))
