"""An audit's work as tasks for any executor. The exact sums are the library's, so the answer is the same."""

import json
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from itertools import chain
from typing import Any

from . import _core
from .errors import warn
from .results import Audit, Snapshot
from .scenarios import agents_in

MOST_TASKS = 256


def _gather(executor: Executor, work: Callable[[Any], Any], tasks: Sequence[Any], options: dict[str, Any]) -> list[Any]:
    futures = [executor.submit(work, task) for task in tasks]
    try:
        results = []
        for future in futures:
            results.append(future.result())
            if options["progress"]:
                options["progress"]("tasks", len(results), len(futures))
        return results
    finally:
        for future in futures:
            future.cancel()


def _outcomes(mechanism: Callable[..., Any], profiles: list[tuple[Any, ...]]) -> list[Any]:
    return [mechanism(profile) for profile in profiles]


def audit_by_profiles(
    executor: Executor, scenario: str, goods: bool, mechanism: Callable[..., Any], options: dict[str, Any]
) -> _core.Result:
    """The workers run the mechanism on every listed profile. A search for further lies runs here."""
    known: dict[tuple[Any, ...], Any] = {}

    def rehearse(reports: list[Any]) -> Any:
        known[tuple(reports)] = None
        return [(1, [[]] * len(reports))]

    # A rehearsal that hands out nothing shows which profiles are needed, and refuses bad input before any is sent.
    _core.audit_function(scenario, goods, rehearse, options | {"all_lies": False, "progress": None})
    listed = list(known)
    batches = [listed[start::MOST_TASKS] for start in range(min(MOST_TASKS, len(listed)))]
    outcomes = _gather(executor, partial(_outcomes, mechanism), batches, options)
    known.update(zip(chain(*batches), chain(*outcomes), strict=True))
    return _core.audit_function(scenario, goods, lambda said: known.get(tuple(said)) or mechanism(said), options)


def _one_agent(scenario: str, options: dict[str, Any], name: str) -> tuple[dict[str, Any], str, str]:
    result = _core.audit_named(scenario, options | {"agents": [name]})
    return result.fields(), result.write("json"), result.write("text")


def audit_by_agents(executor: Executor, scenario: str, options: dict[str, Any]) -> Audit:
    """For the library's own mechanisms, whose auditors share work among one agent's profiles."""
    names = options["agents"] or agents_in(json.loads(scenario))
    if not names:
        return Audit(_core.audit_named(scenario, options))
    parts = _gather(executor, partial(_one_agent, scenario, options | {"progress": None}), names, options)
    documents = [json.loads(document) for _, document, _ in parts]
    # The note on coverage is that of the agent of whom least was shown.
    weakest = min(documents, key=lambda d: ("searched", "listed", "all").index(d["agents"][0]["covers"]))
    merged = weakest | {"agents": [document["agents"][0] for document in documents]}
    if left_out := sorted({part for document in documents for part in document.get("left_out", [])}):
        merged["left_out"] = left_out
    whole = Audit.__new__(Audit)
    whole._core = Snapshot({"json": json.dumps(merged, indent=2), "text": "\n".join(text for *_, text in parts)})
    whole.agents = {name: found for fields, *_ in parts for name, found in fields["agents"].items()}
    whole.notice = parts[0][0]["notice"]
    warn(whole.notice)
    return whole
