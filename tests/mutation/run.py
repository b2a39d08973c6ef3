#!/usr/bin/env python3
"""Damages one token of a valid program, and counts how often that draws one error, close by."""

import argparse
import json
import random
import subprocess
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness import programs  # noqa: E402
from harness.bench import ROOT  # noqa: E402


def pcat2c(language, text, *flags):
    command = [ROOT / "pcat2c", f"--lang={language}", "--format=json", "-w", *flags]
    return subprocess.run(command, input=text, capture_output=True, text=True, check=False)


def valid_programs(language, paths):
    for path in paths:
        text = path.read_text(encoding="utf-8-sig", errors="replace")
        if pcat2c(language, text, "--check").returncode == 0:
            yield text.split("\n"), json.loads(pcat2c(language, text, "--emit=tokens").stdout)[
                "tokens"
            ][:-1]


def damage(generator, lines, tokens):
    """A new token is any of the program's own."""
    token, other = generator.choice(tokens), generator.choice(tokens)
    new = generator.choice(["", f"{other['lexeme']} {token['lexeme']}", other["lexeme"]])
    row = token["line"] - 1
    line = f"{lines[row][:token['column'] - 1]} {new} {lines[row][token['end_column'] - 1:]}"
    return token["line"], line, "\n".join([*lines[:row], line, *lines[row + 1 :]])


def measure(language, paths, arguments):
    generator = random.Random(arguments.seed)
    valid = list(valid_programs(language, paths))
    weights = [len(tokens) for _, tokens in valid]
    rejected = single = good = 0
    while rejected < arguments.count:
        number, line, text = damage(generator, *generator.choices(valid, weights)[0])
        errors = json.loads(pcat2c(language, text, "--check").stderr)["diagnostics"]
        is_good = len(errors) == 1 and abs((errors[0]["line"] or 0) - number) <= 1
        rejected += bool(errors)
        single += len(errors) == 1
        good += is_good
        if errors and not is_good and arguments.show:
            print(
                f"{number}: {line.strip()}",
                *(f"    {e['line']}: {e['message']}" for e in errors[:3]),
                sep="\n",
            )
    print(f"| {language} | {len(valid)} | {single / rejected:.1%} | {good / rejected:.1%} |")
    return good / rejected


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=list(programs.EXTENSIONS)[:5])
    parser.add_argument(
        "--count", type=int, default=2000, help="rejected programs for each language"
    )
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--least", type=float, default=0.9, help="fail below this share")
    parser.add_argument("--folder", type=Path, help="take every valid program from here instead")
    parser.add_argument("--show", action="store_true", help="list the misses")
    arguments = parser.parse_args()
    print("| Language | Programs | Exactly one error | And within a line |\n|---|--:|--:|--:|")
    shares = []
    for language in arguments.languages:
        paths = [path for path in programs.find() if path.suffix == programs.EXTENSIONS[language]]
        if arguments.folder:
            paths = sorted(path for path in arguments.folder.rglob("*") if path.is_file())
        shares.append(measure(language, paths, arguments))
    return min(shares) < arguments.least


if __name__ == "__main__":
    sys.exit(main())
