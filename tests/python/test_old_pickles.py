"""Results that version 1.0 pickled. They held their texts in place of their fields."""

import pickle
import re

import equicut as eq
import pytest

CAKE = {"Ann": [3, 1], "Bo": [1, 2]}
GOODS = {"Ann": {"vase": 3, "rug": 1}, "Bo": {"vase": 1, "rug": 2}}
CASES = [
    (lambda: eq.divide(CAKE, "nash"), ["shares"], ["mechanism", "seed", "pieces", "prices"]),
    (lambda: eq.divide(CAKE, "perfect-lottery", seed=4), ["shares"], ["seed", "pieces", "prices"]),
    (lambda: eq.allocate(GOODS), ["bundles"], ["utilities"]),
    (lambda: eq.perfect(CAKE), [], ["parts"]),
    (lambda: eq.check(CAKE, eq.divide(CAKE)), [], ["properties", "status"]),
    (lambda: eq.compare(CAKE), [], ["mechanisms", "skipped"]),
    (lambda: eq.audit([[[3, 1], [1, 1]], [[1, 2], [1, 3]]], "ia"), [], ["agents"]),
    (lambda: eq.interim(2, 3), [], ["positional"]),
    (lambda: eq.verify("theorem-7"), [], ["claims", "all_stand"]),
]


def shown(field):
    """The JSON rounds the time that a mechanism took."""
    return re.sub(r"seconds=[^,]*", "", repr(field))


@pytest.mark.parametrize(("call", "stored", "fields"), CASES)
def test_the_fields_come_back(call, stored, fields, monkeypatch):
    result = call()
    snapshot = eq.results.Snapshot({name: result.write(name) for name in ("text", "json")})
    snapshot.outcome, snapshot.notice = "holds", ""
    state = {"_core": snapshot, **{name: getattr(result, name) for name in stored}}
    monkeypatch.setattr(type(result), "__getstate__", lambda _: state)
    loaded = pickle.loads(pickle.dumps(result))
    for name in fields:
        assert shown(getattr(loaded, name)) == shown(getattr(result, name))
