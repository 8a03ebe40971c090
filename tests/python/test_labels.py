"""Whatever has labels is matched by them."""

import pickle
from fractions import Fraction

import equicut as eq
import numpy as np
import pandas as pd
import pytest
from pandas import DataFrame, Series

ALIKE = {"Ann": [1, 1], "Bo": [1, 1]}
APART = {"Ann": [1, 0], "Bo": [0, 1]}
GOODS = {"Ann": {"x": 3, "y": 1}, "Bo": {"x": 1, "y": 2}}
HALF = Fraction(1, 2)
ANN, BO = Series({"x": 3, "y": 1}), Series({"y": 2, "x": 1})
WEIGHTS = Series({"Bo": 3, "Ann": 1})


@pytest.mark.parametrize(
    "weights",
    [WEIGHTS, WEIGHTS.to_dict(), WEIGHTS.astype("Int64"), (WEIGHTS / 10).astype("float32"), Series([1, 3]), [1, 3]],
)
def test_weights_go_by_their_labels_if_they_have_any(weights):
    assert eq.divide(ALIKE, "nash", weights=weights).shares["Ann"] == Fraction(1, 4)


def test_weights_go_by_labels_that_are_numbers():
    frame = DataFrame([[1, 1]], columns=[1, 0])
    assert eq.divide(frame, "nash", weights=Series([3, 1])).shares["0"] == Fraction(3, 4)


def test_check_takes_weights_by_their_labels():
    pieces = {"Ann": [(0, 0.25)], "Bo": [(0.25, 1)]}
    assert eq.check(ALIKE, pieces, weights=WEIGHTS).properties["proportional"]


def test_compare_takes_weights_by_their_labels():
    values = {"Ann": [3, 1], "Bo": [1, 1]}
    by_label, by_position = (eq.compare(values, weights=w).mechanisms["nash"].total_share for w in (WEIGHTS, [1, 3]))
    assert by_label == by_position


@pytest.mark.parametrize(
    "values",
    [
        {"Ann": ANN, "Bo": BO},
        {"Ann": ANN, "Bo": BO.to_dict()},
        {"Ann": ANN.to_dict(), "Bo": BO.to_dict()},
        {"Ann": ANN, "Bo": [1, 2]},
        [ANN.rename("Ann"), BO.rename("Bo")],
        Series({"Ann": ANN.to_dict(), "Bo": BO.to_dict()}),
        Series({"Ann": ANN, "Bo": BO}),
        {"items": ["x", "y"], "agents": [{"name": "Ann", "values": ANN[::-1]}, {"name": "Bo", "values": BO}]},
    ],
)
def test_goods_are_aligned_by_their_labels(values):
    assert eq.allocate(values).utilities == {"Ann": 3, "Bo": 2}


def test_labels_name_the_items():
    assert eq.allocate([ANN, BO]).bundles == {"agent 1": ["x"], "agent 2": ["y"]}


def test_series_without_labels_are_lists():
    assert eq.allocate([Series([3, 1]), Series([1, 2])]).bundles == {"agent 1": ["item 1"], "agent 2": ["item 2"]}


def test_a_dict_may_leave_out_what_is_worth_nothing():
    assert eq.allocate({"Ann": {"x": 1}, "Bo": {"y": 1}}).bundles == {"Ann": ["x"], "Bo": ["y"]}


@pytest.mark.parametrize(
    "values",
    [
        {"Ann": Series({"am": 1, "pm": 0}), "Bo": Series({"pm": 1, "am": 0})},
        {"Ann": Series({"am": 1, "pm": 0}), "Bo": Series({"am": 0, "pm": 1})},
        {"Ann": Series([1, 0])[::-1], "Bo": Series([0, 1])},
        {"Ann": {"values": Series({"am": 1, "pm": 0})}, "Bo": {"values": Series({"pm": 1, "am": 0})}},
        {"Ann": eq.Density.steps([1, 0]), "Bo": Series({"am": 0, "pm": 1})},
        Series(APART),
    ],
)
def test_series_without_positions_share_the_unit_cake(values):
    assert eq.divide(values, "nash").pieces == {"Ann": ((0, HALF),), "Bo": ((HALF, 1),)}


