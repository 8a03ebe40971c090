"""The fields of a result come from the library's objects, and must say what its JSON says."""

import json
import pickle
from fractions import Fraction
from pathlib import Path

import equicut as eq
import pytest

DATA = Path(__file__).resolve().parents[2] / "examples/data"
DAY = DATA / "machine_time.csv"
RISING = eq.Density.polyline([(0, 0), (1, 2)])
CALLS = {
    "market": lambda: eq.divide(DAY, "nash"),
    "trace": lambda: eq.divide(DAY, trace=True),
    "roots": lambda: eq.divide([RISING, RISING], "cut-and-choose"),
    "allocate": lambda: eq.allocate([[1, 2], [2, 1]]),
    "check": lambda: eq.check(DAY, eq.divide(DAY)),
    "compare": lambda: eq.compare([[1, 2], [2, 1]]),
    "split": lambda: eq.split(DAY, 3),
    "perfect": lambda: eq.perfect(DAY, 2),
    "audit": lambda: eq.audit(DATA / "biased_scenario.json"),
    "neutralise": lambda: eq.neutralise(DATA / "biased_scenario.json", first_agent_only=True),
    "interim": lambda: eq.interim(2, 3),
    "verify": lambda: eq.verify("lemma-4"),
    "prove": lambda: eq.prove("fink", 3, "envy-free"),
}


@pytest.fixture(scope="module", params=CALLS)
def result(request):
    return CALLS[request.param]()


def pickled(value):
    return pickle.loads(pickle.dumps(value))


def fields(result):
    return {name: value for name, value in vars(result).items() if name not in ("_core", "pieces", "prices")}


def test_a_result_has_the_fields_that_its_class_declares(result):
    assert fields(result).keys() == {"notice", *type(result).__annotations__}


@pytest.mark.parametrize("view", [repr, fields, eq.Result.to_json, lambda r: r.to_pandas().to_csv()])
def test_a_result_survives_pickling_twice(result, view):
    assert view(pickled(pickled(result))) == view(result)


@pytest.mark.parametrize("call", ["trace", "allocate"])
def test_a_small_result_keeps_its_page_in_a_pickle(call):
    result = CALLS[call]()
    assert pickled(result).write("html") == result.write("html")


def test_a_large_result_says_that_its_page_is_gone():
    with pytest.raises(eq.InputError, match="pickled"):
        pickled(eq.allocate([[1] * 3000])).write("html")


def test_an_instance_survives_pickling():
    assert pickled(eq.read_cake(DAY)) == eq.read_cake(DAY)


@pytest.mark.parametrize("call", ["market", "roots"])
def test_pieces_are_those_of_the_json(call):
    result = CALLS[call]()
    assert result.pieces == {row["name"]: eq.Piece(row["piece"]) for row in json.loads(result.to_json())["agents"]}


def test_pieces_have_the_operations_of_sets():
    assert eq.divide([[1]]).pieces["agent 1"] & eq.Piece([(0.5, 3)]) == ((Fraction(1, 2), 1),)


def test_the_trace_leads_to_the_pieces():
    result = eq.divide({"Ann": [1, 1, 1], "Bo": [2, 2, 1], "Cy": [1, 3, 3]}, trace=True)
    held = {"Ann": eq.Piece([(0, 1)]), "Bo": eq.Piece(), "Cy": eq.Piece()}
    for offer in result.trace:
        held[offer.cutter] -= offer.taken
        held[offer.chooser] |= offer.taken
    assert held == result.pieces


@pytest.mark.parametrize("name", ["trace", "seed", "queries"])
def test_what_a_mechanism_does_not_have_is_none(name):
    assert getattr(eq.divide(DAY, "nash"), name) is None


@pytest.mark.parametrize(("call", "guarantee"), [("market", "envy-free"), ("allocate", "ef1")])
def test_the_findings_are_the_guarantees(call, guarantee):
    assert CALLS[call]().findings[guarantee].holds is True


def test_the_prices_of_a_market_sum_to_one_after_pickling():
    assert sum(pickled(CALLS["market"]()).prices.values()) == 1


def test_a_protocol_counts_its_queries():
    result = eq.divide(DAY, "even-paz")
    assert result.queries == json.loads(result.to_json())["queries"]


def test_a_lottery_gives_the_seed_that_repeats_it():
    drawn = eq.divide(DAY, "perfect-lottery")
    assert eq.divide(DAY, "perfect-lottery", seed=drawn.seed).pieces == drawn.pieces


def test_a_witness_is_that_of_the_json():
    result = CALLS["check"]()
    assert result.properties["envy-free"].witness == json.loads(result.to_json())["properties"]["envy-free"]["witness"]


def test_a_counterexample_fails_when_it_is_run():
    found = CALLS["prove"]().counterexample
    assert eq.check(found, eq.divide(found, "fink"), "envy-free").status == "fails"


def test_the_claims_stand():
    assert CALLS["verify"]().all_stand is True


def test_a_notebook_gets_a_picture():
    assert "<svg" in CALLS["market"]()._repr_svg_()


@pytest.mark.parametrize("call", [eq.divide, eq.compare])
def test_cutting_up_items_gives_a_warning(call):
    with pytest.warns(UserWarning, match="piano.*allocate"):
        call({"Ann": {"piano": 3, "clock": 1}, "Bo": {"piano": 2, "clock": 2}})


def test_the_repr_ends_with_the_notice():
    assert repr(CALLS["neutralise"]()).endswith("looks for one.")
