"""Polls from files, and from Python's own data."""

import json
import os
from collections.abc import Mapping
from fractions import Fraction
from numbers import Integral, Real
from typing import Any

from . import _core
from ._core import Instance, Poll
from .axes import TYPED, kind_of, layout_of
from .errors import InputError
from .instances import FilePath, bytes_in, flags_of, parse
from .labels import cells_of, is_frame, labelled, matched, names_in
from .layouts import Layout
from .tables import instance_of
from .tasks import width_of
from .times import offset_of
from .values import is_row

WORDS = {"yes": 1, "true": 1, "no": 0, "false": 0}


def _is_list(counts: Any) -> bool:
    return is_row(counts) or isinstance(counts, Mapping)


def _terms(seats: Any = None, at_most: Any = None, slot: Any = None, week_of: Any = None) -> dict[str, str | None]:
    day = week_of.strftime("%Y-%m-%d") if hasattr(week_of, "strftime") else week_of
    words = {"seats": seats, "at_most": at_most, "slot": width_of(slot), "week_of": day}
    return {name: None if word is None or _is_list(word) else str(word) for name, word in words.items()}


def _count(value: Any, what: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral | Real) or not float(value).is_integer() or value < 0:
        raise InputError(f"{what}: {value!r} is not a whole number from 0 upwards")
    return int(float(value))


def _listed(counts: Any, names: list[str], what: str) -> list[Any]:
    """Counts that are given one by one, in the order of `names`. Otherwise none."""
    listed = list(matched(counts, names, what)) if _is_list(counts) else []
    if _is_list(counts) and len(listed) != len(names):
        raise InputError(f"{what} has {len(listed)} numbers, and needs {len(names)}")
    return listed


def _finished(poll: Poll, seats: Any, at_most: Any, slot: Any, week_of: Any) -> Poll:
    each_slot = [_count(count, "seats") for count in _listed(seats, poll.slots, "seats")]
    limits = _listed(at_most, poll.people, "at_most")
    each_person = [None if kind_of(limit) == "missing" else _count(limit, "at_most") for limit in limits]
    return _core.with_counts(poll, each_slot, each_person, _terms(seats, at_most, slot, week_of))


def read_poll(
    path: FilePath, *, seats: Any = None, at_most: Any = None, slot: Any = None, week_of: Any = None, **options: Any
) -> Poll:
    """Reads any file that `read_cake` or `read_goods` does. The keywords are the flags of `schedule`."""
    data = bytes_in(path)
    later = _is_list(seats) or _is_list(at_most)
    terms = _terms(seats, at_most) if later else _terms(seats, at_most, slot, week_of)
    try:
        poll = _core.read_poll(data, flags_of(options), terms)
    except InputError as error:
        raise type(error)(f"{path}: {error}") from None
    lists = [counts if _is_list(counts) else None for counts in (seats, at_most)]
    return _finished(poll, lists[0], lists[1], slot, week_of) if later else poll


def _times_in(labels: list[Any]) -> Layout | None:
    """Where the slots lie, if their labels are times."""
    if all(kind_of(label) == "number" for label in labels):
        return None
    layout = layout_of(labels)
    return None if layout.axis["kind"] == "labels" else layout


def _has_slots_down(frame: Any) -> bool:
    if kind_of(frame.columns[-1]) in TYPED:
        return False
    labels = [label for label in cells_of(frame.index) if kind_of(label) == kind_of(frame.index[0])]
    return str(frame.index.name).lower() in ("slot", "shift", "day", "hour", "time") or bool(_times_in(labels))


def _answer(cell: Any) -> Any:
    return WORDS.get(str(cell).strip().lower(), cell)


