"""One function for each command about an instance, a claim or a protocol."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import timedelta
from fractions import Fraction
from functools import partial
from typing import Any

from . import _core
from .control import Control, Unpack, run
from .errors import InputError, warn
from .labels import matched
from .lots import lots_returned, stated
from .results import Allocation, Check, Comparison, Division, Interim, Parts, Proof, Verification
from .tables import instance_of
from .times import SECOND, nanoseconds_in, native

Weights = Iterable[Any] | Mapping[str, Any] | None


def names_of(names: str | Iterable[str] | None) -> list[str] | None:
    return None if names is None else names.split(",") if isinstance(names, str) else [str(name) for name in names]


def _terms(instance: _core.Instance, weights: Weights, slot: Any) -> dict[str, Any]:
    if weights is not None:
        weights = matched(weights, instance._names, "weights")
        if not weights:
            warn("weights is not used, since it is empty")
        for name, weight in zip(instance._names, weights, strict=False):
            try:
                _core.number(weight)
            except InputError as error:
                raise InputError(f'the weight of agent "{name}": {error}') from None
    return {"weights": weights, "slot": width_of(slot)}


def width_of(slot: Any) -> str | None:
    slot = native(slot)
    if isinstance(slot, timedelta):
        slot = f"{Fraction(nanoseconds_in(slot), SECOND)}s"
    if isinstance(slot, str) and not slot:
        warn("slot is not used, since it is empty")
    return slot if slot is None or isinstance(slot, str) else _core.spell(slot)


def divide(
    instance: Any,
    mechanism: str | None = None,
    *,
    weights: Weights = None,
    slot: Any = None,
    split: str | None = None,
    cells: int | None = None,
    seed: int | None = None,
    trace: bool = False,
    within: Any = None,
    **control: Unpack[Control],
) -> Division:
    """Divides a cake, by IA unless a mechanism or a slot is given, and checks the guarantees exactly.

    The instance is a path, a list of rows, a dict by name, an array, or a DataFrame with a column for each agent.
    """
    cake = instance_of(instance, "cake")
    options = {"mechanism": mechanism, "split": split, "cells": cells, "seed": seed, "trace": trace, "within": within}
    division = Division(run(control, _core.divide, cake, **options, **_terms(cake, weights, slot)))
    division.notice = f"{division.notice} {_core.schedule_hint(division._core)}".strip()
    if division._axis and division._axis[3] is None:
        division._axis = (*division._axis[:3], getattr(cake, "_utc_offset", None))
    return division


def allocate(
    instance: Any, mechanism: str | None = None, *, raw: bool = False, **control: Unpack[Control]
) -> Allocation:
    """Allocates goods, by rr-pass unless a mechanism is given. A DataFrame has a row for each agent."""
    return Allocation(run(control, _core.divide, instance_of(instance, "goods"), mechanism=mechanism, raw=raw))


def check(
    instance: Any,
    allocation: Any,
    require: str | Iterable[str] | None = None,
    *,
    weights: Weights = None,
    slot: Any = None,
    **control: Unpack[Control],
) -> Check:
    """Judges a result, a file, or pieces or bundles in a list or by name."""
    subject, text = stated(instance, allocation)
    terms = _terms(subject, weights, slot)
    return Check(run(control, _core.check, subject, allocation=text, require=names_of(require), **terms))


def compare(
    instance: Any, *, goods: bool = False, weights: Weights = None, slot: Any = None, **control: Unpack[Control]
) -> Comparison:
    """Runs every mechanism that applies. Plain data is a cake unless `goods` is set."""
    subject = instance_of(instance, "goods" if goods else "either")
    warn(subject._notice)
    return Comparison(run(control, _core.compare, subject, **_terms(subject, weights, slot)))


def split(
    instance: Any,
    parts: int,
    *,
    agent: str | None = None,
    split: str | None = None,
    cells: int | None = None,
    **control: Unpack[Control],
) -> Parts:
    """Parts of equal length and of equal value to one agent, by default the first."""
    cake = instance_of(instance, "cake")
    return Parts(run(control, _core.split, cake, parts=parts, agent=agent, split=split, cells=cells))


def perfect(instance: Any, parts: int | None = None, *, fewest_cuts: bool = False, **control: Unpack[Control]) -> Parts:
    """Parts that every agent values alike."""
    return Parts(run(control, _core.perfect, instance_of(instance, "cake"), parts=parts, fewest_cuts=fewest_cuts))


def interim(agents: int, items: int, **control: Unpack[Control]) -> Interim:
    """The positional interim allocations of rr-pass."""
    return Interim(run(control, _core.interim, agents, items))


def verify(claims: str | Iterable[str] | None = None, *, scope: int = 1, **control: Unpack[Control]) -> Verification:
    """Checks these statements of the paper, or all, on finite scopes."""
    return Verification(run(control, _core.verify, names_of(claims) or [], scope))


def _pieces_from(protocol: Callable[[_core.Queries], Any], queries: _core.Queries) -> list[list[Any]]:
    return lots_returned(protocol(queries), [f"agent {i + 1}" for i in range(queries.agents)])


def prove(
    protocol: str | Callable[[_core.Queries], Sequence[Any]],
    agents: int,
    property: str = "",
    *,
    least_share: Any = None,
    smt: bool = False,
    **control: Unpack[Control],
) -> Proof:
    """Proves a property for all densities, or refutes it. The protocol is a name, or goes from `Queries` to pieces."""
    if callable(protocol):
        protocol = partial(_pieces_from, protocol)
    return Proof(run(control, _core.prove, protocol, agents, property, least_share=least_share, smt=smt))
