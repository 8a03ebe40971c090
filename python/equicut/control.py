"""The limits and the progress bar of a call."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypedDict

from .errors import InputError

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:
    Unpack = None  # Annotations are not evaluated, and Python 3.10 lacks it.


class Control(TypedDict, total=False):
    """What every long call takes. `memory` is in bytes. `progress` is True for a bar, or takes (task, done, total)."""

    threads: int
    budget: int
    memory: int
    progress: bool | Callable[[str, int, int], None]


@contextmanager
def controlled(control: Control, **options: Any) -> Iterator[dict[str, Any]]:
    """The options as the library takes them, with the bar open meanwhile."""
    if unknown := control.keys() - Control.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    given = {**options, **control, "progress": control.get("progress") or None}
    if given["progress"] is not True:
        if given["progress"] is not None and not callable(given["progress"]):
            raise InputError(f"progress is True, False or a function, and cannot be {given['progress']!r}")
        yield given
        return
    from tqdm.auto import tqdm

    with tqdm(leave=False) as bar:

        def show(task: str, done: int, total: int) -> None:
            bar.desc, bar.n, bar.total = task, done, total or None
            bar.refresh()

        yield {**given, "progress": show}
