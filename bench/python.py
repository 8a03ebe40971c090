"""The package beside fairpyx, and beside the C++ call. `./dev bench-python` runs it."""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import equicut as eq
import fairpyx
import pandas


def seconds(work: Callable[[], object], runs: int = 3) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def start_up(code: str) -> float:
    return seconds(lambda: subprocess.run([sys.executable, "-c", code], check=True))


def seconds_in_cpp(cake: list[list[int]]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "cake.csv")
        names = ["from", *(f"a{i}" for i in range(len(cake)))]
        rows = [names, *zip(range(len(cake[0])), *cake, strict=True)]
        file.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
        flags = ["--benchmark_filter=usable/ia/file", "--benchmark_repetitions=3", "--benchmark_format=json"]
        command = [str(Path(__file__).parents[1] / "dev"), "bench", *flags]
        report = json.loads(subprocess.check_output(command, env={**os.environ, "EQUICUT_BENCH_CAKE": str(file)}))
    return min(float(run["real_time"]) for run in report["benchmarks"] if run["run_type"] == "iteration") / 1000


rng = random.Random(1)
goods = {f"a{i}": {f"g{g}": rng.randint(1, 1000) for g in range(10_000)} for i in range(100)}
ours = seconds(lambda: eq.allocate(goods, "round-robin").bundles)
theirs = seconds(lambda: fairpyx.divide(fairpyx.algorithms.round_robin, valuations=goods), 1)
print(f"round robin, 100 x 10,000: {ours:.2f} s; fairpyx {theirs:.1f} s; {theirs / ours:.0f} times")
cake = [[rng.randint(1, 100) for _ in range(24)] for _ in range(100)]
native = seconds_in_cpp(cake)
ours = seconds(lambda: eq.divide(cake).shares)
print(f"IA, 100 x 24: {ours:.2f} s; C++ {native:.2f} s; {ours / native:.2f} times")
year = pandas.date_range("2023-01-01", periods=35_040, freq="15min")
frame = pandas.DataFrame({name: [rng.randint(1, 100) for _ in year] for name in "ABC"}, index=year)
print(f"IA, a DataFrame of 3 x 35,040 timestamps: {seconds(lambda: eq.divide(frame)):.2f} s")
print(f"import: {start_up('import equicut') - start_up('pass'):.3f} s")
