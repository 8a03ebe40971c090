"""What the calls give. Each class declares its fields, and the library fills them."""

from __future__ import annotations

import html
import json
from functools import cached_property
from typing import Any, NamedTuple

from . import _core
from .errors import InputError, warn
from .times import Calendar
from .values import Number, Piece

# The page of a larger result takes long to write, and would make up most of the pickle.
LONGEST_JSON_WITH_HTML = 20_000


class Snapshot:
    """The texts of a result. They stand in for the library's own object, which cannot be pickled."""

    def __init__(self, texts: dict[str, str]) -> None:
        self.texts, self.formats = texts, list(texts)

    def write(self, format: str) -> str:
        if format not in self.texts:
            raise InputError(f"a result that was pickled has only the formats {', '.join(self.texts)}")
        return self.texts[format]


class Result:
    """The repr is the command's text, followed by the `notice` if there is one. A notebook shows the picture."""

    notice: str = ""

    def __init__(self, core: _core.Result) -> None:
        self._core: Any = core
        vars(self).update(core.fields())
        # The notices of the others say that a part of the input was not used as the caller may think.
        if not isinstance(self, Check | Neutralised):
            warn(self.notice)

    def write(self, format: str) -> str:
        """As "text", "json" or, for some results, "csv", "svg" or "html"."""
        return str(self._core.write(format))

    def to_json(self) -> str:
        """Exactly what the command writes."""
        return self.write("json")

    def to_pandas(self) -> Any:
        """A DataFrame. Its numbers stay exact."""
        import pandas

        return pandas.DataFrame(self._records())

    def _records(self) -> list[Any]:
        """A result that has no rows of its own shows its JSON as one row."""
        return [{key: value for key, value in json.loads(self.to_json()).items() if key != "format"}]

    def __repr__(self) -> str:
        return f"{self.write('text').rstrip()}\n\n{self.notice}".rstrip()

    def _repr_svg_(self) -> str | None:
        return self.write("svg") if "svg" in self._core.formats else None

    def __getstate__(self) -> dict[str, Any]:
        texts = {name: self.write(name) for name in self._core.formats if name != "html"}
        if "html" in self._core.formats and len(texts["json"]) <= LONGEST_JSON_WITH_HTML:
            texts["html"] = self.write("html")
        return {**vars(self), "_core": Snapshot(texts)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if hasattr(old := self._core, "outcome"):
            from .old_pickles import fields_of

            vars(self).update(fields_of(type(self).__name__, old.write("json"), old.outcome), notice=old.notice)


def _rows(key: str, entries: dict[str, Any]) -> list[Any]:
    return [{key: name, **entry._asdict()} for name, entry in entries.items()]


def times_of(axis: tuple[int, bool, str, int | None] | None, left: Number, right: Number) -> dict[str, Any]:
    """The columns that a stretch has in a DataFrame, if its axis has dates."""
    return {"start": Calendar(*axis).timestamp(left), "end": Calendar(*axis).timestamp(right)} if axis else {}


class Finding(NamedTuple):
    """It is true only if the property was shown to hold. `holds` is None if that is undecided."""

    holds: bool | None
    explanation: str
    witness: Any

    def __bool__(self) -> bool:
        return self.holds is True


class Offer(NamedTuple):
    """A step of IA. The cutter splits her piece into crumbs, and the chooser takes `taken` from those at `picks`."""

    cutter: str
    chooser: str
    crumbs: list[Piece]
    picks: list[int]
    taken: Piece


class Division(Result):
    """A cake, divided. `findings` has the guarantees that were checked.

    Only a market has `prices`, a lottery a `seed`, and a protocol `queries`. IA has a `trace` if it was asked for.
    On slopes, "optimal-envy-free" has a `bound` on the total share that it misses.
    """

    mechanism: str
    shares: dict[str, Number]
    findings: dict[str, Finding]
    seed: int | None
    queries: int | None
    trace: list[Offer] | None
    bound: Number | None = None
    _axis: tuple[int, bool, str, int | None] | None = None

    @cached_property
    def pieces(self) -> dict[str, Piece]:
        return dict(self._core.pieces())

    @cached_property
    def prices(self) -> dict[tuple[Number, Number], Number]:
        return dict(self._core.prices())

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "pieces": self.pieces, "prices": self.prices}

    def _records(self) -> list[Any]:
        return [
            {
                "agent": name,
                "left": left,
                "right": right,
                "share": self.shares[name],
                **times_of(self._axis, left, right),
            }
            for name, piece in self.pieces.items()
            for left, right in piece
        ]


