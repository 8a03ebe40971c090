"""An index as the axis of a cake. Its labels are taken by their type."""

from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from numbers import Integral, Real
from typing import Any

from . import _core, calendars, layouts
from .errors import InputError
from .labels import is_pandas, quoted
from .layouts import Layout
from .times import HOUR, Clock, in_utc, nanoseconds_in, native
from .values import Number

TYPED = {"date", "duration", "period", "interval"}


def kind_of(label: Any) -> str:
    label = native(label)
    if label is None or type(label).__name__ == "NAType" or label != label:
        return "missing"
    if isinstance(label, date | timedelta):
        return "date" if isinstance(label, date) else "duration"
    if isinstance(label, Real | Decimal | _core.Algebraic) and not isinstance(label, bool):
        return "number"
    return "period" if is_pandas(label, "Period") else "interval" if is_pandas(label, "Interval") else "text"


def step_of(index: Any) -> Any:
    """The frequency of a DatetimeIndex. Filtering and loading lose it, so month ends get theirs back."""
    if not is_pandas(index, "DatetimeIndex"):
        return None
    if index.freq is None and not index.is_month_end.all():
        inferred = type(index)(index.sort_values(), freq="infer").freq
        return inferred if type(inferred).__name__.endswith("End") else None
    return index.freq


def layout_of(labels: Sequence[Any], step: Any = None) -> Layout:
    """`step` is what `step_of` gives for the index."""
    if not labels:
        raise InputError("there are no values")
    labels = [native(label[0] if isinstance(label, tuple) and len(label) == 1 else label) for label in labels]
    examples = {kind_of(label): row for row, label in reversed(list(enumerate(labels)))}
    if "missing" in examples and examples.keys() - {"missing", "text"}:
        raise InputError(f"the index: row {examples['missing'] + 1} has no label")
    if len(examples) > 1 and examples.keys() & TYPED:
        mixed = [labels[row] for row in sorted(examples.values())]
        raise InputError(f"the index: {quoted(mixed)} are not of one kind")
    match list(examples):
        case ["date"]:
            return calendars.of_moments(labels, step)
        case ["period"]:
            ends = [in_utc(period.start_time) for label in labels for period in (label, label + 1)]
            return calendars.of_spans(labels, Clock.of([labels[0].start_time]), ends)
        case ["duration"]:
            return layouts.of_starts(labels, [nanoseconds_in(label) for label in labels], {"kind": "clock"}, HOUR)
        case ["interval"]:
            return _of_intervals(labels)
        case ["number"] if not all(isinstance(n, Integral) and 19000101 <= int(n) <= 21001231 for n in labels):
            return _of_numbers(labels)
    _refuse_hidden_widths(labels)
    return layouts.of_texts([str(label) for label in labels])


def _position(value: Any, label: Any) -> Number:
    try:
        return _core.number(value)
    except InputError as error:
        raise InputError(f"the index: {quoted([label])}: {error}") from None


def _of_numbers(labels: Sequence[Any]) -> Layout:
    starts = [_position(label, label) for label in labels]
    # Numbers that are out of order may as well be the names of the rows.
    for row in range(1, len(starts)):
        if starts[row] < starts[row - 1]:
            raise InputError(
                f"the index: {quoted([labels[row]])} comes after {quoted([labels[row - 1]])}; use sort_index() if "
                "these are positions, or reset_index(drop=True) for equal cells in this order"
            )
    return layouts.of_starts(labels, starts, {"kind": "number"}, 1)


def _of_intervals(labels: Sequence[Any]) -> Layout:
    ends = [end for label in labels for end in (label.left, label.right)]
    kinds = {kind_of(end) for end in ends}
    if len(kinds) > 1:
        raise InputError("the index: the intervals are not of one kind")
    if kinds == {"date"}:
        layout = calendars.of_spans(labels, Clock.of(ends), [in_utc(end) for end in ends])
    else:
        timed = kinds == {"duration"}
        at = [nanoseconds_in(end) if timed else _position(end, labels[i // 2]) for i, end in enumerate(ends)]
        spans = list(zip(at[::2], at[1::2], strict=True))
        layout = layouts.of_spans(labels, spans, {"kind": "clock" if timed else "number"}, HOUR if timed else 1)
    # [1, 10] before [11, 20] may be ten whole units, or nine and a gap.
    gaps = [row is None for row in layout.rows]
    if all(label.closed == "both" for label in labels) and len(labels) > 1 and sum(gaps) == len(labels) - 1:
        raise InputError(
            f"the index: it is not clear whether {quoted(labels[:1])} includes a last unit, or is followed by a gap; "
            'give intervals with closed="left"'
        )
    return layout


def _refuse_hidden_widths(labels: Sequence[Any]) -> None:
    """The rows of a MultiIndex are equal cells, which would be wrong if its last level says otherwise."""
    if not all(isinstance(label, tuple) and label and kind_of(label[-1]) in TYPED for label in labels):
        return
    layout = layout_of(list(dict.fromkeys(label[-1] for label in labels)))
    cells = zip(layout.rows, pairwise(layout.breaks), strict=True)
    if len({right - left for row, (left, right) in cells if row is not None}) > 1:
        raise InputError(
            "the index: the rows of a MultiIndex are equal cells, but its last level has unequal widths; "
            "keep one level with droplevel(), or use reset_index(drop=True) for equal cells"
        )