def _table_of(data: Any) -> tuple[list[str], list[Any], list[list[Any]]]:
    """The people, the labels of the slots, and a row of answers for each person."""
    if is_frame(data):
        columns = [map(_answer, cells_of(column)) for _, column in data.items()]
        return names_in(data.index, "people"), cells_of(data.columns), [*map(list, zip(*columns, strict=True))]
    rows: list[dict[Any, Any]] = []
    for name, row in data.items():
        entries = labelled(row)
        if not entries and not is_row(row) and not isinstance(row, Mapping | set | frozenset):
            raise InputError(f'"{name}" needs a dict of answers, or a list of the slots that she accepts')
        accepted = sorted(row, key=str) if isinstance(row, set | frozenset) else row
        rows.append(dict(zip(entries.labels, entries.values, strict=True)) if entries else dict.fromkeys(accepted, 1))
    labels = list(dict.fromkeys(label for row in rows for label in row))
    return names_in(list(data), "people"), labels, [[_answer(row.get(label, 0)) for label in labels] for row in rows]


def _poll_of_table(data: Any, seats: Any) -> tuple[Poll, Any]:
    """The slots go in the order of their times, and so do the seats if they are listed."""
    people, labels, rows = _table_of(data)
    names = names_in(labels, "slots")
    layout = _times_in(labels)
    order = [row for row in layout.rows if row is not None] if layout else list(range(len(labels)))
    if listed := _listed(seats, names, "seats"):
        seats = [listed[k] for k in order]
    goods = _core.goods_of_rows(people, [names[k] for k in order], [[row[k] for k in order] for row in rows])
    if not layout:
        return _core.poll_of(goods), seats
    ends = [Fraction(layout.spell(x)) for x in layout.breaks]
    # A date is one day, and does not last until the next one.
    days = layout.axis["kind"] == "date" and kind_of(labels[0]) in ("date", "text")
    spans = [(ends[c], ends[c] + 1 if days else ends[c + 1]) for c, row in enumerate(layout.rows) if row is not None]
    axis = parse(json.dumps({"axis": layout.axis, "agents": [[1]]}).encode(), "cake")
    return _core.timed_poll(goods, axis, spans, offset_of(labels[0])), seats


def _without_counts(frame: Any, seats: Any, at_most: Any) -> tuple[Any, Any, Any]:
    """The frame with a row for each person, and without the row or the column that each name stands for."""
    named = [name for name in (seats, at_most) if isinstance(name, str)]
    for name in named:
        if name not in frame.index and name not in frame.columns:
            raise InputError(f'no row and no column is called "{name}"')
    rest = frame.drop(index=[n for n in named if n in frame.index], columns=[n for n in named if n in frame.columns])
    if rest.empty:
        raise InputError("there are no answers")
    if isinstance(seats, str):
        down = seats in frame.columns
    else:
        down = at_most in frame.index if isinstance(at_most, str) else _has_slots_down(rest)
    frame, rest = (frame.T, rest.T) if down else (frame, rest)
    if isinstance(at_most, str) and at_most not in frame.columns:
        raise InputError("of seats and at_most, one must be a row and the other a column")
    seats = list(frame.loc[seats, rest.columns]) if isinstance(seats, str) else seats
    return rest, seats, list(frame.loc[rest.index, at_most]) if isinstance(at_most, str) else at_most


def _lists_values(row: Any) -> bool:
    return is_row(row) and not labelled(row) and any(kind_of(_answer(cell)) == "number" for cell in row)


def poll_of(data: Any, seats: Any, at_most: Any, slot: Any, week_of: Any) -> Poll:
    if isinstance(data, str | os.PathLike):
        return read_poll(data, seats=seats, at_most=at_most, slot=slot, week_of=week_of)
    if isinstance(data, Poll):
        if all(term is None for term in (seats, at_most, slot, week_of)):
            return data
        poll = data
    elif isinstance(data, Instance):
        poll = _core.poll_of(data)
    elif is_frame(data):
        frame, seats, at_most = _without_counts(data, seats, at_most)
        poll, seats = _poll_of_table(frame, seats)
    elif isinstance(data, Mapping) and not any(map(_lists_values, data.values())):
        poll, seats = _poll_of_table(data, seats)
    else:
        poll = _core.poll_of(instance_of(data, "goods"))
    return _finished(poll, seats, at_most, slot, week_of)
