"""A keyword is used, refused or named in a warning. It is never dropped in silence."""

from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import equicut as eq
import numpy as np
import pytest
from dateutil import tz

DAY = Path(__file__).resolve().parents[2] / "examples/data/machine_time.csv"
PRIORS = [eq.Prior.permutations([1, 2])] * 2
ROWS = [[1, 2], [2, 1]]


def halves(reports):
    return [[(0, 0.5)], [(0.5, 1)]][: len(reports)]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: eq.divide(ROWS, weights="12"), "weights: expected a list"),
        (lambda: eq.divide(ROWS, "nash", seed=1), "seed"),
        (lambda: eq.allocate(ROWS, raw=True), "raw"),
        (lambda: eq.compare(ROWS, goods=True, weights=[1, 2]), "weights"),
        (lambda: eq.check(ROWS, [[0], [1]], weights=[1, 2]), "weights"),
        (lambda: eq.audit(PRIORS, halves, split="window"), "split"),
        (lambda: eq.check_identity(PRIORS, mechanism="nash"), "mechanism"),
        (lambda: eq.Density.steps([1], cake=(0, 2), breaks=[0, 1]), "but the cake"),
        (lambda: eq.read_cake(DAY, polyline="no"), "True or False"),
        (lambda: eq.read_cake(DAY, first=[1, 2]), "one value"),
        (lambda: eq.read_cake(DAY, missing={"-1": 0}), "dict"),
    ],
)
def test_an_option_that_cannot_apply_is_refused(call, words):
    with pytest.raises(eq.InputError, match=words):
        call()


@pytest.mark.parametrize(
    ("call", "name", "value"),
    [
        (partial(eq.divide, ROWS), "weights", []),
        (partial(eq.divide, ROWS), "slot", ""),
        (partial(eq.divide, ROWS), "progress", "yes"),
        (partial(eq.check, ROWS, [[0], [1]]), "weights", []),
        (partial(eq.audit, PRIORS), "seed", 1),
        (partial(eq.audit, PRIORS, halves), "ties", "first"),
        (partial(eq.audit, PRIORS, "cut-and-choose"), "ties", "uniform"),
        (partial(eq.audit, PRIORS, split="symmetric"), "ties", "first"),
        (partial(eq.audit, PRIORS, "ia"), "goods", True),
        (partial(eq.audit, PRIORS, "nash", cake=(0, 1)), "goods", True),
        (partial(eq.check_identity, PRIORS, mechanism=halves), "split", "window"),
        (partial(eq.check_identity, PRIORS, mechanism=halves), "ties", "first"),
        (partial(eq.check_identity, PRIORS, "arrival"), "measures", [eq.Density.steps([1])]),
        (partial(eq.read_cake, DAY), "polylin", False),
        (partial(eq.read_cake, DAY), "sheet", []),
        (partial(eq.read_cake, DAY), "agents", []),
    ],
)
def test_a_harmless_option_is_named_in_a_warning_and_changes_nothing(call, name, value):
    with pytest.warns(UserWarning, match=name):
        given = call(**{name: value})
    plain = call()
    assert given == plain if isinstance(plain, eq.Identity) else given.to_json() == plain.to_json()


def test_a_warning_points_to_the_callers_line():
    with pytest.warns(UserWarning) as caught:
        eq.divide(ROWS, weights=[])
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("off", [0, np.False_])
def test_a_switch_that_is_off_stays_off(off):
    assert eq.read_cake(DAY, polyline=off) == eq.read_cake(DAY)


def test_a_file_is_read_in_a_zone_from_dateutil(tmp_path):
    (file := tmp_path / "hours.csv").write_text("time,Ann\n2024-03-31 01:00,1\n2024-03-31 03:00,2\n")
    assert eq.read_cake(file, timezone=tz.gettz("Europe/Berlin")).agents["Ann"].cake == (1, 3)


def test_every_task_of_an_executor_gets_the_further_reports():
    priors = [eq.Prior([[1, 1]]), eq.Prior([[1, 3]]), eq.Prior([[4, 1]])]
    with ThreadPoolExecutor(1) as pool:
        spread = eq.audit(priors, report_grid=2, report_heights=iter([1, 5]), executor=pool)
    assert spread.agents == eq.audit(priors, report_grid=2, report_heights=[1, 5]).agents
