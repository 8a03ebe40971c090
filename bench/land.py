"""Times the command on land files, beside a bisection with Shapely, and has Shapely judge what it wrote.

Usage: land.py EQUICUT FILE PARTS
"""

import json
import subprocess
import sys
import time
from typing import Any

import shapely
import shapely.geometry


def bisected(land: Any, parts: int) -> list[Any]:
    """Parts of equal area, by halving across the longer side, as the GIS tools do."""
    if parts == 1:
        return [land]
    bounds = list(land.bounds)
    axis = 0 if bounds[2] - bounds[0] > bounds[3] - bounds[1] else 1
    low, high = bounds[axis], bounds[axis + 2]
    for _ in range(40):
        bounds[axis + 2] = (low + high) / 2
        first = land.intersection(shapely.box(*bounds))
        low, high = (
            (bounds[axis + 2], high) if first.area * parts < land.area * (parts // 2) else (low, bounds[axis + 2])
        )
    return bisected(first, parts // 2) + bisected(land.difference(shapely.box(*bounds)), parts - parts // 2)


def shapes_in(text: str) -> list[Any]:
    return [shapely.geometry.shape(f["geometry"]) for f in json.loads(text)["features"] if f["geometry"]]


def main(command: str, path: str, parts: str) -> None:
    start = time.perf_counter()
    with open(path, encoding="utf-8") as file:
        land = shapely.union_all(shapes_in(file.read()))
    theirs = bisected(land, int(parts))
    middle = time.perf_counter()
    # Both take the coordinates as planar, so that Shapely can measure both.
    arguments = [command, "divide", path, "--equal", parts, "--coordinates", "planar", "--format", "geojson"]
    written = subprocess.run(arguments, capture_output=True, text=True, check=True).stdout
    end = time.perf_counter()
    for name, plots, seconds in (("Shapely", theirs, middle - start), ("Equicut", shapes_in(written), end - middle)):
        error = max(abs(plot.area / land.area - 1 / len(plots)) for plot in plots)
        misplaced = shapely.union_all(plots).symmetric_difference(land).area / land.area
        valid = all(plot.is_valid for plot in plots)
        print(f"{name}: {seconds:.2f} s, shares off by {error:.1e}, misplaced {misplaced:.1e}, valid: {valid}")


if __name__ == "__main__":
    main(*sys.argv[1:])
