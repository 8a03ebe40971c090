"""Numbers and pieces, and their spelling in JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

from . import _core

Number: TypeAlias = Fraction | _core.Algebraic


class Piece(tuple[tuple[Number, Number], ...]):
    """Sorted, merged intervals (left, right). It has `|`, `&` and `-`, as a set does."""

    def __new__(cls, intervals: Iterable[Sequence[Any]] = ()) -> Piece:
        return super().__new__(cls, _core.merge(intervals))

    @property
    def length(self) -> Number:
        return sum((right - left for left, right in self), Fraction())

    def __or__(self, other: Piece) -> Piece:
        return Piece([*self, *other])

    def __sub__(self, other: Piece) -> Piece:
        return _core.subtract(self, other)

    def __and__(self, other: Piece) -> Piece:
        return self - (self - other)

    def __repr__(self) -> str:
        return "Piece(" + ", ".join(f"[{_core.spell(left)}, {_core.spell(right)}]" for left, right in self) + ")"


def is_row(value: Any) -> bool:
    """Whether it is a list, a tuple, an array or the like."""
    return isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping)


def spelled(value: Any) -> Any:
    """The same structure, with every number as its exact text."""
    if value is None or isinstance(value, str | bool) or (isinstance(value, int) and abs(value) < 2**53):
        return value
    if isinstance(value, _core.Density):
        return {"points": spelled(value.points)}
    if isinstance(value, Mapping):
        return {str(key): spelled(item) for key, item in value.items()}
    return [spelled(item) for item in value] if is_row(value) else _core.spell(value)


def dumps(value: Any) -> str:
    return json.dumps(spelled(value))
