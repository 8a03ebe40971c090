import json
from fractions import Fraction
from pathlib import Path

import equicut as eq
import geopandas
import pytest
import shapely

FARM = Path(__file__).resolve().parents[2] / "examples" / "data" / "farm.geojson"
AGENTS = ["wheat", "grazing", "timber"]


@pytest.mark.parametrize("mechanism", ["plots", "nash", "ia"])
@pytest.mark.filterwarnings("ignore:GeoJSON has to round")
def test_shapely_agrees_with_the_written_plots(mechanism):
    fields = geopandas.GeoDataFrame.from_features(json.loads(FARM.read_text()), crs="EPSG:25832")
    division = eq.divide_land(eq.read_land(fields, agents=AGENTS, values="rates"), mechanism)
    plots = geopandas.GeoDataFrame.from_features(division)
    assert plots.is_valid.all()
    assert plots.area.sum() == pytest.approx(fields.area.sum(), rel=1e-12)
    assert plots.union_all().symmetric_difference(fields.union_all()).area < 1e-6
    for name, share, plot in zip(plots["name"], plots["share"], plots.geometry, strict=True):
        measured = (fields.intersection(plot).area * fields[name]).sum() / (fields.area * fields[name]).sum()
        assert measured == pytest.approx(float(Fraction(share)), abs=1e-9)


def test_a_shapely_polygon_is_divided_exactly():
    land = eq.read_land(shapely.Polygon([(0, 0), (9, 1), (4, 7)]), equal=3, coordinates="planar")
    division = eq.divide_land(land, weights={"agent 3": 2, "agent 1": 1, "agent 2": 1})
    assert list(division.shares.values()) == [Fraction(1, 4), Fraction(1, 4), Fraction(1, 2)]
    assert eq.check_land(land, division, require="partition").status == "holds"
    assert eq.check_land(land, division, require="proportional").status == "fails"
