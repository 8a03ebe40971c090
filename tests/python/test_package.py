import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import equicut as eq

ROOT = Path(__file__).resolve().parents[2]


def test_the_version_is_that_of_the_cmake_project():
    assert eq.__version__ == re.search(r"project\(equicut VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]


def test_the_version_is_that_of_the_wheel():
    assert eq.__version__ == importlib.metadata.version("equicut")


def test_a_users_type_checker_sees_the_generated_stub(tmp_path):
    program = "import equicut as eq; reveal_type(eq.sqrt(2))"
    printed = subprocess.check_output([sys.executable, "-m", "mypy", "-c", program], cwd=tmp_path, text=True)
    assert "fractions.Fraction | equicut._core.Algebraic" in printed


def test_a_program_for_an_earlier_release_still_runs():
    printed = subprocess.check_output([sys.executable, ROOT / "tests/release2/release2.py"], text=True)
    assert printed.endswith("passes\n")