@pytest.mark.parametrize(
    "index",
    [
        pd.Index([0, 1, 4]),
        pd.Index(["08:00", "09:00", "12:00"]),
        pd.IntervalIndex.from_breaks([0, 1, 3, 9]),
        pd.date_range("2023-01-31", periods=3, freq="ME"),
        pd.date_range("2024-10-27 01:00", periods=3, freq="h", tz="Europe/Berlin"),
        pd.period_range("2023-01", periods=3, freq="M"),
    ],
)
@pytest.mark.parametrize("form", [Series, Series.to_dict])
def test_rows_with_positions_are_read_as_their_frame_is(index, form):
    frame = DataFrame({"Ann": [5, 1, 2], "Bo": [1, 2, 7]}, index=index)
    rows = {"Ann": form(frame["Ann"]), "Bo": form(frame["Bo"].iloc[::-1])}
    assert eq.divide(rows, "nash").pieces == eq.divide(frame, "nash").pieces


def test_one_moment_is_one_label_in_every_zone():
    hours = pd.date_range("2024-10-27 01:00", periods=4, freq="h", tz="Europe/Berlin")
    rows = {"Ann": Series([1, 1, 0, 0], hours), "Bo": Series([0, 0, 1, 1], hours.tz_convert("UTC"))[::-1]}
    assert eq.divide(rows, "nash").pieces == {"Ann": ((1, 3),), "Bo": ((3, 5),)}


@pytest.mark.parametrize(
    "pieces",
    [
        Series({"Bo": [(HALF, 1)], "Ann": [(0, HALF)]}),
        Series({"Bo": pd.Interval(0.5, 1), "Ann": pd.Interval(0, 0.5)}),
        Series([[(0, HALF)], [(HALF, 1)]]),
        {"Bo": pd.IntervalIndex.from_breaks([0.5, 1]), "Ann": DataFrame({"right": [0.5], "left": [0]})},
        {"Bo": [Series({"right": 1, "left": 0.5})], "Ann": [{"right": HALF, "left": 0}]},
        DataFrame({"agent": ["Bo", "Ann"], "right": [1, HALF], "left": [HALF, 0]}),
    ],
)
def test_check_takes_pieces_by_their_labels(pieces):
    assert eq.check(APART, pieces, ["partition", "envy-free"]).status == "holds"


@pytest.mark.parametrize(
    "bundles",
    [
        Series({"Bo": ["y"], "Ann": ["x"]}),
        Series({"Bo": [1], "Ann": np.array([0])}),
        {"Bo": Series({"y": True, "x": False}), "Ann": Series({"y": False, "x": True})},
        [Series(["y"], name="Bo"), Series(["x"], name="Ann")],
        DataFrame({"agent": ["Bo", "Ann"], "bundle": [["y"], ["x"]]}),
    ],
)
def test_check_takes_bundles_by_their_labels(bundles):
    assert eq.check(GOODS, bundles, ["partition", "envy-free"]).status == "holds"


@pytest.mark.parametrize("bundles", [[[1], [2]], [[0], [1]], np.array([[1], [2]]), np.array([[0], [1]])])
def test_whole_numbers_are_names_or_indices_if_only_one_reading_fits(bundles):
    assert eq.check(DataFrame([[3, 1], [1, 2]], columns=[1, 2]), bundles).properties["envy-free"]


def take_turns(reports):
    first = max(range(2), key=reports[0].__getitem__)
    return [[first], [1 - first]]


def test_the_types_of_all_agents_are_aligned():
    labelled = {"Ann": eq.Prior([ANN, {"y": 5, "x": 0}]), "Bo": eq.Prior(DataFrame([BO]))}
    plain = {"Ann": eq.Prior([[3, 1], [0, 5]]), "Bo": eq.Prior([[1, 2]])}
    seen = {"labelled": set(), "plain": set()}
    for name, priors in ("labelled", Series(labelled)), ("plain", plain):
        eq.audit(priors, lambda reports, n=name: seen[n].add(tuple(reports)) or take_turns(reports), goods=True)
    assert seen["labelled"] == seen["plain"]


def test_a_series_of_priors_names_its_agents():
    prior = eq.Prior.permutations([1, 2])
    assert list(eq.audit(Series({"Bo": prior, "Ann": prior})).agents) == ["Bo", "Ann"]


def test_probabilities_go_by_the_labels_of_the_types():
    prior = eq.Prior({"keen": [3, 1], "calm": [1, 1]}, Series({"calm": 0.9, "keen": 0.1}))
    assert prior == eq.Prior([[3, 1], [1, 1]], [0.1, 0.9])


def test_probabilities_go_by_the_values_that_they_count():
    counted = Series([5, 5, 5, 2]).value_counts(normalize=True)
    assert eq.Prior.independent(2, [2, 5], counted) == eq.Prior.independent(2, [2, 5], [0.25, 0.75])


def test_a_prior_with_labels_survives_pickling():
    assert repr(pickle.loads(pickle.dumps(eq.Prior([ANN])))) == repr(eq.Prior([ANN]))


