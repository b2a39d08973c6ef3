#!/usr/bin/env python3
"""Looks for miscompiles in seeded random programs. docs/testing.md describes the method."""

import argparse
import os
import random
import shlex
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import pcat_accessors
import pcat_evaluator
import pcat_generator
import pcat_holders
import pcat_printer
import pcat_records
import ratpas_accessors
import ratpas_generator
import small_evaluator
import small_generator
import small_printers

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness.bench import ROOT, SANITIZE, STRICT, Setup, Workbench  # noqa: E402
from harness.copies import build_changed_copy  # noqa: E402

# Flags for pcat2c, and a C compiler. Each program takes all the quick ways, and one slow one.
QUICK = [("", "tcc"), ("-g", "tcc")]
SLOW = [
    ("", f"gcc {STRICT}"),
    ("", f"clang {STRICT} -O2"),
    ("-g", f"gcc {STRICT} -O2"),
    ("--backtrace", f"clang {SANITIZE}"),
    ("-g", f"clang {STRICT}"),
]
OPTIMISED = [("", "gcc -O3"), ("", "clang -O2")]
# Each takes one line of care out of the compiler.
PLANTS = {
    "facts": ("src/optimise/redundant_checks.c", "forget(facts, &own);", ""),
    "barrier": ("runtime/collector.h", "? remember(&(slot)) :", "? (void)remember :"),
    "range": ("src/optimise/versions/plan.c", "index, counted->last)", "index, counted->counter)"),
    "roots": ("src/ir/roots.c", "scan_round(scan, step, live);", "scan_round(scan, step, 0);"),
    "escape": (
        "src/optimise/escapes.c",
        "imply(analysis->court, is_kept, &facts->is_pointer);",
        "",
    ),
    "frames": (
        "runtime/collector.h",
        "frame = outer_frame(frame))",
        "frame = outer_frame(frame), frame = NULL)",
    ),
    "order": (
        "src/optimise/optimise.c",
        '{"version-loops", version_loops},',
        '{"early", remove_redundant_checks}, {"version-loops", version_loops},',
    ),
    "endless": (
        "runtime/loops.h",
        "for (;;) if (!(__VA_ARGS__)) break; else",
        "while (__VA_ARGS__)",
    ),
}


PCAT = {
    "pcat": pcat_generator,
    "records": pcat_records,
    "holders": pcat_holders,
    "accessors": pcat_accessors,
}
RATPAS = {"ratpas": ratpas_generator, "references": ratpas_accessors}
SMALL = {
    "pascal0": (".pas0", small_generator.PASCAL0, small_printers.Pascal0, small_evaluator.Pascal0),
    "rat": (".rat", small_generator.RAT, small_printers.Rat, small_evaluator.Rat),
    "icpl": (".icpl", small_generator.ICPL, small_printers.Icpl, small_evaluator.Icpl),
    "listing": (".rat", small_generator.SIMPLE_RAT, small_printers.Rat, small_evaluator.Listing),
}
STOPPED = -signal.SIGVTALRM


def limit_time():
    """It counts only the processor's time, so a busy machine changes nothing."""
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.15)


def make_case(language, chance):
    """Gives an extension, a program, its input, and the output and fault that are due."""
    if language in PCAT:
        tree = PCAT[language].Generator(chance).program()
        return ".pcat", pcat_printer.program(tree), "", *pcat_evaluator.evaluate(tree)
    extension, features, printer, evaluator = SMALL[language]
    generator = small_generator.Generator(chance, features)
    tree, given = generator.program(), generator.input()
    output, fault = evaluator(tree, given).evaluate()
    # Pascal-0 cannot write a line end.
    output = output.replace("\n", "|") if language == "pascal0" else output
    return extension, printer().program(*tree), " ".join(map(str, given)), output, fault


def judged_case(language, chance):
    while True:
        try:
            return make_case(language, chance)
        except pcat_evaluator.TooLong:
            continue


def results(bench, source, ways, **options):
    for flags, cc in ways:
        bench.setup.cc = shlex.split(cc)
        bench.build(source.read_text(), "-w", *flags.split(), name=source.name)
        for stress in "01" if source.suffix == ".pcat" else "0":
            result = bench.run_program(env={"PCAT_GC_STRESS": stress}, **options)
            yield f"{flags} | {cc}, stress {stress}", result


def listing_of(bench, source, seed):
    machine = ["label-after-if = yes\ninstructions = SIN SOUT A S M D JMP0 JMP", ""][seed % 2]
    dialect = bench.write("dialect", f"like = rat18s\n{machine}")
    listed = bench.pcat2c("--emit=listing", f"--dialect={dialect}", source)
    assert listed.status == 0, listed
    return bench.write("test.listing", listed.data)


def check_evaluated(bench, language, seed, ways):
    extension, text, given, output, fault = judged_case(language, random.Random(seed))
    source = bench.write("test" + extension, text)
    if language == "listing":
        source = listing_of(bench, source, seed)
    if fault == pcat_evaluator.ENDLESS:
        for way, result in results(bench, source, ways, given=given, first=limit_time):
            assert result.status == STOPPED, f"{way}: it should never end\n{result}"
        return "passed, never ending"
    for way, result in results(bench, source, ways, given=given):
        assert result.out == output, f"{way}: the output differs"
        assert result.status == (70 if fault else 0), f"{way}: wanted {fault}\n{result}"
        assert fault in result.err if fault else not result.err, f"{way}: wanted {fault}\n{result}"
    return "passed, ending in a fault" if fault else "passed"


def gist(result):
    """All but the backtrace, which only some ways have."""
    return result.status, result.out, result.err.splitlines()[:3]


def check_ratpas(bench, language, seed, ways):
    chance = random.Random(seed)
    source = bench.write("test.r", RATPAS[language].Generator(chance).program())
    given = "".join(chance.choices(["a", "7", " ", "\n", "\r\n"], k=chance.randrange(6)))
    options = {"given": given, "first": limit_time}
    (_, first), *others = results(bench, source, ways, **options)
    assert first.status in (0, 70, STOPPED), first
    if first.status != 70:
        bench.build_through_pascal(source)
        others.append(("Free Pascal", bench.run_program(env={"TEMP": "."}, **options)))
    for way, result in others:
        # What a stopped program had written may be lost.
        assert (
            gist(result) == gist(first) or result.status == first.status == STOPPED
        ), f"{way}: differs\n{result}"
    return {0: "passed", 70: "passed, ending in a fault", STOPPED: "passed, never ending"}[
        first.status
    ]


def attempt(arguments, seed):
    turn, rest = divmod(seed, arguments.slow_every)
    ways = OPTIMISED if arguments.optimised else QUICK + [SLOW[turn % len(SLOW)]] * (rest == 0)
    with tempfile.TemporaryDirectory(prefix="pcat2c-random-") as folder:
        bench = Workbench(Setup(arguments.pcat2c.resolve(), cc=[], hang_seconds=60), Path(folder))
        try:
            if arguments.language in RATPAS:
                return check_ratpas(bench, arguments.language, seed, ways)
            return check_evaluated(bench, arguments.language, seed, ways)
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
    parser.add_argument("language", choices=[*PCAT, *RATPAS, *SMALL])
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--slow-every", type=int, default=1, help="only these take a slow way")
    parser.add_argument("--optimised", action="store_true", help="just gcc -O3 and clang -O2")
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
