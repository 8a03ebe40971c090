"""Python must exit quietly, with its own status, whatever a daemon thread is doing in the library."""

import subprocess
import sys

import pytest

PROGRAM = """
import itertools, sys, threading, time
from fractions import Fraction
import equicut as eq

def rows(agents):
    return [[(i * c) % 11 + 1 for c in range(24)] for i in range(agents)]

def halves(*_):
    started.set()
    return [[(0, Fraction(1, 2))], [(Fraction(1, 2), 1)]]

def protocol(q):
    started.set()
    for _ in itertools.count():
        q.eval(0, (0, Fraction(1, 2)))

def stuck(*_):
    started.set()
    threading.Event().wait()

def spinning(*_):
    started.set()
    while True:
        pass

def endless():
    yield spinning()

def work():
    while True:
        CALL
        started.set()

class Slow:
    # This keeps the interpreter in its last phase for long enough that the thread asks for the GIL.
    def __del__(self, sleep=time.sleep):
        sleep(0.1)

sys.slow = Slow()
priors = [eq.Prior.permutations([1, 2, 3, 4])] * 2
started = threading.Event()
threading.Thread(target=work, daemon=True).start()
started.wait()
sys.exit(7)
"""


def run(program):
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=False, timeout=300)
    return done.returncode, done.stdout + done.stderr


@pytest.mark.parametrize(
    "call",
    [
        "eq.divide(rows(12))",
        "eq.divide(rows(6), 'optimal-envy-free')",
        "eq.divide(rows(300), progress=lambda *_: started.set())",
        "eq.divide(rows(300), progress=spinning)",
        "eq.divide(rows(300), progress=stuck)",
        "eq.audit(priors, halves)",
        "eq.audit(priors, spinning)",
        "eq.audit(priors, stuck)",
        "eq.audit(priors, lambda _: eq.divide(rows(300), progress=lambda *_: started.set()))",
        "eq.check_identity(priors, mechanism=lambda said: halves()[: len(said)])",
        "eq.prove('fink', 3, 'proportional')",
        "eq.prove(halves, 2, 'envy-free')",
        "eq.prove(protocol, 2, 'envy-free')",
        "eq.Density.steps([Fraction(1, 3)] * 50).points",
        "eq.Density.steps(endless())",
    ],
)
def test_python_exits_while_a_thread_is_in_a_call(call):
    assert [run(PROGRAM.replace("CALL", call)) for _ in range(3)] == [(7, "")] * 3


def test_an_exit_handler_can_wait_for_a_thread_that_divides():
    program = """
import atexit, threading

@atexit.register
def finish():
    go.set()
    thread.join()

import equicut as eq
go = threading.Event()
thread = threading.Thread(target=lambda: go.wait() and print(eq.divide([[1], [1]]).shares["agent 1"]), daemon=True)
thread.start()
"""
    assert run(program) == (0, "1/2\n")
