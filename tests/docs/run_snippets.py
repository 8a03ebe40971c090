"""Runs what the given Markdown files show, against the `equicut` on PATH and the package that pkg-config finds.

A `cpp` block is a whole program, and a `text` block right after it is its output. In a `console` block, each line
that starts with "$ " is a command that must succeed, and the lines below it are its output, where "..." stands
for any text.
"""

import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LIBRARIES = "equicut-claims equicut-land equicut-schedule"


def output_of(command: str, folder: Path) -> str:
    done = subprocess.run(["bash", "-o", "pipefail", "-c", command], cwd=folder, capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(f"{command}\nexited with {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


def require_shown(shown: str, actual: str) -> None:
    pattern = r"\s*[\s\S]*".join(re.escape(part.strip()) for part in shown.split("..."))
    if shown.strip() and not re.fullmatch(pattern, actual.strip()):
        sys.exit(f"the docs show:\n{shown}\nbut the output is:\n{actual}")


def run_page(page: Path, folder: Path) -> int:
    blocks = re.findall(r"^```(\w+)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    count = 0
    for (language, body), (next_language, next_body) in zip(blocks, [*blocks[1:], ("", "")], strict=False):
        if language == "cpp":
            (folder / "snippet.cpp").write_text(body, encoding="utf-8")
            build = f"g++ -std=c++20 snippet.cpp $(pkg-config --cflags --libs {LIBRARIES}) -o snippet"
            require_shown(next_body if next_language == "text" else "", output_of(f"{build} && ./snippet", folder))
            count += 1
        elif language == "console":
            for step in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
                command, _, shown = step.partition("\n")
                require_shown(shown, output_of(command.replace("./dev run", "equicut"), folder))
                count += 1
    return count


def run_help_examples(folder: Path) -> int:
    commands = re.findall(r"^  ([a-z]+) ", output_of("equicut --help", folder).split("Example:")[0], re.MULTILINE)
    for command in commands:
        output_of(output_of(f"equicut {shlex.quote(command)} --help", folder).split("Example:\n")[1], folder)
    return len(commands)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "examples").symlink_to(EXAMPLES)
        snippets = sum(run_page(Path(page), folder) for page in sys.argv[1:])
        examples = run_help_examples(folder)
    if snippets == 0 or examples == 0:
        sys.exit("nothing was found to run")
    print(f"{snippets} snippets and {examples} examples of --help ran")


if __name__ == "__main__":
    main()
