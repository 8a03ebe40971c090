"""Whatever has labels is matched by them, and never by position."""

import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Any

from .errors import InputError


def is_pandas(value: Any, kind: str) -> bool:
    """Nobody can hold an object of pandas without having imported it, so we need not import it here."""
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


def is_frame(value: Any) -> bool:
    return hasattr(type(value), "columns")


@dataclass(frozen=True)
class Labelled:
    """A Series or a dict. A dict is `sparse`, which means that it may leave out what is worth 0."""

    labels: list[Any]
    values: list[Any]
    sparse: bool = False

    @property
    def is_numbered(self) -> bool:
        """Whether it has only the labels 0, 1, 2, ... that pandas gives to a plain list."""
        return not self.sparse and is_numbering(self.labels)


def is_numbering(labels: Iterable[Any]) -> bool:
    return all(type(label) is int and label == position for position, label in enumerate(labels))


def labelled(value: Any) -> Labelled | None:
    """Nothing, unless it is a Series or a dict."""
    if isinstance(value, Labelled):
        return value
    if isinstance(value, Mapping):
        return Labelled(list(value), list(value.values()), sparse=True)
    return Labelled(cells_of(value.index), cells_of(value)) if is_pandas(value, "Series") else None


def cells_of(series: Any) -> list[Any]:
    """Of a Series or an Index."""
    # Python's own numbers are read fastest, but a short float would gain digits.
    return list(series.to_numpy()) if series.dtype.kind == "f" else list(series.tolist())


def in_order(values: Any, what: str) -> list[Any]:
    """The entries of a list, an array or the like."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{what}: expected a list, a dict or a Series, and not {values!r}")
    if is_frame(values):
        raise InputError(f"{what}: expected a list, a dict or a Series, and not a DataFrame")
    if isinstance(values, set | frozenset):
        raise InputError(f"{what}: a set has no order, so give a list")
    return list(values)


def quoted(labels: Iterable[Any]) -> str:
    texts = [f'"{label}"' for label in labels]
    return ", ".join(texts[:8]) + (f" and {len(texts) - 8} more" if len(texts) > 8 else "")


def names_in(labels: Iterable[Any], kind: str) -> list[str]:
    """The names of agents or items, which must all differ."""
    names = [str(label) for label in labels]
    if repeated := [name for name, count in Counter(names).items() if count > 1]:
        raise InputError(f"two {kind} have the same name: {quoted(repeated)}")
    return names


def _key(label: Any) -> Any:
    # An hour that comes twice is equal to no moment of another zone, and may be equal to its twin.
    return label.astimezone(timezone.utc) if isinstance(label, datetime) and label.tzinfo else label


def _require_match(place: str, labels: Sequence[Any], keys: Sequence[Any], wanted: Mapping[Any, Any]) -> None:
    counts = Counter(keys)
    if len(counts) == len(keys) and counts.keys() == wanted.keys():
        return
    given = dict(zip(keys, labels, strict=True))
    faults = {
        "missing": [label for key, label in wanted.items() if key not in given],
        "extra": [label for key, label in given.items() if key not in wanted],
        "repeated": [label for key, label in given.items() if counts[key] > 1],
    }
    causes = [f"{fault} {quoted(found)}" for fault, found in faults.items() if found]
    if set(map(str, faults["missing"])) & set(map(str, faults["extra"])):
        causes.append("labels that look alike differ in their type, or are NaN")
    raise InputError(f"{place}: {'; '.join(causes)}")


def matched(given: Any, names: Sequence[str], what: str, whose: str = "the agents") -> list[Any]:
    """An entry for each of the names, in their order. Only what has no labels goes by position."""
    entries = labelled(given)
    if entries is None:
        return in_order(given, what)
    keys = [str(label) for label in entries.labels]
    if entries.is_numbered and set(keys) != set(names):
        return entries.values
    _require_match(f"the labels of {what} do not match {whose}", keys, keys, {name: name for name in names})
    by_name = dict(zip(keys, entries.values, strict=True))
    return [by_name[name] for name in names]


def entries_of(given: Any, what: str) -> Labelled:
    """The entries under their labels. In a list, the Series that have names of their own go by those."""
    if entries := labelled(given):
        return entries
    values = in_order(given, what)
    names = [value.name if is_pandas(value, "Series") else None for value in values]
    # The same column of several tables has one name, and that is nobody's.
    distinct = all(name is not None for name in names) and len(set(names)) == len(names)
    return Labelled(names if distinct else list(range(len(values))), values)


def aligned(owners: Sequence[str], rows: Sequence[Any]) -> tuple[list[Any] | None, list[Any]]:
    """The rows' common labels, if they have any, and each row as a list in that order.

    A row is `Labelled` or plain. The `owners` name the rows in errors.
    """
    tables = [(owner, row) for owner, row in zip(owners, rows, strict=True) if isinstance(row, Labelled)]
    if all(row.is_numbered for _, row in tables):
        return None, [row.values if isinstance(row, Labelled) else row for row in rows]
    if all(row.sparse for _, row in tables) and len(tables) == len(rows):
        labels = list(dict.fromkeys(label for row in rows for label in row.labels))
        return labels, [row.values if row.labels == labels else _filled(row, labels) for row in rows]
    first, model = tables[0]
    wanted = {_key(label): label for label in model.labels}
    result = []
    for owner, row in zip(owners, rows, strict=True):
        if not isinstance(row, Labelled):
            if any(other.labels != model.labels for _, other in tables):
                raise InputError(f"{owner} has no labels, and the others do not have theirs in one order")
            result.append(row)
            continue
        keys = [_key(label) for label in row.labels]
        place = f"the labels of {owner} " + ("must all differ" if row is model else f"do not match those of {first}")
        _require_match(place, row.labels, keys, wanted)
        by_key = dict(zip(keys, row.values, strict=True))
        result.append([by_key[key] for key in wanted])
    return model.labels, result


def _filled(row: Labelled, labels: Sequence[Any]) -> list[Any]:
    given = dict(zip(row.labels, row.values, strict=True))
    return [given.get(label, 0) for label in labels]
