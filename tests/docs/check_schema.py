"""Holds the JSON of every command, and the stored files, to docs/schema.json. Usage: check_schema.py EQUICUT"""

import json
import subprocess
import sys
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "docs/schema.json").read_text(encoding="utf-8"))
CAKE = "examples/data/machine_time.csv"
GOODS = "examples/data/heirlooms.csv"
FARM = "examples/data/farm.geojson"
SCENARIO = "examples/data/biased_scenario.json"
STORED = "tests/format1"
COMMANDS = {
    "cake_instance": [f"convert {CAKE}", f"convert {CAKE} --polyline"],
    "goods_instance": [f"convert {GOODS} --goods"],
    "division": [
        f"divide {CAKE} --trace",
        f"divide {CAKE} --polyline --mechanism even-paz",
        f"divide {CAKE} --polyline --mechanism optimal-envy-free",
        f"divide {CAKE} --mechanism perfect-lottery",
        f"divide {CAKE} --split symmetric --trace",
    ],
    "land_division": [f"divide {FARM} --equal 2 --weights 2,1", f"divide {FARM} --equal 3 --mechanism even-paz"],
    "schedule": [f"schedule {CAKE} --at-most 1 --slot 2h", f"schedule {GOODS} --prefer worst-off"],
    "parts": [f"split {CAKE} --parts 3", f"perfect {CAKE}"],
    "allocation": [f"allocate {GOODS}"],
    "check": [
        f"check {STORED}/cake_instance.json {STORED}/division.json",
        f"check {STORED}/goods_instance.json {STORED}/allocation.json --budget 1",
    ],
    "scenario": [f"neutralise {SCENARIO} --first-agent-only"],
    "certificate": [f"neutralise {SCENARIO} --method reweight"],
    "audit": [f"audit {SCENARIO}", f"audit {SCENARIO} --all-lies --budget 500", f"audit {STORED}/scenario-goods.json"],
    "proof": [
        "prove even-paz --agents 3 --property envy-free",
        "prove ia --agents 2 --property truthful",
        "prove surplus --agents 2 --least-share 2/3",
    ],
    "interim": ["interim --agents 2 --items 3"],
    "verify": ["verify theorem-7 lemma-4 lemma-1-as-printed"],
    "comparison": [f"compare {CAKE}", f"compare {GOODS} --goods"],
}


def main() -> None:
    Draft202012Validator.check_schema(SCHEMA)
    if {entry["$ref"] for entry in SCHEMA["anyOf"]} != {f"#/$defs/{kind}" for kind in COMMANDS}:
        sys.exit("a kind of file in the schema has no command here")
    for kind, commands in COMMANDS.items():
        validator = Draft202012Validator({"$defs": SCHEMA["$defs"], "$ref": f"#/$defs/{kind}"})
        texts = [(ROOT / STORED / f"{kind}.json").read_text(encoding="utf-8")]
        for command in commands:
            arguments = [sys.argv[1], *command.split(), "--format", "json"]
            texts.append(subprocess.run(arguments, cwd=ROOT, stdout=subprocess.PIPE, text=True).stdout)
        for document in map(json.loads, texts):
            validator.validate(document)
            if validator.is_valid({**document, "planted": 1}) or validator.is_valid({**document, "format": 2}):
                sys.exit(f"the schema of {kind} accepts a planted fault")


if __name__ == "__main__":
    main()
