"""The pieces or bundles that a user gives to `check`, or that her mechanism returns."""

import os
from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import Any

from ._core import Instance
from .errors import InputError
from .instances import bytes_in
from .labels import Labelled, entries_of, in_order, is_frame, is_pandas, labelled, matched, quoted
from .results import Allocation, Division, Result
from .tables import instance_of
from .values import dumps, is_row


def stated(instance: Any, allocation: Any) -> tuple[Instance, str]:
    """The instance, of the kind that the allocation is for, and the allocation in JSON."""
    if isinstance(allocation, Result | str | os.PathLike):
        text = allocation.to_json() if isinstance(allocation, Result) else bytes_in(allocation).decode("utf-8-sig")
    elif isinstance(allocation, Mapping) and allocation.keys() & {"agents", "parts"}:
        text = dumps(allocation)
    else:
        return _stated_as_lots(instance, allocation)
    subject = instance_of(instance, "goods" if '"bundle":' in text else "cake")
    if isinstance(allocation, Division | Allocation):
        # The library would only count the agents, and this names those that differ.
        by_name = allocation.shares if isinstance(allocation, Division) else allocation.bundles
        matched(by_name, subject._names, "the result")
    return subject, text


def _stated_as_lots(instance: Any, allocation: Any) -> tuple[Instance, str]:
    given = _lots_in_frame(allocation) if is_frame(allocation) else entries_of(allocation, "the allocation")
    lots = [entries_in(lot, f'the lot of "{label}"') for label, lot in zip(given.labels, given.values, strict=True)]
    goods = isinstance(instance, Instance) and bool(instance.items)
    goods = goods or any(not is_row(entry) and not isinstance(entry, Mapping) for lot in lots for entry in lot)
    subject = instance_of(instance, "goods" if goods else "cake")
    labels = given.labels
    if is_frame(allocation) and "left" in allocation.columns:
        # An empty piece has no row in such a table.
        absent = [name for name in subject._names if name not in set(map(str, labels))]
        labels, lots = [*labels, *absent], [*lots, *([] for _ in absent)]
    lots = matched(Labelled(labels, lots, given.sparse), subject._names, "the allocation")
    if len(lots) != len(subject._names):
        raise InputError(f"the allocation has {len(lots)} lots for {len(subject._names)} agents")
    if goods:
        lots = _with_items_named(lots, subject.items)
    agents = [{"name": n, "bundle" if goods else "piece": lot} for n, lot in zip(subject._names, lots, strict=True)]
    return subject, dumps({"agents": agents})


def _lots_in_frame(frame: Any) -> Labelled:
    """A table such as `to_pandas` gives. The agents are in its column "agent", or else in its index."""
    agents = list(frame["agent"] if "agent" in frame.columns else frame.index)
    if "bundle" in frame.columns:
        return Labelled(agents, list(frame["bundle"]))
    if not {"left", "right"} <= set(frame.columns):
        raise InputError('an allocation as a DataFrame needs a column "bundle", or the columns "left" and "right"')
    pieces: dict[Any, list[Any]] = {}
    for agent, pair in zip(agents, entries_in(frame, "the allocation"), strict=True):
        pieces.setdefault(agent, []).append(pair)
    return Labelled(list(pieces), list(pieces.values()), sparse=True)


def entries_in(lot: Any, what: str) -> list[Any]:
    """The pairs of ends in a piece, or the items in a bundle."""
    if type(lot) is list and all(type(entry) in (int, tuple) for entry in lot):
        return lot
    if is_frame(lot):
        if not {"left", "right"} <= set(lot.columns):
            raise InputError(f'{what}: a piece as a DataFrame needs the columns "left" and "right"')
        return list(zip(lot["left"].to_numpy(), lot["right"].to_numpy(), strict=True))
    if is_pandas(lot, "Interval"):
        lot = [lot]
    elif (entries := labelled(lot)) and entries.values and all(type(value) is bool for value in entries.values):
        lot = [label for label, chosen in zip(entries.labels, entries.values, strict=True) if chosen]
    elif entries and is_pandas(lot, "Series") and lot.dtype.kind in "iuf" and lot.index.dtype.kind not in "iu":
        raise InputError(f"{what}: it is not clear whether the labels or the numbers of this Series are meant")
    elif not isinstance(lot, Mapping | str | set | frozenset):
        lot = in_order(lot, what)
    return [_entry(entry, what) for entry in lot]


def _entry(entry: Any, what: str) -> Any:
    if is_pandas(entry, "Interval"):
        return entry.left, entry.right
    return matched(entry, ("left", "right"), f"an interval in {what}", "its ends") if labelled(entry) else entry


def _with_items_named(bundles: list[list[Any]], items: Sequence[str]) -> list[list[Any]]:
    """A whole number is an item's index. But a table's items may be labelled by whole numbers too."""
    known = set(items)
    numbers = [entry for bundle in bundles for entry in bundle if _is_whole(entry)]
    are_names = all(str(number) in known for number in numbers)
    # NumPy's integers come out of a table's labels, so only Python's own leave a doubt.
    if are_names and all(type(number) is int and 0 <= number < len(items) for number in numbers):
        for number in numbers:
            if items[number] != str(number):
                raise InputError(
                    f"the allocation: {number} may be the item of that name, or the index of the item "
                    f"{quoted([items[number]])}; give the items' names as strings"
                )
    return [[int(entry) if _is_whole(entry) and not are_names else str(entry) for entry in lot] for lot in bundles]


def _is_whole(entry: Any) -> bool:
    return isinstance(entry, Integral) and not isinstance(entry, bool)


def lots_returned(outcome: Any, names: Sequence[str]) -> list[list[Any]]:
    """What a mechanism or a protocol returned. It may label the lots by the agents' names, or by their indices."""
    if entries := labelled(outcome):
        indices = [str(i) for i in range(len(names))]
        by_index = {str(label) for label in entries.labels} == set(indices)
        outcome = matched(entries, indices if by_index else names, "the lots that were returned")
    elif not is_row(outcome) or is_frame(outcome):
        raise InputError("a mechanism must return a list with a lot for each agent, or a Lottery")
    return [entries_in(lot, "a lot that was returned") for lot in outcome]
