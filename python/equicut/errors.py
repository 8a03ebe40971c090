"""Every error of Equicut is an `Error`. What deserves only a remark is a `UserWarning`."""

import sys
import warnings


class Error(Exception):
    """The base of all."""


class InputError(Error, ValueError):
    """Bad input. The message names the place and the cause."""


class IrrationalError(InputError):
    """A square root, where only rational numbers can be used."""


class UnprovableError(InputError):
    """A protocol that multiplies unknowns, or that is not deterministic."""


class LimitError(Error):
    """The job is over its `budget` or `memory`, or over a fixed limit."""


class SelfCheckError(Error):
    """A result failed its own exact check, which is a fault in Equicut."""


def warn(message: str) -> None:
    """The warning points to the user's own line, however deep in the package it arose."""
    level = 1
    while sys._getframe(level - 1).f_globals.get("__package__") == __package__:
        level += 1
    if message:
        warnings.warn(message, UserWarning, level)
