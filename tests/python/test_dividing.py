import os
import pickle
import re
import signal
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import equicut as eq
import nbclient
import nbformat
import numpy as np
import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]
DAY = ROOT / "examples/data/machine_time.csv"


@pytest.mark.parametrize(
    "tenth", [0.1, "0.1", "1/10", Decimal("0.1"), Fraction(1, 10), np.float32(0.1), np.float64(0.1)]
)
def test_numbers_are_exact(tenth):
    assert eq.number(tenth) == Fraction(1, 10)


def test_numbers_of_any_length_and_with_roots():
    huge = Fraction(-(10**6000) - 1, 7**6000)
    assert eq.number(huge) == huge
    assert eq.divide([[10**5000, 1], [1, 1]], "nash").shares["agent 2"] == Fraction(1, 2)
    root = eq.sqrt(2)
    assert root * root == 2
    assert Fraction(7, 5) < root < 1.5
    assert pickle.loads(pickle.dumps(root)) == root
    rising = eq.Density.polyline([(0, 0), (1, 2)])
    assert eq.divide([rising, rising], "cut-and-choose").pieces["agent 2"][0] in [(0, 1 / root), (1 / root, 1)]


def test_every_form_of_instance_is_the_same():
    rows = [[3, 1, 1], [1, 2, 2]]
    forms = rows, np.array(rows), np.array(rows, float), dict(zip("AB", rows, strict=True)), pd.DataFrame(rows).T
    assert len({tuple(eq.divide(form).shares.values()) for form in forms}) == 1
    frame = pd.DataFrame(rows, index=["A", "B"], columns=list("xyz"))
    assert eq.allocate(frame).bundles == {"A": ["x", "z"], "B": ["y"]}


def test_a_time_index_is_the_axis():
    hours = pd.date_range("2024-03-31", periods=4, freq="h", tz="Europe/Berlin")
    result = eq.divide(pd.DataFrame({"A": [1, 1, 0, 0], "Total": [0, 0, 1, 1]}, index=hours), slot="1h")
    assert result.pieces["Total"] == ((2, 4),)
    assert "03:00 CEST" in repr(result)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: eq.divide({"Bo": [1, float("nan")]}), '"Bo", cell 2: NaN'),
        (lambda: eq.divide(pd.DataFrame({"Bo": [1, None]}, index=["am", "pm"])), '"Bo", cell pm'),
        (lambda: eq.allocate({"Bo": {"x": None}}), '"Bo", item "x"'),
        (lambda: eq.allocate([[1, 2], [1]]), "1 values for 2"),
        (lambda: eq.divide([[1]], "nahs"), "nash"),
        (lambda: eq.divide([[1]], cells=-1), "cells cannot be -1"),
        (lambda: eq.divide([]), "no agents"),
        (lambda: eq.read_cake(DAY, agent_in="rows"), "agents-in"),
        (lambda: eq.read_cake("nowhere.csv"), "nowhere.csv"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(ValueError, match=words) as caught:
        call()
    assert isinstance(caught.value, eq.Error)


def test_ctrl_c_stops_a_call_that_leaves_other_threads_running():
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell's background job starts with it ignored.
    started = threading.Event()
    threading.Thread(target=lambda: started.wait() and os.kill(os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        eq.divide(np.random.default_rng(1).integers(1, 100, (300, 24)), progress=lambda *_: started.set())


def test_the_command_and_a_light_import():
    command = [Path(sys.executable).with_name("equicut"), "divide", DAY, "--format", "json"]
    assert subprocess.check_output(command, text=True) == eq.divide(DAY, progress=True).to_json()
    subprocess.check_call(
        [sys.executable, "-c", "import equicut, sys; assert not {'numpy', 'pandas'} & {*sys.modules}"]
    )


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "docs/schedule.md"])
def test_the_docs_run(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    snippets = re.findall(r"^```python\n(.*?)^```$", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)
    assert snippets
    exec("\n".join(snippets), {})


def test_the_notebook_runs_and_shows_a_picture():
    notebook = nbformat.read(ROOT / "examples/python/machine_time.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=str(ROOT / "examples/python"))
    assert "image/svg+xml" in notebook.cells[1].outputs[0].data


def test_an_optimum_on_slopes_has_a_bound():
    agents = [eq.Density.polyline([(0, 1), (1, 2)]), eq.Density.polyline([(0, 0), (1, 1)])]
    assert 0 < eq.divide(agents, "optimal-envy-free", within="1e-9").bound <= Fraction(1, 10**9)
    assert eq.divide([[3, 2], [1, 0]], "optimal-envy-free").bound is None
    with pytest.raises(eq.InputError, match="within"):
        eq.divide(agents, within=0.1)