@pytest.mark.parametrize("labels", [["Ann", "Bo"], [0, 1]])
def test_a_mechanism_may_label_its_lots(labels):
    priors = {"Ann": eq.Prior.permutations([1, 2]), "Bo": eq.Prior.permutations([1, 3])}
    backwards = eq.audit(priors, lambda reports: Series(take_turns(reports), labels)[::-1], goods=True)
    assert backwards.agents == eq.audit(priors, take_turns, goods=True).agents


def test_a_protocol_may_label_its_pieces():
    def cut_and_choose(q):
        middle = q.cut(0, 0, HALF)
        left, right = [(0, middle)], [(middle, 1)]
        return {1: left, 0: right} if q.eval(1, left[0]) >= HALF else {1: right, 0: left}

    assert eq.prove(cut_and_choose, 2, "envy-free").status == "proved"


def test_a_scale_goes_by_its_labels(tmp_path):
    (poll := tmp_path / "poll.csv").write_text("name,x,y\nAnn,good,poor\n")
    assert eq.read_goods(poll, scale=Series({"poor": 1, "good": 5})).agents == {"Ann": (5, 1)}


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: eq.divide(ALIKE, weights=Series({"Ann": 1, "Cy": 1})), 'missing "Bo"; extra "Cy"'),
        (lambda: eq.divide(ALIKE, weights={"Ann": 1}), 'weights .* missing "Bo"'),
        (lambda: eq.divide(ALIKE, weights=Series(1, ["Ann", "Bo", "Bo"])), 'repeated "Bo"'),
        (lambda: eq.divide([[1], [1]], weights=WEIGHTS), 'extra "Bo", "Ann"'),
        (lambda: eq.divide(ALIKE, weights=WEIGHTS.to_frame()), "not a DataFrame"),
        (lambda: eq.divide(ALIKE, weights=Series({"Bo": None, "Ann": 1})), 'weight of agent "Bo": NaN'),
        (lambda: eq.divide(DataFrame({"Bo": [1, -1]}, ["am", "pm"])), '"Bo", cell pm: .* negative'),
        (lambda: eq.allocate([Series({1: 5}), Series({"1": 5})]), "differ in their type"),
        (lambda: eq.divide(ALIKE, weights={1, 3}), "no order"),
        (lambda: eq.allocate({"Ann": ANN, "Bo": Series({"x": 1, "z": 1})}), '"Bo" .* missing "y"; extra "z"'),
        (lambda: eq.divide({"Ann": ANN, "Bo": Series([1, 1])}), 'missing "x", "y"'),
        (lambda: eq.allocate([Series(1, ["x", "x"])]), 'repeated "x"'),
        (lambda: eq.allocate([ANN, BO, [1, 2]]), '"agent 3" has no labels'),
        (lambda: eq.divide(Series([[1], [1]], ["Bo", "Bo"])), 'same name: "Bo"'),
        (lambda: eq.divide(DataFrame([[1, 1]], columns=["Bo", "Bo"])), 'same name: "Bo"'),
        (lambda: eq.allocate(DataFrame([[1, 1]], columns=["x", "x"])), 'same name: "x"'),
        (lambda: eq.divide({"Ann": DataFrame([[1, 2]])}), "not a DataFrame"),
        (lambda: eq.check(GOODS, Series({"Ann": ["x"]})), 'missing "Bo"'),
        (lambda: eq.check(GOODS, Series([["x"], ["y"]], ["Bo", "Bo"])), 'repeated "Bo"'),
        (lambda: eq.check(ALIKE, eq.divide({"Ann": [1]})), 'missing "Bo"'),
        (lambda: eq.check(GOODS, [Series({"x": 1, "y": 0}), []]), "not clear"),
        (lambda: eq.check(GOODS, DataFrame(GOODS)), "needs a column"),
        (lambda: eq.check(DataFrame([[1, 2], [2, 1]], columns=[1, 0]), [[0], [1]]), "names as strings"),
        (lambda: eq.audit([eq.Prior([ANN]), eq.Prior([Series({"x": 1, "z": 1})])]), 'type 1 .* extra "z"'),
        (lambda: eq.audit([eq.Prior([Series(1, pd.IntervalIndex.from_breaks([0, 1, 9]))])]), "equal cells"),
        (lambda: eq.Prior({"keen": [1]}, {"calm": 1}), 'missing "keen"; extra "calm"'),
        (lambda: eq.Prior.independent(2, [1, 0], Series([0.1, 0.9])), "not clear"),
        (lambda: eq.Density.steps({1: 5, 2: 7}), "not a dict"),
    ],
)
def test_labels_that_do_not_match_are_named(call, words):
    with pytest.raises(eq.InputError, match=words):
        call()
