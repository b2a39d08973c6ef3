#!/usr/bin/env python3
"""Fuzzes each front end, and the readers of .y and .l files, under the sanitizers.

Then it compiles a sample of what was accepted.
"""

import argparse
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness import programs  # noqa: E402
from harness.bench import ROOT, SANITIZE, STRICT, Setup, Workbench  # noqa: E402

WORK = ROOT / "build/fuzz"
READERS = {"grammar": "parser.y", "scanner": "lexer.l"}


def build_objects():
    # With its usual budget, the search for repairs would take nearly all of the time.
    flags = f"-O1 -g {SANITIZE} -fsanitize=fuzzer-no-link -DLEAST_BUDGET=3000"
    flags += " -fno-sanitize-coverage=trace-cmp"  # the dictionary knows the keywords already
    settings = ["CC=clang", f"CFLAGS={flags}", "BUILD=build/fuzz", "PCAT2C=build/fuzz/pcat2c"]
    subprocess.run(
        ["make", "-s", f"-j{os.cpu_count()}", *settings, "build/fuzz/pcat2c"], cwd=ROOT, check=True
    )
    return [path for path in WORK.rglob("*.o") if path.parent.name != "driver"]


def seeds_and_words(language):
    if language in READERS:
        seeds = sorted(ROOT.glob(f"tests/grammars/*/{READERS[language]}"))
        words = re.findall(
            r"%[a-z-]+|\b(?:yy|YY)\w+", "".join(path.read_text("latin-1") for path in seeds)
        )
        return seeds, [f'"{word}"' for word in words]
    report = (ROOT / f"build/generated/{language}/parser.output").read_text()
    seeds = [path for path in programs.find() if path.suffix == programs.EXTENSIONS[language]]
    return seeds, re.findall(r'"[^"\s\\]+"', report)


def prepare(language, objects):
    folder = WORK / language
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    seeds, words = seeds_and_words(language)
    for seed in seeds:
        shutil.copy(seed, folder / "corpus" / f"{seed.parent.name}-{seed.name}")
    (folder / "dictionary").write_text("\n".join(sorted(set(words))) + "\n")
    flags = [*SANITIZE.split(), "-fsanitize=fuzzer", "-g", "-Isrc", f'-DLANGUAGE="{language}"']
    subprocess.run(
        [
            "clang",
            *flags,
            "tests/fuzz/readers.c" if language in READERS else "tests/fuzz/target.c",
            "tests/fuzz/mutator.c",
            *objects,
            "-o",
            folder / "target",
        ],
        cwd=ROOT,
        check=True,
    )
    return folder


def compile_sample(language, corpus, most):
    inputs = sorted(corpus.iterdir())
    random.Random(1).shuffle(inputs)
    count = 0
    with tempfile.TemporaryDirectory() as folder:
        bench = Workbench(Setup(ROOT / "pcat2c", cc=[]), Path(folder))
        for source in inputs:
            translated = bench.pcat2c("--compat", f"--lang={language}", source)
            if translated.status == 0 and count < most:
                count += 1
                compiler = "clang" if count % 2 else "cc"
                compiled = bench.run(
                    compiler, *STRICT.split(), "-c", "-xc", "-", given=translated.data
                )
                assert compiled.status == 0, f"{source}\n{compiled}"
    assert count > 0, f"no {language} input was accepted"
    return count


def fuzz(arguments, objects, language):
    folder = prepare(language, objects)
    limits = [f"-max_total_time={arguments.seconds}", "-timeout=25", "-max_len=4096"]
    with open(folder / "log", "wb") as log:
        status = subprocess.run(
            ["./target", "-dict=dictionary", *limits, "corpus"],
            cwd=folder,
            stdout=subprocess.DEVNULL,
            stderr=log,
            check=False,
        ).returncode
    report = (folder / "log").read_text(errors="replace")
    assert status == 0, f"{folder}\n{report[-5000:]}"
    runs = re.search(r"Done (\d+) runs", report)[1]
    print(f"{language}: {runs} inputs and no finding", flush=True)
    if language not in READERS:
        count = compile_sample(language, folder / "corpus", arguments.sample)
        print(f"{language}: {count} accepted ones compile", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=[*programs.EXTENSIONS, *READERS])
    parser.add_argument("--seconds", type=int, default=600, help="for each language")
    parser.add_argument("--sample", type=int, default=300)
    arguments = parser.parse_args()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(partial(fuzz, arguments, build_objects()), arguments.languages))


if __name__ == "__main__":
    main()
