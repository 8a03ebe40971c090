"""Where the rows of a table lie on the cake."""

import csv
import io
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from . import _core
from .errors import InputError
from .labels import quoted


class Layout(NamedTuple):
    """Cell c lies between breaks c and c + 1, and holds the row `rows[c]`. A gap holds None.

    A position is its break divided by `unit`, so that the breaks of times can be whole numbers.
    """

    breaks: list[Any]
    rows: list[int | None]
    axis: dict[str, Any]
    unit: int = 1

    def spell(self, at: Any) -> str:
        return _core.spell(at) if self.unit == 1 else f"{at}/{self.unit}"

    @property
    def is_even(self) -> bool:
        width = self.breaks[1] - self.breaks[0]
        return all(right - left == width for left, right in pairwise(self.breaks))


def of_spans(labels: Sequence[Any], spans: Sequence[tuple[Any, Any]], axis: dict[str, Any], unit: int) -> Layout:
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
    return Layout(breaks, rows, axis, unit)


def order_of(labels: Sequence[Any], starts: Sequence[Any]) -> list[int]:
    """The rows by their starts, which must all differ."""
    order = sorted(range(len(starts)), key=starts.__getitem__)
    if repeated := [labels[b] for a, b in pairwise(order) if starts[a] == starts[b]]:
        raise InputError(f"the index: {quoted(repeated[:1])} is repeated")
    return order


def of_starts(labels: Sequence[Any], starts: Sequence[Any], axis: dict[str, Any], unit: int, end: Any = None) -> Layout:
    """A row ends where the next one starts. Without an `end`, the last is as wide as the one before."""
    order = order_of(labels, starts)
    breaks = [starts[row] for row in order]
    if end is None:
        end = breaks[-1] + (breaks[-1] - breaks[-2] if len(breaks) > 1 else unit)
    return Layout([*breaks, end], [*order], axis, unit)


def of_texts(texts: Sequence[str]) -> Layout:
    """As the first column of a file would be read, so that the rules for nights and clock times are the same."""
    # The reader gets one agent, whose heights tell the rows apart. The real values and names stay out of its
    # sight, or it might take them for a part of the axis. No height is whole, so none looks like a position.
    table = io.StringIO()
    csv.writer(table).writerows([("", "row"), *((text, f"{2 * row + 1}/2") for row, text in enumerate(texts))])
    flags = {"separator": "comma", "header-rows": "1", "agents-in": "columns", "agents": "row", "rows": "1:"}
    probe = _core.parse(table.getvalue().encode(), "cake", {f"--{k}": [v] for k, v in flags.items()})
    breaks, doubled, setting = _core.layout_in(probe)
    rows = [height // 2 if height else None for height in doubled]
    return Layout(breaks, rows, setting.get("axis", {"kind": "number"}))
