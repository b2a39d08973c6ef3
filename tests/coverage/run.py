#!/usr/bin/env python3
"""Reports which lines of src/ and runtime/ the tests reach, with gcc and gcov.

A program holds its own copy of the runtime, so its lines are matched to runtime/ by their text.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
WORK = "build/coverage"


def read_counts(notes):
    output = subprocess.run(
        ["gcov", "--json-format", "--stdout", *notes], capture_output=True, check=True
    ).stdout
    for document in output.splitlines():
        for file in json.loads(document)["files"]:
            yield file["file"], {line["line_number"]: line["count"] for line in file["lines"]}


def runtime_parts():
    for path in sorted((ROOT / "runtime").glob("*.h")):
        opening, *parts = path.read_text().split("\n// part: ")
        line = opening.count("\n") + 2
        for part in parts:
            yield str(path.relative_to(ROOT)), line + 1, part.partition("\n")[2]
            line += part.count("\n") + 1


def add_programs(folder, reached):
    parts = list(runtime_parts())
    for program in folder.iterdir():
        code = (program / "program.c").read_text(errors="replace")
        files = dict(read_counts(program.glob("*.gcno")))
        counts = files.get(str(program / "program.c"), {})
        for name, first, text in parts:
            start = code.count("\n", 0, code.find(text)) + 1
            for offset in range(text.count("\n") + 1) if text in code else []:
                if start + offset in counts:
                    reached[name][first + offset] += counts[start + offset]


def report(reached):
    for folder in ["src", "runtime"]:
        files = {
            name: lines for name, lines in sorted(reached.items()) if name.startswith(folder + "/")
        }
        missed = {
            name: [line for line, count in sorted(lines.items()) if count == 0]
            for name, lines in files.items()
        }
        for name in filter(missed.get, missed):
            print(f"  {name}: {' '.join(map(str, missed[name]))}")
        total = sum(map(len, files.values()))
        print(f"{folder}/: {1 - sum(map(len, missed.values())) / total:.1%} of {total} lines")


def main():
    settings = ["CC=gcc", "CFLAGS=--coverage", f"BUILD={WORK}", f"PCAT2C={WORK}/pcat2c"]
    subprocess.run(
        ["make", "-s", f"-j{os.cpu_count()}", *settings, f"{WORK}/pcat2c"], cwd=ROOT, check=True
    )
    for stale in (ROOT / WORK).rglob("*.gcda"):
        stale.unlink()
    reached = defaultdict(lambda: defaultdict(int))
    with tempfile.TemporaryDirectory() as folder:
        runner = [
            sys.executable,
            ROOT / "tests/run.py",
            f"--pcat2c={WORK}/pcat2c",
            "--without=file-limit",
        ]
        for options in [
            [f"--cc=sh {Path(__file__).with_name('cc.sh')} {folder}"],
            ["--kind=programs", "--pascal"],
        ]:
            subprocess.run([*runner, *options], cwd=ROOT, check=True)
        add_programs(Path(folder), reached)
    for name, counts in read_counts((ROOT / WORK / "objects").rglob("*.gcno")):
        for line, count in counts.items() if name.endswith(".c") else []:
            reached[name][line] += count
    report(reached)


if __name__ == "__main__":
    main()
