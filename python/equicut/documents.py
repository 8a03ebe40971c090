"""Rows with labels inside the JSON form of an instance or a scenario."""

from collections.abc import Callable, Mapping
from typing import Any

from .axes import TYPED, kind_of, layout_of
from .errors import InputError
from .labels import Labelled, aligned, labelled, matched


def with_values_aligned(document: Mapping[str, Any]) -> Mapping[str, Any]:
    """JSON knows a value only by its position, so every row with labels is put into one order."""
    owners: list[str] = []
    rows: list[Any] = []

    def note(owner: str, row: Any) -> None:
        owners.append(owner)
        rows.append(labelled(row) or row)

    _with_rows(document, note)
    if not any(isinstance(row, Labelled) for row in rows):
        return document
    if "items" in document:
        items = [str(item) for item in document["items"]]
        rows = [matched(row, items, owner, "the items") for owner, row in zip(owners, rows, strict=True)]
    else:
        labels, rows = aligned(owners, rows)
        if labels and any(kind_of(label) in TYPED for label in labels):
            layout = layout_of(labels)
            if not layout.is_even:
                raise InputError(f"{owners[0]}: these values lie on equal cells, but the index has unequal ones")
            rows = [[0 if r is None else row[r] for r in layout.rows] for row in rows]
    remaining = iter(rows)
    return _with_rows(document, lambda _owner, _row: next(remaining))


def _with_rows(document: Mapping[str, Any], change: Callable[[str, Any], Any]) -> Mapping[str, Any]:
    """A copy, in which `change` has replaced the values of each agent, type and report."""

    def entry(owner: str, spec: Any) -> Any:
        if not isinstance(spec, Mapping):
            return change(owner, spec) if labelled(spec) else spec
        result = {**spec, "values": change(owner, spec["values"])} if "values" in spec else dict(spec)
        for key, kind in ("prior", "type"), ("reports", "report"):
            if isinstance(spec.get(key), list | tuple):
                result[key] = [entry(f"{owner}, {kind} {k + 1}", one) for k, one in enumerate(spec[key])]
        return result

    agents = document["agents"]
    if not isinstance(agents, list | tuple) or not all(isinstance(agent, Mapping) for agent in agents):
        return document
    named = ((f'agent "{agent.get("name", i + 1)}"', agent) for i, agent in enumerate(agents))
    return {**document, "agents": [entry(owner, agent) for owner, agent in named]}
