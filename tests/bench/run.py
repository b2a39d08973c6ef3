#!/usr/bin/env python3
"""Compares translated programs with their twins in C and Pascal, and prints Markdown."""

import argparse
import resource
import shlex
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

import translator
from benchmarks import INPUTS, PROGRAMS, input_for
from measure import race

PCAT2C = Path(__file__).resolve().parents[2] / "pcat2c"
GROWING = ["deep_lists.pcat", "long_lived.pcat", "typed_files.r", "text_filter.r"]
BUILDS = {
    "c": "gcc -O2 {twin}.c -o {out}",
    "build": "CC=gcc {pcat2c} --build {source} -o {out}",
    "pipe": "{pcat2c} {source} | gcc -x c - -o {out}",
    "backtrace": "CC=gcc {pcat2c} --build --backtrace {source} -o {out}",
    "clang-c": "clang -O2 -ffp-contract=off {twin}.c -o {out}",
    "clang": "{pcat2c} {source} | clang -O2 -x c - -o {out}",
    "fpc": "fpc -O3 -Cr -FU{folder} {twin}.pas -o{out} >/dev/null",
}
# Each column is the time of one build over that of another.
COLUMNS = {
    "`--build`": ("build", "c"),
    "Bare pipe": ("pipe", "c"),
    "clang -O2": ("clang", "clang-c"),
    "`--run` over `--build`": ("backtrace", "build"),
    "`fpc -O3 -Cr`": ("fpc", "c"),
}


def build(name, variants, folder):
    source = PROGRAMS / name
    for variant in variants:
        words = {
            "pcat2c": PCAT2C,
            "source": source,
            "twin": source.with_suffix(""),
            "folder": folder,
            "out": folder / variant,
        }
        quoted = {key: shlex.quote(str(value)) for key, value in words.items()}
        subprocess.run(BUILDS[variant].format(**quoted), shell=True, check=True)


def run(name, size, variants, folder, rounds):
    given = folder / "input"
    given.write_text(input_for(name, size))
    return race({variant: [folder / variant] for variant in variants}, given, folder, rounds)


def meaning(name, output):
    """Twins print reals with 17 digits, where we print the fewest that read back."""
    if name.startswith(("write_reals", "integrals", "bodies", "fourier")):
        return tuple(map(float, output.split()))
    return output


def compare(name, variants, folder, rounds):
    if not (PROGRAMS / name).with_suffix(".pas").exists():
        variants = [variant for variant in variants if variant != "fpc"]
    build(name, variants, folder)
    costs = run(name, INPUTS[name], variants, folder, rounds)
    if len({meaning(name, (folder / f"{variant}.out").read_bytes()) for variant in variants}) != 1:
        raise SystemExit(f"{name}: the outputs differ")
    return costs


def report_program(name, variants, columns, folder, rounds):
    """Prints its row, and returns its ratios by column."""
    costs = compare(name, variants, folder, rounds)
    ratios = {
        title: costs[ours].seconds / costs[theirs].seconds
        for title, (ours, theirs) in columns.items()
        if ours in costs
    }
    cells = [f"{ratios[title]:.2f}" if title in ratios else "" for title in columns]
    twin, peak = costs["c"], costs["build"].kibibytes
    memory = f"{peak / twin.kibibytes:.1f} ({peak / 1024:.0f} MiB)"
    print(f"| {name} | {twin.seconds:.2f} | {' | '.join(cells)} | {memory} |", flush=True)
    return ratios


def report_programs(names, variants, folder, rounds):
    columns = {title: pair for title, pair in COLUMNS.items() if set(pair) <= set(variants)}
    print(f"| Program | C, seconds | {' | '.join(columns)} | Peak memory |")
    print("|---|" + "--:|" * (len(columns) + 2))
    rows = [report_program(name, variants, columns, folder, rounds) for name in names]
    ratios = [[row[title] for row in rows if title in row] for title in columns]
    for title, summary in [("Median", statistics.median), ("Worst", max)]:
        cells = [f"**{summary(column):.2f}**" if column else "" for column in ratios]
        print(f"| **{title}** | | {' | '.join(cells)} | |")
    print()


def report_growth(folder, rounds):
    print("| Program | Sizes | Time for the larger over the smaller | The same for its twin |")
    print("|---|---|--:|--:|")
    for name in GROWING:
        build(name, ["build", "c"], folder)
        sizes = [INPUTS[name] * 3 // 10, INPUTS[name] * 3]
        small, large = (run(name, size, ["build", "c"], folder, rounds) for size in sizes)
        ours, theirs = (large[key].seconds / small[key].seconds for key in ["build", "c"])
        print(f"| {name} | {sizes[0]:,} and {sizes[1]:,} | {ours:.1f} | {theirs:.1f} |")
    print()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "patterns",
        nargs="*",
        default=[""],
        help="parts of names, 'growth', 'translator' or 'checking'",
    )
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--without", default="", help="builds to leave out, such as clang,fpc")
    arguments = parser.parse_args()
    chosen = [
        name
        for name in [*INPUTS, "growth", "translator", "checking"]
        if any(part in name for part in arguments.patterns)
    ]
    variants = [name for name in BUILDS if name.split("-")[0] not in arguments.without.split(",")]
    if not all(map(shutil.which, ["gcc", "clang", "fpc", "tcc", "/usr/bin/time"])):
        packages = ["gcc", "clang", "fp-compiler", "tcc", "time"]
        subprocess.run(["sh", PCAT2C.parent / ".ci/install", *packages], check=True)
    # The twins recurse on the process's own stack.
    most = resource.getrlimit(resource.RLIMIT_STACK)[1]
    resource.setrlimit(resource.RLIMIT_STACK, (most, most))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        programs = [name for name in chosen if name in INPUTS]
        if programs:
            report_programs(programs, variants, folder, arguments.rounds)
        if "growth" in chosen:
            report_growth(folder, arguments.rounds)
        if "translator" in chosen:
            translator.report(PCAT2C, folder, arguments.rounds)
        if "checking" in chosen:
            translator.report_checking(PCAT2C, folder, arguments.rounds)


if __name__ == "__main__":
    main()
