"""The limits and the progress bar of a call."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypedDict, TypeVar

from .errors import warn

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
else:
    Unpack = None  # Annotations are not evaluated, and Python 3.10 lacks it.

T = TypeVar("T")


class Control(TypedDict, total=False):
    """What every long call takes. `memory` is in bytes. `progress` is True for a bar, or takes (task, done, total)."""

    threads: int
    budget: int
    memory: int
    progress: bool | Callable[[str, int, int], None]


def run(control: Control, task: Callable[..., T], /, *arguments: Any, **options: Any) -> T:
    """Calls a task of the library, whose last argument is a dict of its options. The bar is open meanwhile."""
    if unknown := control.keys() - Control.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    progress = control.get("progress") or None
    if progress is not True:
        if progress is not None and not callable(progress):
            warn(f"progress is not used, since {progress!r} is neither True nor a function")
        return task(*arguments, {**options, **control, "progress": progress if callable(progress) else None})
    from tqdm.auto import tqdm

    with tqdm(leave=False) as bar:

        def show(stage: str, done: int, total: int) -> None:
            bar.desc, bar.n, bar.total = stage, done, total or None
            bar.refresh()

        return task(*arguments, {**options, **control, "progress": show})
