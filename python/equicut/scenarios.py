"""Priors, and mechanisms that are Python functions."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from . import _core
from .documents import with_values_aligned
from .errors import InputError
from .instances import bytes_in
from .labels import Labelled, cells_of, entries_of, in_order, is_frame, labelled, matched, names_in
from .lots import lots_returned
from .results import Result
from .values import is_row, spelled


def _type_spec(value: Any) -> Any:
    if isinstance(value, Mapping) and {"values", "points"} & value.keys():
        return {key: _row(part) if key == "values" else spelled(part) for key, part in value.items()}
    return {"values": _row(value)} if is_row(value) or isinstance(value, Mapping | Labelled) else spelled(value)


def _row(values: Any) -> Any:
    """A row keeps its labels until `document_of` has seen those of all agents."""
    entries = labelled(values)
    texts = _core.spell_row(entries.values if entries else in_order(values, "a type"), "a type", [])
    return replace(entries, values=texts) if entries and not entries.is_numbered else texts


def _types_in(types: Any, what: str) -> Labelled:
    if is_frame(types):
        # A row across the columns would turn whole numbers into floats.
        rows = zip(*(cells_of(column) for _, column in types.items()), strict=True)
        return Labelled(list(types.index), [Labelled(list(types.columns), list(row)) for row in rows])
    return entries_of(list(types) if isinstance(types, set | frozenset) else types, what)


def _chances_for(labels: Sequence[Any], probabilities: Any, whose: str) -> list[Any]:
    given = labelled(probabilities)
    if given is None or given.labels == labels:
        return given.values if given else in_order(probabilities, "probabilities")
    return matched(given, [str(label) for label in labels], "probabilities", whose)


def _chances_of(values: list[Any], listed: Labelled | None, probabilities: Any) -> list[Any]:
    """The probabilities have the labels that the values have or, as from `value_counts`, the values as labels."""
    given = labelled(probabilities)
    if given is None or (listed and set(given.labels) == set(listed.labels)):
        return _chances_for(listed.labels if listed else values, probabilities, "the values")
    if given.is_numbered and given.labels != values and set(given.labels) == set(values):
        raise InputError("it is not clear whether the index of probabilities names the values; give a list or a dict")
    return _chances_for(values, given, "the values")


class Prior:
    """An agent's possible types, equally likely by default, and further `reports` that she might lie with.

    A type is a `Density`, or a list, a dict or a Series of heights or of values for the items. In a DataFrame, each
    row is a type.
    """

    def __init__(
        self, types: Iterable[Any], probabilities: Iterable[Any] | None = None, *, reports: Iterable[Any] = ()
    ) -> None:
        listed = _types_in(types, "types")
        specs = [_type_spec(value) for value in listed.values]
        if probabilities is not None:
            chances = list(map(_core.spell, _chances_for(listed.labels, probabilities, "the types")))
            if len(chances) != len(specs):
                raise InputError(f"{len(chances)} probabilities for {len(specs)} types")
            specs = [{**spec, "probability": chance} for spec, chance in zip(specs, chances, strict=True)]
        lies = [_type_spec(value) for value in _types_in(reports, "reports").values]
        self._spec: dict[str, Any] = {"prior": specs, "reports": lies}

    @classmethod
    def permutations(cls, values: Iterable[Any], *, reports: Iterable[Any] = ()) -> Prior:
        """These values in every order."""
        prior = cls((), reports=reports)
        prior._spec["prior"] = spelled({"permutations": values})
        return prior

    @classmethod
    def independent(
        cls,
        cells: int,
        values: Iterable[Any],
        probabilities: Iterable[Any] | None = None,
        *,
        reports: Iterable[Any] = (),
    ) -> Prior:
        """Each cell or item draws one of the values by itself."""
        listed = labelled(values)
        values = listed.values if listed else list(values)
        chances = {} if probabilities is None else {"probabilities": _chances_of(values, listed, probabilities)}
        prior = cls((), reports=reports)
        prior._spec["prior"] = spelled({"independent": {"cells": cells, "values": values, **chances}})
        return prior

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Prior) and self._spec == other._spec

    def __repr__(self) -> str:
        return f"<Prior {json.dumps(self._spec, default=_shown)}>"


def _shown(row: Labelled) -> dict[str, Any]:
    return dict(zip(map(str, row.labels), row.values, strict=True))


class Lottery(list[tuple[Any, Sequence[Any]]]):
    """What a random mechanism returns: pairs of a probability and the agents' lots."""


def lottery_of(
    mechanism: Callable[[list[Any]], Any], names: Sequence[str], reports: Sequence[Any]
) -> list[tuple[Any, list[Any]]]:
    outcome = mechanism(list(reports))
    chances = outcome if isinstance(outcome, Lottery) else [(1, outcome)]
    return [(chance, lots_returned(lots, names)) for chance, lots in chances]


def document_of(scenario: Any, **keys: Any) -> dict[str, Any]:
    """A scenario in its JSON form, with those of `keys` that are not None."""
    if isinstance(scenario, Result | str | os.PathLike):
        try:
            text = scenario.to_json() if isinstance(scenario, Result) else bytes_in(scenario)
            document = dict(json.loads(text, parse_float=str, parse_int=lambda n: int(n) if len(n) < 16 else n))
        except (TypeError, ValueError) as error:
            raise InputError(f"this is no scenario in JSON: {error}") from None
    elif isinstance(scenario, Mapping) and "agents" in scenario:
        document = spelled(with_values_aligned(scenario))
    else:
        given = entries_of(scenario, "the scenario")
        names = [f"agent {i + 1}" for i in given.labels] if given.is_numbered else names_in(given.labels, "agents")
        priors = [prior if isinstance(prior, Prior) else Prior(prior) for prior in given.values]
        agents = [{"name": name, **prior._spec} for name, prior in zip(names, priors, strict=True)]
        document = dict(with_values_aligned({"agents": agents}))
    return document | {key: spelled(value) for key, value in keys.items() if value is not None}


def agents_in(document: Mapping[str, Any]) -> list[str]:
    """The names in a scenario. If it is malformed, it is for the library to say how."""
    agents = document.get("agents")
    entries = [agent if isinstance(agent, Mapping) else {} for agent in agents] if isinstance(agents, list) else []
    return [entry.get("name", f"agent {i + 1}") for i, entry in enumerate(entries)]
