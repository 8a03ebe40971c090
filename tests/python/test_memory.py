import subprocess
import sys

# The peak is that of a whole process, so other tests would hide a leak.
PROGRAM = """
import re
from pathlib import Path
import equicut as eq

def kilobytes_after(calls):
    rows = [[(7 * i * i + 3 * c * c + i * c) % 97 + 1 for c in range(24)] for i in range(6)]
    for _ in range(calls):
        eq.divide(rows, "optimal-envy-free")
    return int(re.search(r"VmHWM:\\s*(\\d+)", Path("/proc/self/status").read_text())[1])

before = kilobytes_after(50)
print(kilobytes_after(500) - before)
"""


def test_repeated_calls_keep_no_memory():
    assert int(subprocess.check_output([sys.executable, "-c", PROGRAM])) < 10_000
