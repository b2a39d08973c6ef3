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

from cases import KINDS, make_case
from pcat_evaluator import ENDLESS

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness.bench import (  # noqa: E402
    COMPILER_LIMITS,
    ROOT,
    SANITIZE,
    STRICT,
    Setup,
    Workbench,
    limit_time,
)
from harness.copies import build_changed_copy  # noqa: E402
from harness.passes import pass_names  # noqa: E402

# A way is the flags for pcat2c, and a C compiler. These are what users type.
USUAL = [("", "gcc"), ("", "clang"), ("--run", "cc")]
QUICK = [("--verify", "tcc"), ("--verify -g", "tcc")]
# Under --strict, each program takes one of these in turn.
STRICT_WAYS = [
    ("", f"gcc {STRICT}"),
    ("", f"clang {STRICT} -O2"),
    ("-g", f"gcc {STRICT} -O2"),
    ("--backtrace", f"clang {SANITIZE}"),
    ("-g", f"clang {STRICT}"),
]
# Each takes one line of care out of the compiler.
PLANTS = {
    "facts": ("src/optimise/redundant_checks.c", "kill_checks(available, &own);", ""),
    "barrier": ("runtime/collector.h", "? remember(&(slot)) :", "? (void)remember :"),
    "range": (
        "src/optimise/versions/loop_guard.c",
        "index, induction->last)",
        "index, induction->counter)",
    ),
    "roots": (
        "src/analysis/liveness.c",
        "scan_iteration(scan, step, live);",
        "scan_iteration(scan, step, 0);",
    ),
    "escape": (
        "src/analysis/escapes.c",
        "add_implication(analysis->solver, escapes, &facts->needs_heap);",
        "",
    ),
    "frames": (
        "runtime/collector.h",
        "frame = outer_frame(frame))",
        "frame = outer_frame(frame), frame = NULL)",
    ),
    "order": (
        "src/optimise/versions/loop_guard.c",
        "    require_readable(guard, condition);\n",
        "",
    ),
    "endless": (
        "runtime/loops.h",
        "for (;;) if (!(__VA_ARGS__)) break; else",
        "while (__VA_ARGS__)",
    ),
}

STOPPED = -signal.SIGVTALRM


def results(bench, source, ways, env=None, **options):
    for flags, cc in ways:
        way = f"{flags} | {cc}"
        # A limit on time would not reach the program that --run starts.
        if flags == "--run" and "first" not in options:
            words = ["-w", flags, source.name]
            yield way, bench.pcat2c(*words, env=env, limits=COMPILER_LIMITS, **options)
            continue
        if flags == "--run":
            flags, cc = "--backtrace", f"{cc} -O3"
        bench.setup.cc = shlex.split(cc)
        translated = bench.pcat2c("-w", *flags.split(), source.name)
        assert translated.status == 0, translated
        bench.compile_c(translated.data)
        for stress in "01" if source.suffix == ".pcat" and not env else "0":
            result = bench.run_program(env=env or {"PCAT_GC_STRESS": stress}, **options)
            yield f"{way}, stress {stress}", result


def listing_of(bench, source, seed):
    machine = ["label-after-if = yes\ninstructions = SIN SOUT A S M D JMP0 JMP", ""][seed % 2]
    dialect = bench.write("dialect", f"like = rat18s\n{machine}")
    listed = bench.pcat2c("--emit=listing", f"--dialect={dialect}", source)
    assert listed.status == 0, listed
    return bench.write("test.listing", listed.data)


def check_evaluated(bench, source, case, ways):
    if case.fault == ENDLESS:
        for way, result in results(bench, source, ways, given=case.given, first=limit_time):
            assert result.status == STOPPED, f"{way}: it should never end\n{result}"
        return "passed, never ending"
    for way, result in results(bench, source, ways, given=case.given):
        wanted = f"{way}: wanted {case.fault}\n{result}"
        assert result.out == case.output, f"{way}: the output differs"
        assert result.status == (70 if case.fault else 0), wanted
        assert case.fault in result.err if case.fault else not result.err, wanted
    return "passed, ending in a fault" if case.fault else "passed"


def check_runaway(bench, source, ways):
    """Where a frame is larger than was allowed for, the size of the stack decides what happens."""
    for size in ["2M", "8M"]:
        for way, result in results(bench, source, ways, given="-1", env={"PCAT_STACK": size}):
            assert result.status == 70 and "exhausted" in result.err, f"{way}: {result}"


def gist(result):
    """All but the backtrace, which only some ways have."""
    return result.status, result.out, result.err.splitlines()[:3]


def check_agreement(bench, source, case, ways):
    options = {"given": case.given}
    ((_, first),) = results(bench, source, ways[:1], first=limit_time, **options)
    assert first.status in (0, 70, STOPPED), first
    options |= {"first": limit_time} if first.status == STOPPED else {}
    others = list(results(bench, source, ways[1:], **options))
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


def check(bench, kind, seed, ways):
    case = make_case(kind, seed)
    source = bench.write("test" + case.extension, case.text)
    if kind == "listing":
        source = listing_of(bench, source, seed)
    if kind == "recursion":
        check_runaway(bench, source, ways)
    return (check_agreement if case.output is None else check_evaluated)(bench, source, case, ways)


def shuffled_ways(arguments, seed):
    """Each runs some of the passes, in a random order, and perhaps more than once."""
    names, chance = pass_names(arguments.pcat2c), random.Random(seed)
    if not names:
        return []
    counts = [chance.randrange(1, 2 * len(names)) for _ in range(arguments.orders)]
    return [(f"--verify --passes={','.join(chance.choices(names, k=k))}", "tcc") for k in counts]


def attempt(arguments, seed):
    ways = QUICK + shuffled_ways(arguments, seed)
    if not arguments.quick:
        ways += [STRICT_WAYS[seed % len(STRICT_WAYS)]] if arguments.strict else USUAL
    with tempfile.TemporaryDirectory(prefix="pcat2c-random-") as folder:
        setup = Setup(
            arguments.pcat2c.resolve(), [], hang_seconds=60, compiler_limits=COMPILER_LIMITS
        )
        bench = Workbench(setup, Path(folder))
        try:
            return check(bench, arguments.kind, seed, ways)
        except (AssertionError, subprocess.TimeoutExpired) as error:
            source = next(bench.folder.glob("test.*"))
            kept = ROOT / f"build/differential/{arguments.kind}{seed}{source.suffix}"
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
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=200)
    parser.add_argument("--strict", action="store_true", help="warnings, -O2 and the sanitizers")
    parser.add_argument("--quick", action="store_true", help="only tcc")
    parser.add_argument("--orders", type=int, default=3, help="random orders of the passes")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--pcat2c", type=Path, default=ROOT / "pcat2c")
    parser.add_argument("--plant", choices=PLANTS, help="succeed only if this fault is found")
    arguments = parser.parse_args()
    seeds = range(arguments.first, arguments.first + arguments.count)
    if arguments.plant:
        return find_plant(arguments, seeds)
    with ProcessPoolExecutor(arguments.jobs) as pool:
        outcomes = Counter(pool.map(partial(attempt, arguments), seeds))
    print(f"{arguments.kind}: {dict(outcomes)}")
    return "failed" not in outcomes


if __name__ == "__main__":
    sys.exit(not main())
