from pathlib import Path

import equicut as eq

FORMS = Path(__file__).resolve().parents[1] / "cases" / "forms"


def test_each_column_has_a_role():
    roles = eq.read_cake(FORMS / "tally_column.csv").roles
    assert [roles[0], roles[4]] == [(1, "Slot", "axis"), (5, "Count", "left out as a total")]


def test_ranks_become_values(tmp_path):
    (tmp_path / "ranks.csv").write_text("name,a,b,c\nAnn,1,2,3\n")
    assert list(eq.read_goods(tmp_path / "ranks.csv", ranks=True).agents["Ann"]) == [3, 2, 1]
