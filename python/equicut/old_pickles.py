"""Pickles of version 1.0 hold a result as its texts, and not as its fields. So those are read from its JSON."""

from __future__ import annotations

import json
from typing import Any

from . import _core, results
from .instances import parse
from .values import Piece


def _findings(entries: dict[str, Any]) -> dict[str, results.Finding]:
    return {
        name: results.Finding(e["holds"], e.get("explanation", ""), e.get("witness")) for name, e in entries.items()
    }


def _performance(row: Any) -> results.Performance:
    numbers = {name: row[name] and _core.number(row[name]) for name in results.Performance._fields[:4]}
    fields = {**row, **numbers, "properties": _findings(row["properties"])}
    return results.Performance._make(fields[name] for name in results.Performance._fields)


def _audit(row: Any, cake: Any) -> results.AgentAudit:
    def agent(spec: Any) -> Any:
        if cake is None:
            return tuple(map(_core.number, spec["values"]))
        if "points" in spec:
            return _core.Density.polyline(spec["points"])
        return _core.Density.steps(spec["values"], cake, spec.get("breaks"))

    def lie(w: Any) -> Any:
        return w and results.Lie(agent(w["type"]), agent(w["lie"]), *map(_core.number, (w["truthful"], w["lying"])))

    bic, dsic = (_core.number(row[name]) if name in row else None for name in ("bic_gain", "dsic_gain"))
    lies = lie(row.get("bic_witness")), lie(row.get("dsic_witness"))
    return results.AgentAudit(bic, dsic, row.get("neutral"), row["covers"], *lies)


def fields_of(kind: str, text: str, outcome: str) -> dict[str, Any]:
    """The fields that a result of this class had in that version."""
    document = json.loads(text)
    agents, rows = document.get("agents"), document.get("mechanisms")
    readers: dict[str, Any] = {
        "Division": lambda: {
            **{name: document.get(name) for name in ("mechanism", "seed")},
            "pieces": {agent["name"]: Piece(agent["piece"]) for agent in agents},
            "prices": {Piece([p["interval"]])[0]: _core.number(p["price"]) for p in document.get("prices", [])},
        },
        "Allocation": lambda: {"utilities": {agent["name"]: _core.number(agent["utility"]) for agent in agents}},
        "Parts": lambda: {"parts": [Piece(part) for part in document["parts"]]},
        "Check": lambda: {"properties": _findings(document["properties"]), "status": outcome},
        "Comparison": lambda: {
            "mechanisms": {row["name"]: _performance(row) for row in rows if "skipped" not in row},
            "skipped": {row["name"]: row["skipped"] for row in rows if "skipped" in row},
        },
        "Audit": lambda: {"agents": {row["name"]: _audit(row, document.get("cake")) for row in agents}},
        "Neutralised": lambda: {"found": outcome == "holds"},
        "Interim": lambda: {"positional": [list(map(_core.number, row)) for row in document["positional"]]},
        "Verification": lambda: {
            "claims": {c["id"]: results.Claim._make(map(c.get, results.Claim._fields)) for c in document["claims"]},
            "all_stand": outcome == "holds",
        },
        "Proof": lambda: {
            "counterexample": (c := document.get("counterexample")) and parse(json.dumps(c).encode(), "cake")
        },
    }
    return dict(readers[kind]())
