#!/usr/bin/env python3
"""Fuzzes each front end under the sanitizers, then compiles a sample of what was accepted."""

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


def build_objects():
    # With its usual budget, the search for repairs would take nearly all of the time.
    flags = f"-O1 -g {SANITIZE} -fsanitize=fuzzer-no-link -DTOKEN_BUDGET=3000"
    flags += " -fno-sanitize-coverage=trace-cmp"  # the dictionary knows the keywords already
    settings = ["CC=clang", f"CFLAGS={flags}", "BUILD=build/fuzz", "PCAT2C=build/fuzz/pcat2c"]
    subprocess.run(
        ["make", "-s", f"-j{os.cpu_count()}", *settings, "build/fuzz/pcat2c"], cwd=ROOT, check=True
    )
    return [path for path in WORK.rglob("*.o") if path.name != "main.o"]


def prepare(language, objects):
    folder = WORK / language
    (folder / "corpus").mkdir(parents=True, exist_ok=True)
    for source in programs.find():
        if source.suffix == programs.EXTENSIONS[language]:
            shutil.copy(source, folder / "corpus")
    report = (ROOT / f"build/generated/{language}/parser.output").read_text()
    (folder / "dictionary").write_text(
        "\n".join(sorted(set(re.findall(r'"[^"\s\\]+"', report)))) + "\n"
    )
    flags = [*SANITIZE.split(), "-fsanitize=fuzzer", "-g", "-Isrc", f'-DLANGUAGE="{language}"']
    subprocess.run(
        [
            "clang",
            *flags,
            "tests/fuzz/target.c",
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
    limits = [f"-max_total_time={arguments.seconds}", "-timeout=25", "-max_len=2048"]
    with open(folder / "log", "wb") as log:
        status = subprocess.run(
            ["./target", "-dict=dictionary", *limits, "corpus"], cwd=folder, stderr=log, check=False
        ).returncode
    report = (folder / "log").read_text(errors="replace")
    assert status == 0, f"{folder}\n{report[-5000:]}"
    runs = re.search(r"Done (\d+) runs", report)[1]
    count = compile_sample(language, folder / "corpus", arguments.sample)
    print(f"{language}: {runs} inputs and no finding; {count} accepted ones compile", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=list(programs.EXTENSIONS))
    parser.add_argument("--seconds", type=int, default=600, help="for each language")
    parser.add_argument("--sample", type=int, default=300)
    arguments = parser.parse_args()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(partial(fuzz, arguments, build_objects()), arguments.languages))


if __name__ == "__main__":
    main()