class Allocation(Result):
    """Goods, allocated. `bundles` has the names of each agent's items, and `findings` what was checked."""

    mechanism: str
    bundles: dict[str, list[str]]
    utilities: dict[str, Number]
    findings: dict[str, Finding]

    def _records(self) -> list[Any]:
        return [
            {"agent": name, "bundle": items, "utility": self.utilities[name]} for name, items in self.bundles.items()
        ]

    def _repr_html_(self) -> str | None:
        if "html" not in self._core.formats:
            return None
        return f'<iframe srcdoc="{html.escape(self.write("html"))}" width="100%" height="400"></iframe>'


class Parts(Result):
    """Parts of a cake that belong to nobody."""

    parts: list[Piece]

    def _records(self) -> list[Any]:
        return [{"part": r, "left": left, "right": right} for r, part in enumerate(self.parts) for left, right in part]


class Check(Result):
    """What was found of an allocation. The required properties have the `status` "holds", "fails" or "undecided"."""

    properties: dict[str, Finding]
    status: str

    def _records(self) -> list[Any]:
        return _rows("property", self.properties)


class Performance(NamedTuple):
    """How one mechanism did."""

    least_share: Number
    total_share: Number
    greatest_envy: Number
    shortest_interval: Number | None
    cuts: int | None
    queries: int | None
    seconds: float
    properties: dict[str, Finding]


class Comparison(Result):
    """Every mechanism on one instance. `skipped` says why each of the others did not run."""

    mechanisms: dict[str, Performance]
    skipped: dict[str, str]

    def _records(self) -> list[Any]:
        return _rows("mechanism", self.mechanisms)


class Lie(NamedTuple):
    """An agent of this `type` gets `lying` for her `report`, and `truthful` for the truth."""

    type: _core.Density | tuple[Number, ...]
    report: _core.Density | tuple[Number, ...]
    truthful: Number
    lying: Number


class AgentAudit(NamedTuple):
    """The most that she gains by lying: in expectation, and against any one profile. None is not computed."""

    bic_gain: Number | None
    dsic_gain: Number | None
    neutral: bool | None
    covers: str
    bic_lie: Lie | None
    dsic_lie: Lie | None


class Audit(Result):
    """What lying gains."""

    agents: dict[str, AgentAudit]

    def _records(self) -> list[Any]:
        return _rows("agent", self.agents)


class Neutralised(Result):
    """A scenario with neutral priors, which `audit` takes, or the certificate that there is none."""

    found: bool


class Interim(Result):
    """The chance that rr-pass gives each agent her item of each rank."""

    positional: list[list[Number]]

    def _records(self) -> list[Any]:
        return self.positional


class Claim(NamedTuple):
    """A statement of the paper, and what was shown of it."""

    status: str
    cases: int
    statement: str
    scope: str


class Verification(Result):
    """The paper's statements, by their ids."""

    claims: dict[str, Claim]
    all_stand: bool

    def _records(self) -> list[Any]:
        return _rows("claim", self.claims)


class ProvedLemma(NamedTuple):
    name: str
    agents: int
    labels: list[int]
    paths: int
    smt: str


class Proof(Result):
    """`status` is "proved", "refuted" or "undecided". `smt` is the question in SMT-LIB 2, if it was asked for.

    A proof rests on `lemmas`, and `main_smt` is the question without theirs. A counterexample to a protocol on slices
    has a `story`, which ends with the fault. It may have a `start`, and be about a `failed_lemma`.
    """

    status: str
    paths: int
    explanation: str
    smt: str
    counterexample: _core.Instance | None
    # Older pickles lack these.
    lemmas: tuple[ProvedLemma, ...] = ()
    main_smt: str = ""
    failed_lemma: str = ""
    start: tuple[Piece, ...] = ()
    story: tuple[str, ...] = ()
