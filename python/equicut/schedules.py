"""Giving the people of a poll their seats."""

from __future__ import annotations

import html
import os
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core
from .control import Control, Unpack, run
from .instances import bytes_in
from .labels import matched
from .polls import poll_of
from .results import Check, times_of
from .tasks import names_of
from .values import dumps


class Schedule:
    """A poll, scheduled and checked.

    `slots` has each person's slots, `people` each slot's people, and `empty` the slots that have seats left, with
    their number. `reasons` says in sentences why seats stay empty, and why some people have less than others.
    """

    def __init__(self, poll: _core.Poll, core: _core.Schedule) -> None:
        self.poll, self._core = poll, core
        names = poll.slots
        self.slots = {who: [names[s] for s in own] for who, own in zip(poll.people, core.seating, strict=True)}
        self.people: dict[str, list[str]] = {name: [] for name in names}
        for who, own in self.slots.items():
            for name in own:
                self.people[name].append(who)
        left = {name: seats - len(self.people[name]) for name, seats in zip(names, poll.seats, strict=True)}
        self.empty = {name: count for name, count in left.items() if count > 0}
        self.reasons = core.reasons

    def write(self, format: str) -> str:
        """As "text", "json", "csv", "html" or "ics"."""
        return self._core.write(format)

    def to_json(self) -> str:
        return self.write("json")

    def to_pandas(self) -> Any:
        """A row for each seat that is filled. Slots with dates also have a `start` and an `end`."""
        import pandas

        poll, people, names = self.poll, self.poll.people, self.poll.slots
        times = [times_of(poll._axis, *span) if (span := poll._span(s)) else {} for s in range(len(names))]
        seats = sorted((s, p) for p, own in enumerate(self._core.seating) for s in own)
        rows = [{"agent": people[p], "slot": names[s], "value": poll._value(p, s), **times[s]} for s, p in seats]
        return pandas.DataFrame(rows, columns=["agent", "slot", "value", *times[0]])

    def __repr__(self) -> str:
        return self.write("text").rstrip()

    def _repr_html_(self) -> str:
        return f'<iframe srcdoc="{html.escape(self.write("html"))}" width="100%" height="400"></iframe>'


def schedule(
    poll: Any,
    *,
    seats: Any = None,
    at_most: Any = None,
    prefer: str = "total",
    slot: Any = None,
    week_of: Any = None,
    **control: Unpack[Control],
) -> Schedule:
    """Fills the most seats, with the most even loads and then the best values. Nobody gets a slot that she refuses.

    The poll is a path, what `read_poll` gives, a DataFrame, or a dict with each person's answers or accepted slots.
    `seats` and `at_most` are numbers, names of a row or a column, or dicts by slot and by person.
    """
    ready = poll_of(poll, seats, at_most, slot, week_of)
    return Schedule(ready, run(control, _core.schedule, ready, prefer))


def check_schedule(
    poll: Any,
    given: Any,
    require: str | Iterable[str] | None = None,
    *,
    seats: Any = None,
    at_most: Any = None,
    prefer: str = "total",
    slot: Any = None,
    **control: Unpack[Control],
) -> Check:
    """Judges a `Schedule`, a file, or each person's slots in a list or by name. Only the keywords give the terms."""
    ready = poll_of(poll, seats, at_most, slot, None)
    if isinstance(given, Schedule | str | os.PathLike):
        text = given.to_json() if isinstance(given, Schedule) else bytes_in(given).decode("utf-8-sig")
    elif isinstance(given, Mapping) and "agents" in given and "agents" not in ready.people:
        text = dumps(given)
    else:
        text = dumps({"agents": [{"slots": list(own)} for own in matched(given, ready.people, "the schedule")]})
    return Check(run(control, _core.check_schedule, ready, text, prefer, require=names_of(require)))
