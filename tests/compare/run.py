#!/usr/bin/env python3
"""Runs programs through each earlier release and through ./pcat2c. See docs/testing.md."""

import argparse
import os
import statistics
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
sys.path += [str(TESTS), str(TESTS / "bench"), str(TESTS / "differential")]
import samples  # noqa: E402
from releases import RELEASES, build_release, correction  # noqa: E402
from trial import try_sample  # noqa: E402

USUAL_WAYS = ["gcc", "clang", "--run"]
REFUSED = 1
DEPTH, MEMORY, BUILDING = "Deepest recursion", "Peak memory", "Translating and compiling"
# Below these, a ratio would show only noise.
LEAST_SECONDS, LEAST_KIBIBYTES = 0.2, 4096


def plan(arguments):
    """Gives pairs of a sample and a way to build it."""
    if arguments.files:
        groups = [(map(samples.from_file, arguments.files), USUAL_WAYS)]
    elif arguments.quick:
        groups = [
            (samples.tests_and_examples(), ["tcc"]),
            (samples.random_programs(range(arguments.first, arguments.first + 2)), ["gcc"]),
        ]
    else:
        seeds = range(arguments.first, arguments.first + arguments.count)
        groups = [
            (samples.tests_and_examples(), ["gcc"]),
            (samples.benchmarks(), ["gcc"]),
            (samples.random_programs(seeds), USUAL_WAYS),
        ]
    pairs = [(sample, way) for group, ways in groups for sample in group for way in ways]
    return [(sample, way) for sample, way in pairs if arguments.only in f"{sample.name} {way}"]


def try_all(compilers, is_quick, pair):
    with tempfile.TemporaryDirectory(prefix="pcat2c-compare-") as folder:
        return {
            name: try_sample(pcat2c, *pair, Path(folder) / name, not is_quick)
            for name, pcat2c in compilers.items()
        }


def differences(old, new):
    """A program that a release refused, or could not build, may be accepted now."""
    if old.running is None and (new.running is not None or old.building.status != REFUSED):
        return []
    before, after = old.result(), new.result()
    changed = [key for key in before if key in after and before[key] != after[key]]
    return [f"{key} was {before[key]!r:.60} and is {after[key]!r:.60}" for key in changed]


def ratios(old, new):
    """Each is the new figure over the old."""
    if old.running is None or new.running is None:
        return {}
    seconds = [max(trial.building.seconds, LEAST_SECONDS) for trial in (old, new)]
    memory = [max(trial.running.kibibytes, LEAST_KIBIBYTES) for trial in (old, new)]
    found = {BUILDING: seconds[1] / seconds[0]}
    if old.running.status == new.running.status == 0:
        found[MEMORY] = memory[1] / memory[0]
    if old.depth is not None:
        found[DEPTH] = new.depth / old.depth
    return found


def judge(release, pairs, trials):
    """Prints the differences, and says whether all of them are corrections."""
    is_sound = True
    for (sample, way), each in zip(pairs, trials):
        for difference in differences(each[release], each["new"]):
            reason = correction(release, sample.name)
            if reason is None:
                print(f"DIFFERENT from {release}: {sample.name} by {way}: {difference}")
            is_sound &= reason is not None
    return is_sound


def report_ratios(release, pairs, trials, shown):
    found = defaultdict(list)
    for (sample, way), each in zip(pairs, trials):
        for measure, ratio in ratios(each[release], each["new"]).items():
            found[measure, way].append((ratio, sample.name))
    print(f"\n| New over {release} | Way | Programs | Median | Worst |\n|---|---|--:|--:|---|")
    for (measure, way), figures in sorted(found.items()):
        figures.sort(reverse=measure != DEPTH)
        median = statistics.median(ratio for ratio, _ in figures)
        worst = ", ".join(f"{ratio:.2f} {name}" for ratio, name in figures[:shown])
        print(f"| {measure} | {way} | {len(figures)} | {median:.2f} | {worst} |")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="programs to use in place of ours")
    parser.add_argument("--quick", action="store_true", help="fewer programs, and no costs")
    parser.add_argument("--only", default="", help="part of a program's name")
    parser.add_argument("--release", action="append", choices=RELEASES)
    parser.add_argument("--first", type=int, default=1, help="the first seed")
    parser.add_argument("--count", type=int, default=10, help="random programs of each kind")
    parser.add_argument("--worst", type=int, default=1, help="how many to name in each row")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--pcat2c", type=Path, default=TESTS.parent / "pcat2c")
    arguments = parser.parse_args()
    releases = {release: build_release(release) for release in arguments.release or RELEASES}
    compilers = releases | {"new": arguments.pcat2c.resolve()}
    pairs = plan(arguments)
    if not pairs:
        raise SystemExit("No program has such a name.")
    with ThreadPoolExecutor(arguments.jobs) as pool:
        trials = list(pool.map(partial(try_all, compilers, arguments.quick), pairs))
    verdicts = [judge(release, pairs, trials) for release in releases]
    for release in releases if not arguments.quick else []:
        report_ratios(release, pairs, trials, arguments.worst)
    print(f"\n{len(pairs)} builds compared: {'no' if all(verdicts) else 'some'} results changed.")
    return all(verdicts)


if __name__ == "__main__":
    sys.exit(not main())
