#!/usr/bin/env python3
"""Looks for miscompiles in seeded random programs. docs/testing.md describes the method."""

import argparse
import os
import random
import shlex
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import pcat_evaluator
import pcat_generator
import pcat_printer
import ratpas_generator

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness.bench import ROOT, SANITIZE, STRICT, Setup, Workbench  # noqa: E402
from harness.copies import build_changed_copy  # noqa: E402

# Flags for pcat2c, and a C compiler. Each program takes all the quick ways, and one slow one.
QUICK = [("", "tcc"), ("-g", "tcc")]
SLOW = [
    ("", f"gcc {STRICT}"),
    ("", f"clang {STRICT} -O2"),
    ("-g", f"gcc {STRICT} -O2"),
    ("", f"clang {SANITIZE}"),
    ("-g", f"clang {STRICT}"),
]
# Each takes one line of care out of the compiler.
PLANTS = {
    "facts": ("src/optimise/redundant_checks.c", "forget(facts, &own);", ""),
    "barrier": ("runtime/collector.h", "? remember(&(slot)) :", "? (void)remember :"),
    "range": ("src/optimise/version_loops.c", "index, counted->last)", "index, counted->counter)"),
    "roots": ("src/ir/roots.c", "scan->collections += collects;", ""),
}


def pcat_case(generator):
    while True:
        tree = pcat_generator.Generator(generator).program()
        try:
            return pcat_printer.program(tree), pcat_evaluator.evaluate(tree)
        except pcat_evaluator.TooLong:
            continue


def results(bench, source, ways):
    for flags, cc in ways:
        bench.setup.cc = shlex.split(cc)
        bench.build(source.read_text(), "-w", *flags.split(), name=source.name)
        for stress in "01":
            result = bench.run_program(env={"PCAT_GC_STRESS": stress})
            yield f"{flags} | {cc}, stress {stress}", result


def check_pcat(bench, seed, ways):
    text, (output, fault) = pcat_case(random.Random(seed))
    for way, result in results(bench, bench.write("test.pcat", text), ways):
        assert result.out == output, f"{way}: the output differs"
        assert result.status == (70 if fault else 0), f"{way}: wanted {fault}\n{result}"
        assert fault in result.err if fault else not result.err, f"{way}: wanted {fault}\n{result}"
    return "passed, ending in a fault" if fault else "passed"


def check_ratpas(bench, seed, ways):
    source = bench.write("test.r", ratpas_generator.Generator(random.Random(seed)).program())
    (_, first), *others = results(bench, source, ways)
    assert first.status in (0, 70), first
    for way, result in others:
        assert result == first, f"{way}: differs from tcc\n{result}"
    if first.status != 0:
        return "passed, ending in a fault"
    bench.build_through_pascal(source)
    assert bench.run_program() == first, "Free Pascal differs"
    return "passed"


def attempt(arguments, seed):
    turn, rest = divmod(seed, arguments.slow_every)
    ways = QUICK + [SLOW[turn % len(SLOW)]] * (rest == 0)
    with tempfile.TemporaryDirectory(prefix="pcat2c-random-") as folder:
        bench = Workbench(Setup(arguments.pcat2c.resolve(), cc=[], hang_seconds=60), Path(folder))
        try:
            return {"pcat": check_pcat, "ratpas": check_ratpas}[arguments.language](
                bench, seed, ways
            )
        except (AssertionError, subprocess.TimeoutExpired) as error:
            source = next(bench.folder.glob("test.*"))
            kept = ROOT / f"build/differential/{seed}{source.suffix}"
            kept.parent.mkdir(parents=True, exist_ok=True)
            kept.write_bytes(source.read_bytes())
            print(f"{kept}: {error}"[:1500], flush=True)
            return "failed"


def find_plant(arguments, seeds):
    with tempfile.TemporaryDirectory() as folder:
        arguments.pcat2c = build_changed_copy(Path(folder), [PLANTS[arguments.plant]])
        found = any(attempt(arguments, seed) == "failed" for seed in seeds)
    print(f"the planted fault was {'found' if found else 'MISSED'}")
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=["pcat", "ratpas"])
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--slow-every", type=int, default=1, help="only these take a slow way")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--pcat2c", type=Path, default=ROOT / "pcat2c")
    parser.add_argument("--plant", choices=PLANTS, help="succeed only if this fault is found")
    arguments = parser.parse_args()
    seeds = range(arguments.first, arguments.first + arguments.count)
    if arguments.plant:
        return find_plant(arguments, seeds)
    with ProcessPoolExecutor(arguments.jobs) as pool:
        outcomes = Counter(pool.map(partial(attempt, arguments), seeds))
    print(f"{arguments.language}: {dict(outcomes)}")
    return "failed" not in outcomes


if __name__ == "__main__":
    sys.exit(not main())
