"""Fair division in exact arithmetic. Numbers go out as Fractions, or with square roots as `Algebraic`."""

from . import cutting
from ._core import Algebraic, Density, Instance, Poll, Queries, number, sqrt
from ._core import version as _version
from .errors import Error, InputError, IrrationalError, LimitError, SelfCheckError, UnprovableError
from .incentives import Identity, audit, check_identity, neutralise
from .instances import read_cake, read_goods
from .land import LandDivision, check_land, divide_land, read_land
from .polls import read_poll
from .results import (
    Allocation,
    Audit,
    Check,
    Comparison,
    Division,
    Interim,
    Neutralised,
    Parts,
    Proof,
    Result,
    Verification,
)
from .scenarios import Lottery, Prior
from .schedules import Schedule, check_schedule, schedule
from .tasks import allocate, check, compare, divide, interim, perfect, prove, split, verify
from .values import Piece

__version__ = _version
__all__ = [
    "Algebraic",
    "Allocation",
    "Audit",
    "Check",
    "Comparison",
    "Density",
    "Division",
    "Error",
    "Identity",
    "InputError",
    "Instance",
    "Interim",
    "IrrationalError",
    "LandDivision",
    "LimitError",
    "Lottery",
    "Neutralised",
    "Parts",
    "Piece",
    "Poll",
    "Prior",
    "Proof",
    "Queries",
    "Result",
    "Schedule",
    "SelfCheckError",
    "UnprovableError",
    "Verification",
    "allocate",
    "audit",
    "check",
    "check_identity",
    "check_land",
    "check_schedule",
    "compare",
    "cutting",
    "divide",
    "divide_land",
    "interim",
    "neutralise",
    "number",
    "perfect",
    "prove",
    "read_cake",
    "read_goods",
    "read_land",
    "read_poll",
    "schedule",
    "split",
    "sqrt",
    "verify",
]
