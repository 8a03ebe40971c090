"""Protocols on slices. One function runs on real densities, with `run`, and on all densities, with `prove`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from . import _core, control
from ._core import Cake, Condition, Lemma, Mark, Slice, Value
from .control import Control, Unpack
from .lots import entries_in
from .results import Division, Proof
from .tables import instance_of

__all__ = ["Cake", "Condition", "Lemma", "Mark", "Protocol", "Slice", "State", "Value", "prove", "prove_lemma", "run"]

Protocol = Callable[[Cake], Sequence[Slice]]


class State(NamedTuple):
    """What goes into a lemma or comes out of it. Only slices and labels go in."""

    slices: Sequence[Slice]
    labels: Sequence[int] = ()
    values: Sequence[Value] = ()


def run(
    protocol: Protocol,
    instance: Any,
    *,
    start: Iterable[Any] = (),
    story: list[str] | None = None,
    **limits: Unpack[Control],
) -> Division:
    """Runs the protocol on a cake. `start` is what `any_start` gives. `story` gets a line for each step."""
    pieces = [entries_in(piece, "the start") for piece in start]
    return Division(control.run(limits, _core.run_slices, protocol, instance_of(instance, "cake"), pieces, story))


def prove(
    protocol: Protocol,
    agents: int,
    property: str = "",
    *,
    least_share: Any = None,
    smt: bool = False,
    **limits: Unpack[Control],
) -> Proof:
    """Proves for all densities that the protocol meets all that it requires, and gives the property."""
    return Proof(control.run(limits, _core.prove_slices, protocol, agents, property, least_share=least_share, smt=smt))


def prove_lemma(
    lemma: Lemma, agents: int, slices: int, labels: Sequence[int] = (), *, smt: bool = False, **limits: Unpack[Control]
) -> Proof:
    """The same for a lemma by itself, on any `slices` slices and with these labels."""
    return Proof(control.run(limits, _core.prove_lemma, lemma, agents, slices, labels, smt=smt))
