#!/usr/bin/env python3
"""Compares translated programs with their twins in C and Pascal, and prints Markdown."""

import argparse
import random
import shlex
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

import translator
from measure import race

HERE = Path(__file__).resolve().parent
PCAT2C = HERE.parents[1] / "pcat2c"
INPUTS = {
    "matrix.pcat": 300,
    "edit_distance.pcat": 15000,
    "quicksort.pcat": 4000000,
    "mandelbrot.pcat": 1400,
    "recursion.pcat": 40,
    "queens.pcat": 13,
    "union_find.pcat": 300000,
    "short_lived.pcat": 15000,
    "long_lived.pcat": 500000,
    "input_output.pcat": 2000000,
    "sieve.pas0": 200,
    "shortest_paths.r": 15,
}
BUILDS = {
    "c": "gcc -O2 {twin}.c -o {out}",
    "build": "CC=gcc {pcat2c} --build {source} -o {out}",
    "pipe": "{pcat2c} {source} | gcc -x c - -o {out}",
    "fpc": "fpc -O3 -FU{folder} {twin}.pas -o{out} >/dev/null",
    "fpc-checked": "fpc -O3 -Cr -FU{folder} {twin}.pas -o{out} >/dev/null",
}


def input_for(name):
    size = INPUTS[name]
    generator = random.Random(1)
    count = size if name.startswith("input_output") else 0
    return "".join(
        f"{number}\n" for number in [size, *(generator.randrange(10**9) for _ in range(count))]
    )


def compare(name, folder, rounds):
    source = HERE / "programs" / name
    for variant, recipe in BUILDS.items():
        words = {
            "pcat2c": PCAT2C,
            "source": source,
            "twin": source.with_suffix(""),
            "folder": folder,
            "out": folder / variant,
        }
        quoted = {key: shlex.quote(str(value)) for key, value in words.items()}
        subprocess.run(recipe.format(**quoted), shell=True, check=True)
    given = folder / "input"
    given.write_text(input_for(name))
    costs = race({variant: [folder / variant] for variant in BUILDS}, given, folder, rounds)
    if len({(folder / f"{variant}.out").read_bytes() for variant in BUILDS}) != 1:
        raise SystemExit(f"{name}: the outputs differ")
    return costs


def report_programs(names, folder, rounds):
    print(
        "| Program | C, seconds | `--build` | Bare pipe | `fpc -O3` | With range checks | Peak memory |"
    )
    print("|---|--:|--:|--:|--:|--:|--:|")
    table = []
    for name in names:
        costs = compare(name, folder, rounds)
        twin = costs.pop("c")
        table.append([cost.seconds / twin.seconds for cost in costs.values()])
        ratios = " | ".join(f"{ratio:.2f}" for ratio in table[-1])
        peak = costs["build"].kibibytes
        memory = f"{peak / twin.kibibytes:.1f} ({peak / 1024:.0f} MiB)"
        print(
            f"| {name} | {twin.seconds:.2f} | {ratios} | {memory} |",
            flush=True,
        )
    means = " | ".join(f"**{statistics.geometric_mean(column):.2f}**" for column in zip(*table))
    print(f"| **Geometric mean** | | {means} | |\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", default=[""], help="parts of names, or 'translator'")
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    chosen = [
        name for name in [*INPUTS, "translator"] if any(part in name for part in arguments.patterns)
    ]
    if not all(map(shutil.which, ["gcc", "fpc", "tcc", "/usr/bin/time"])):
        packages = ["gcc", "fp-compiler", "tcc", "time"]
        subprocess.run(["sh", PCAT2C.parent / ".ci/install", *packages], check=True)
    with tempfile.TemporaryDirectory() as folder:
        if chosen != ["translator"]:
            report_programs(
                [name for name in chosen if name in INPUTS], Path(folder), arguments.rounds
            )
        if "translator" in chosen:
            translator.report(PCAT2C, Path(folder), arguments.rounds)


if __name__ == "__main__":
    main()
