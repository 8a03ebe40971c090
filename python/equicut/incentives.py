"""What lying gains, neutral priors, and the identities behind IA."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from functools import partial
from typing import Any, NamedTuple

from . import _core
from .control import Control, Unpack, run
from .errors import InputError, warn
from .results import Audit, Neutralised
from .scenarios import agents_in, document_of, lottery_of
from .spread import audit_by_agents, audit_by_profiles
from .tasks import names_of
from .values import Number

Mechanism = Callable[[list[Any]], Any]


def _warn_of_ties(ties: str | None, is_ia: bool, split: str | None) -> None:
    if ties is not None and not is_ia:
        warn("ties is not used, since it is a rule of the mechanism ia")
    elif ties == "first" and split == "symmetric":
        warn("ties is not used, since the symmetric split shares tied crumbs")


def audit(
    scenario: Any,
    mechanism: str | Mechanism | None = None,
    *,
    goods: bool = False,
    cake: tuple[Any, Any] | None = None,
    agents: str | Iterable[str] | None = None,
    compute: str | Iterable[str] | None = None,
    all_lies: bool = False,
    seed: int = 0,
    split: str | None = None,
    ties: str | None = None,
    cells: int | None = None,
    report_grid: int | None = None,
    report_heights: Iterable[Any] | None = None,
    executor: Executor | None = None,
    **control: Unpack[Control],
) -> Audit:
    """Finds exactly what each agent gains by lying.

    The scenario is a path, its JSON as a dict, or a `Prior` for each agent, in a list or by name. A mechanism of your
    own takes a list of `Density` and returns a piece for each agent. With `goods` it takes tuples of values, and
    returns lists of the items' indices. An `executor` shares out the work, and leaves the answer as it is.
    """
    own = callable(mechanism)
    document = document_of(
        scenario, mechanism=getattr(mechanism, "__name__", "own") if own else mechanism, cake=cake, ties=ties
    )
    if goods:
        document.setdefault("mechanism", "rr-pass")
    text = json.dumps(document)
    if seed and not all_lies:
        warn("seed is not used without all_lies")
    _warn_of_ties(ties, not own and document.get("mechanism", "ia") == "ia", split or document.get("split"))
    if goods and not own and not _core.is_of_goods(text):
        warn(f"goods is not used, since this scenario has {document['mechanism']} divide a cake")
    report_heights = None if report_heights is None else list(report_heights)
    extras = {"split": split, "cells": cells, "report_grid": report_grid, "report_heights": report_heights}
    options = {"agents": names_of(agents), "compute": names_of(compute), "all_lies": all_lies, "seed": seed, **extras}
    if not callable(mechanism):
        if executor is None:
            return Audit(run(control, _core.audit_named, text, **options))
        return run(control, audit_by_agents, executor, text, **options)
    if given := [name for name, value in extras.items() if value is not None]:
        raise InputError(f"{given[0]} applies to the library's own mechanisms only")
    task = _core.audit_function if executor is None else partial(audit_by_profiles, executor)
    lottery = partial(lottery_of, mechanism, agents_in(document))
    return Audit(run(control, task, text, goods or "items" in document, lottery, **options))


def neutralise(
    scenario: Any,
    method: str = "lp",
    *,
    agents: int | None = None,
    first_agent_only: bool = False,
    **control: Unpack[Control],
) -> Neutralised:
    """Fits the later agents' priors to the listed reports, so that they are neutral for IA."""
    text = json.dumps(document_of(scenario))
    return Neutralised(
        run(control, _core.neutralise, text, method=method, agents=agents, first_agent_only=first_agent_only)
    )


class Identity(NamedTuple):
    """Where it fails, the `holder`'s piece is worth `found` to `measure` after the reports `history`."""

    status: str
    cases: int
    history: list[int] | None = None
    holder: int | None = None
    measure: _core.Density | None = None
    found: Number | None = None
    required: Number | None = None

    def __bool__(self) -> bool:
        return self.status == "holds"


def check_identity(
    scenario: Any,
    identity: str = "expectation",
    mechanism: Mechanism | None = None,
    *,
    split: str | None = None,
    ties: str | None = None,
    measures: Iterable[_core.Density] = (),
    first_agent_only: bool = False,
    **control: Unpack[Control],
) -> Identity:
    """Checks "expectation", "arrival" or "proportional-rounds" on every listed profile, for IA or your own.

    The expectation is that of the cutter's report, of the first agent's types and reports, and of `measures`.
    """
    if mechanism is not None and not callable(mechanism):
        raise InputError(f"mechanism is a function, or None for IA, and cannot be {mechanism!r}")
    if mechanism is not None and split is not None:
        warn("split is not used, since it is a rule of the mechanism ia")
    measures = list(measures)
    if measures and identity != "expectation":
        warn('measures is not used, since it belongs to the identity "expectation"')
    document = document_of(scenario, split=split, ties=ties)
    _warn_of_ties(ties, mechanism is None, document.get("split"))
    lottery = None if mechanism is None else partial(lottery_of, mechanism, agents_in(document))
    options = {"measures": measures, "first_agent_only": first_agent_only}
    return Identity(*run(control, _core.check_identity, json.dumps(document), identity, lottery, **options))
