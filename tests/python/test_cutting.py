import contextlib
import pickle
from fractions import Fraction

import equicut as eq
import pytest
from equicut import cutting
from equicut.cutting import Lemma, Slice, State

THIRD = Fraction(1, 3)


def partial(cake, tie=True):
    thirds = cake.split(0, cake.whole, 3)
    best, second, _ = cake.ranking(1, thirds)
    thirds[best], _ = cake.trim(1, thirds[best], cake.value(1, thirds[second]))
    chosen = cake.favourite(2, thirds)
    taken = second if chosen == best or (not tie and chosen != second) else best
    return [thirds[3 - chosen - taken], thirds[taken], thirds[chosen]]


def take_a_third(left_over):
    return Lemma(
        "take a third",
        slices=2,
        precondition=lambda cake, before: cake.require(2 * cake.value(0, before.slices[0]) >= 1, "it is worth a half"),
        code=lambda cake, before: State(cake.trim(0, before.slices[0], THIRD)),
        contract=lambda cake, before, after: (
            cake.require_partition(after.slices, before.slices[0]),
            cake.require(cake.value(0, after.slices[1]) >= left_over, "enough remains"),
        ),
    )


def on_a_half(lemma, taker):
    return lambda cake: cake.use(lemma, [taker], State(cake.split(0, cake.whole, 2)[:1])).slices


def test_one_function_runs_and_is_proved():
    values = {"Ann": [1, 2, 3], "Bo": [5, 1, 2], "Cy": [4, 1, 1]}
    assert cutting.run(partial, values).pieces == eq.divide(values, "selfridge-conway-partial").pieces
    assert cutting.prove(partial, 3, "envy-free").status == "proved"
    assert cutting.prove(partial, 3, least_share="1/100").status == "refuted"
    assert eq.prove("waste-makes-haste", 3, least_share=THIRD).status == "proved"


def test_it_runs_on_slopes():
    slope = eq.Density.polyline([(0, 0), (1, 1)])
    assert set(cutting.run(partial, [slope] * 3).shares.values()) == {THIRD}


def test_a_counterexample_replays_with_its_story():
    def wrong_tie(cake):
        return partial(cake, tie=False)

    proof = pickle.loads(pickle.dumps(cutting.prove(wrong_tie, 3, "envy-free")))
    story = []
    division = cutting.run(wrong_tie, proof.counterexample, story=story)
    assert not eq.check(proof.counterexample, division).properties["envy-free"].holds
    assert (*story, proof.explanation) == proof.story


def test_lemmas_are_listed_and_refuted():
    true = take_a_third(Fraction(1, 6))
    proof = cutting.prove(on_a_half(true, 0), 2, smt=True)
    assert [(lemma.name, "check-sat" in lemma.smt) for lemma in proof.lemmas] == [("take a third", True)]
    assert "precondition" in cutting.prove(on_a_half(true, 1), 2).explanation
    false = cutting.prove_lemma(take_a_third(Fraction(1, 5)), 1, 1)
    assert (false.status, false.failed_lemma, len(false.start)) == ("refuted", "take a third", 2)


def test_a_contract_that_returns_its_condition_is_an_error():
    lemma = Lemma("slip", code=lambda cake, before: State([]), contract=lambda cake, before, after: False)
    with pytest.raises(eq.InputError, match="must not return its condition"):
        cutting.prove_lemma(lemma, 1, 1)


def test_a_start_and_assumptions():
    def keep(cake):
        start = cake.any_start(2)
        cake.assume((cake.value(0, start[0]) >= 0.5) & ~(cake.value(1, start[1]) < 0.5))
        return start

    def vacuous(cake):
        cake.assume(cake.value(0, cake.whole) < 1)
        return [Slice()]

    assert cutting.prove(keep, 2, "envy-free").status == "proved"
    assert cutting.run(keep, [[1, 0], [0, 1]], start=[[(0, THIRD)], [(THIRD, 1)]]).shares["agent 1"] == 2 * THIRD
    with pytest.raises(eq.InputError, match="assumption"):
        cutting.run(keep, [[0, 1], [0, 1]], start=[[(0, THIRD)], [(THIRD, 1)]])
    with pytest.raises(eq.InputError, match="no densities meet"):
        cutting.prove(vacuous, 1, "proportional")


def test_a_failed_requirement_cannot_be_swallowed():
    def swallows(cake):
        with contextlib.suppress(eq.Error):
            cake.require(cake.value(1, cake.split(0, cake.whole, 2)[0]) > 0)
        return [Slice(), Slice()]

    assert cutting.prove(swallows, 2).status == "refuted"


@pytest.mark.parametrize(
    ("protocol", "error", "words"),
    [
        (lambda cake: [1], eq.InputError, "not a slice"),
        (lambda cake: cake.value(0, cake.whole) * cake.value(0, cake.whole), eq.UnprovableError, "multiplies"),
        (lambda cake: cake.require(1), eq.InputError, "a condition is"),
        (lambda cake: {cake.value(0, cake.whole)}, TypeError, "hash"),
        (lambda cake: 1 / 0, ZeroDivisionError, "zero"),
    ],
)
def test_mistakes_are_named(protocol, error, words):
    with pytest.raises(error, match=words):
        cutting.prove(protocol, 1, "proportional")
