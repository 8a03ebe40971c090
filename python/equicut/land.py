"""Dividing land. It comes as a GeoJSON file, a dict, or anything with `__geo_interface__`."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from typing import Any

from . import _core
from .control import Control, Unpack, run
from .errors import InputError, warn
from .instances import bytes_in
from .labels import matched
from .results import Check
from .tasks import Weights, names_of


def _geojson(source: Any) -> str:
    """A float counts as the shortest decimal that stands for it, as it does in a file."""
    if isinstance(source, str | os.PathLike):
        return bytes_in(source).decode("utf-8-sig", errors="replace")
    try:
        return json.dumps(getattr(source, "__geo_interface__", source), allow_nan=False, default=str)
    except (TypeError, ValueError) as error:
        raise InputError(f"this is no GeoJSON: {error}") from None


def read_land(
    source: Any,
    *,
    agents: str | Iterable[str] | None = None,
    values: str | None = None,
    equal: int | None = None,
    coordinates: str | None = None,
    fill: Any = None,
) -> _core.Land:
    """The keywords are the command's flags. A GeoDataFrame's `crs` says whether its coordinates are planar."""
    if coordinates is None and hasattr(crs := getattr(source, "crs", None), "is_geographic"):
        coordinates = "lonlat" if getattr(crs, "is_geographic", True) else "planar"
    words = {"values": values, "equal": equal, "coordinates": coordinates, "fill": fill}
    flags = {f"--{name}": [str(word)] for name, word in words.items() if word is not None}
    if names := names_of(agents):
        flags["--agents"] = names
    return _core.read_land(_geojson(source), flags)


class LandDivision:
    """Land, divided and checked. `GeoDataFrame.from_features` takes it, and a notebook shows the map."""

    def __init__(self, core: _core.Plots, names: list[str]) -> None:
        self._core = core
        self.mechanism = core.mechanism
        self.shares = dict(zip(names, core.shares, strict=True))

    def write(self, format: str) -> str:
        """As "text", "json", "geojson", "svg" or "html"."""
        text, notice = self._core.write(format)
        warn(notice)
        return text

    def to_json(self) -> str:
        return self.write("json")

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return dict(json.loads(self.write("geojson")))

    def __repr__(self) -> str:
        return self.write("text").rstrip()

    def _repr_svg_(self) -> str:
        return self.write("svg")


def _weights(land: _core.Land, weights: Weights) -> Any:
    return None if weights is None else matched(weights, land.names, "weights")


def divide_land(
    land: _core.Land,
    mechanism: str | None = None,
    *,
    weights: Weights = None,
    direction: Any = None,
    split: str | None = None,
    seed: int | None = None,
    **control: Unpack[Control],
) -> LandDivision:
    """Divides what `read_land` has read, into compact plots unless a mechanism is given."""
    options = {"mechanism": mechanism, "direction": direction, "split": split, "seed": seed}
    return LandDivision(run(control, _core.divide_land, land, **options, weights=_weights(land, weights)), land.names)


def check_land(
    land: _core.Land,
    plots: Any,
    *,
    require: str | Iterable[str] | None = None,
    weights: Weights = None,
    **control: Unpack[Control],
) -> Check:
    """Judges anyone's plots. A `LandDivision` is judged exactly, and not as its GeoJSON rounds it."""
    text = plots.to_json() if isinstance(plots, LandDivision) else _geojson(plots)
    return Check(run(control, _core.check_land, land, text, require=names_of(require), weights=_weights(land, weights)))
