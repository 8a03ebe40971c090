import os
import pickle
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import distributed
import equicut as eq
import pytest

BIASED = Path(__file__).resolve().parents[2] / "examples/data/biased_scenario.json"
PRIORS = {"A": eq.Prior.permutations([1, 2, 4]), "B": eq.Prior([[1, 4, 2], [4, 2, 1]], [0.9, 0.1])}


def halve(reports):
    middle = reports[0].cut(0, reports[0].total / 2)
    pieces = [[(0, middle)], [(middle, 1)]]
    return pieces[::-1] if reports[1].share(pieces[0]) >= Fraction(1, 2) else pieces


def protocol(half, q):
    middle = q.cut(0, 0, half)
    pieces = [[(0, middle)], [(middle, 1)]]
    return pieces[::-1] if q.eval(1, (0, middle)) >= half else pieces


def test_a_function_is_audited_as_the_mechanism_of_that_name_is():
    own = eq.audit(PRIORS, halve)
    assert own.agents == eq.audit(PRIORS, "cut-and-choose").agents
    assert own.agents["A"].bic_gain > 0
    assert pickle.loads(pickle.dumps(own)).agents == own.agents
    assert pickle.loads(pickle.dumps(PRIORS)) == PRIORS
    coin = eq.audit(PRIORS, lambda _: eq.Lottery([(0.5, [[0, 1, 2], []]), (0.5, [[], [0, 1, 2]])]), goods=True)
    assert coin.agents["A"].dsic_gain == 0


def test_exceptions_keep_their_traceback():
    def broken(_):
        raise KeyError("mine")

    for call in lambda: eq.audit(PRIORS, broken), lambda: eq.prove(broken, 2, "envy-free"):
        with pytest.raises(KeyError) as caught:
            call()
        assert caught.traceback[-1].name == "broken"
    with pytest.raises(eq.InputError):
        eq.audit(PRIORS, lambda _: [[(0, 1)], [(0, 1)]])
    with pytest.raises(eq.LimitError):
        eq.audit(PRIORS, halve, budget=1)


def test_protocols_are_proved_or_refuted():
    assert eq.prove(partial(protocol, Fraction(1, 2)), 2, "envy-free").status == "proved"
    assert eq.prove(partial(protocol, 0.500001), 2, "envy-free").status == "refuted"
    with pytest.raises(eq.UnprovableError):
        eq.prove(lambda q: q.cut(0, 0, 0.5) * q.cut(1, 0, 0.5), 2, "envy-free")
    kept = []
    eq.prove(lambda q: kept.append(q) or protocol(0.5, q), 2, "envy-free")
    with pytest.raises(eq.InputError, match="after the protocol"):
        kept[0].cut(0, 0, 1)


def test_the_identity_needs_neutral_priors():
    assert eq.check_identity(BIASED).status == "fails"
    assert eq.check_identity(eq.neutralise(BIASED, first_agent_only=True), first_agent_only=True)


def test_a_process_pool_gives_the_same_answer():
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert eq.audit(PRIORS, halve, executor=pool).to_json() == eq.audit(PRIORS, halve).to_json()
        assert eq.audit(BIASED, executor=pool).agents == eq.audit(BIASED).agents


def test_dask_gives_the_same_answer_after_a_lost_worker(tmp_path):
    mark, plain = str(tmp_path / "lost"), halve

    def halve_or_die(reports):
        if not os.path.exists(mark):
            Path(mark).touch()
            os._exit(1)
        return plain(reports)

    with distributed.Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
        spread = eq.audit(PRIORS, halve_or_die, executor=client.get_executor())
    assert os.path.exists(mark)
    assert spread.agents == eq.audit(PRIORS, halve).agents
