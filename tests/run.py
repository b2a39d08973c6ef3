#!/usr/bin/env python3
"""Runs pcat2c's tests in parallel. docs/testing.md describes the kinds."""

import argparse
import importlib
import os
import shlex
import sys
import tempfile
import traceback
from concurrent.futures import ThreadPoolExecutor
from copy import copy
from functools import partial
from pathlib import Path

from harness import programs
from harness.bench import ROOT, STRICT, Setup, Skip, Workbench

KINDS = ["programs", "unit", "command"]


def run_unit_test(source, bench):
    code = source.read_bytes() + b"END_OF_ROUNDING\n"
    bench.compile_c(code, "-I", ROOT / "runtime", "-I", source.parent, "-Wno-unused")
    if bench.setup.compile_only:
        return
    result = bench.run_program()
    assert result.status == 0, result


def command_tests():
    for path in sorted((ROOT / "tests/command").glob("test_*.py")):
        module = importlib.import_module(f"command.{path.stem}")
        for name, function in vars(module).items():
            if name.startswith("test_"):
                yield f"tests/command/{path.name}:{name}", function


def collect(kinds):
    if "command" in kinds:
        yield from command_tests()
    if "unit" in kinds:
        for source in sorted((ROOT / "tests/unit").glob("*.c")):
            yield str(source.relative_to(ROOT)), partial(run_unit_test, source)
    if "programs" in kinds:
        for source in programs.find():
            yield str(source.relative_to(ROOT)), partial(programs.check, source)


def attempt(setup, test):
    name, function = test
    with tempfile.TemporaryDirectory(prefix="pcat2c-test-") as folder:
        try:
            function(Workbench(copy(setup), Path(folder)))
        except Skip:
            return "skipped"
        except Exception:  # a broken test is a failed test, and must not stop the others
            print(f"FAIL {name}\n{traceback.format_exc(limit=-1)[-3000:]}", flush=True)
            return "failed"
    return "passed"


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", help="run only tests whose names contain one")
    parser.add_argument("--pcat2c", type=Path, default=ROOT / "pcat2c")
    parser.add_argument("--kind", action="append", choices=KINDS, help="the default is all")
    parser.add_argument("--cc", default=f"cc {STRICT}", help="the C compiler, with its flags")
    parser.add_argument("--flags", default="", help="more flags for pcat2c")
    parser.add_argument("--runner", default="", help="a command that runs executables")
    parser.add_argument("--without", action="append", default=[], help="skip tests that need it")
    parser.add_argument("--slow", action="store_true", help="add the tests that take minutes")
    parser.add_argument("--stress", action="store_true", help="collect at every allocation")
    parser.add_argument("--pascal", action="store_true", help="run Ratpas through Free Pascal")
    parser.add_argument("--compile-only", action="store_true")
    return parser.parse_args()


def main():
    arguments = parse_arguments()
    setup = Setup(
        pcat2c=arguments.pcat2c.resolve(),
        cc=shlex.split(arguments.cc),
        flags=shlex.split(arguments.flags),
        runner=shlex.split(arguments.runner),
        without=set(arguments.without + ([] if arguments.slow else ["slow"])),
        stress=arguments.stress,
        pascal=arguments.pascal,
        compile_only=arguments.compile_only,
    )
    tests = [
        test
        for test in collect(arguments.kind or KINDS)
        if not arguments.patterns or any(pattern in test[0] for pattern in arguments.patterns)
    ]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = list(pool.map(partial(attempt, setup), tests))
    skipped = f", {outcomes.count('skipped')} skipped" if "skipped" in outcomes else ""
    print(f"{outcomes.count('passed')} passed, {outcomes.count('failed')} failed{skipped}")
    return 0 if "passed" in outcomes and "failed" not in outcomes else 1


if __name__ == "__main__":
    sys.exit(main())
