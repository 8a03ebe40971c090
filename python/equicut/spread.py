"""An audit's work as tasks for any executor. The exact sums are the library's, so the answer is the same."""

from __future__ import annotations

import itertools
import json
from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from typing import Any

from . import _core
from .results import Audit, Snapshot
from .scenarios import agents_in

MOST_TASKS = 256


class _NeedsOutcomes(Exception):
    pass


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


def _outcomes(task: tuple[Callable[..., Any], list[tuple[Any, ...]]]) -> list[Any]:
    mechanism, profiles = task
    return [mechanism(profile) for profile in profiles]


def _one_agent(task: tuple[str, dict[str, Any]]) -> tuple[str, str]:
    result = _core.audit_named(*task)
    return result.write("json", {}), result.write("text", {})


def audit_by_profiles(
    executor: Executor, scenario: str, goods: bool, mechanism: Callable[..., Any], options: dict[str, Any]
) -> Audit:
    """The workers run the mechanism on every listed profile. A search for further lies runs here.

    The mechanism returns its outcomes with their probabilities, as `lottery_of` does.
    """

    def stop(reports: list[Any]) -> None:
        raise _NeedsOutcomes

    # Bad input, or a job over the budget, is refused before anything is sent.
    try:
        return Audit(_core.audit_function(scenario, goods, stop, options))
    except _NeedsOutcomes:
        pass
    agents = _core.messages(scenario, goods)
    profiles: dict[tuple[Any, ...], None] = {}
    for liar in options["agents"] or [name for name, _, _ in agents]:
        choices = (messages if name == liar else messages[:types] for name, types, messages in agents)
        profiles.update(dict.fromkeys(itertools.product(*choices)))
    listed = list(profiles)
    batches = [listed[start::MOST_TASKS] for start in range(min(MOST_TASKS, len(listed)))]
    outcomes = _gather(executor, _outcomes, [(mechanism, batch) for batch in batches], options)
    known = dict(zip(itertools.chain(*batches), itertools.chain(*outcomes), strict=True))

    def look_up(reports: list[Any]) -> Any:
        return known.get(tuple(reports)) or mechanism(reports)

    return Audit(_core.audit_function(scenario, goods, look_up, options))


def audit_by_agents(executor: Executor, scenario: str, options: dict[str, Any]) -> Audit:
    """For the library's own mechanisms, whose auditors share work among one agent's profiles."""
    names = options["agents"] or agents_in(json.loads(scenario))
    if not names:
        return Audit(_core.audit_named(scenario, options))
    parts = _gather(
        executor, _one_agent, [(scenario, options | {"agents": [name], "progress": None}) for name in names], options
    )
    documents = [json.loads(document) for document, _ in parts]
    # The note on coverage is that of the agent of whom least was shown.
    weakest = min(documents, key=lambda d: ("searched", "listed", "all").index(d["agents"][0]["covers"]))
    merged = weakest | {"agents": [document["agents"][0] for document in documents]}
    if left_out := sorted({part for document in documents for part in document.get("left_out", [])}):
        merged["left_out"] = left_out
    return Audit(Snapshot({"json": json.dumps(merged, indent=2), "text": "\n".join(text for _, text in parts)}))
