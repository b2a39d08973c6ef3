"""Programs written with the habits of other languages, and every message that they get.

In tests/beginners, a line `== Title [--flags]` starts a program, and `>> ` lines are its messages.
"""

import json
import re

from harness.bench import ROOT
from harness.programs import EXTENSIONS


def programs(language):
    text = (ROOT / "tests/beginners" / f"{language}.txt").read_text(encoding="utf-8")
    for case in re.split(r"^== ", text, flags=re.MULTILINE)[1:]:
        title, *lines = case.splitlines(keepends=True)
        source = "".join(line for line in lines if not line.startswith(">> "))
        messages = [line[3:].rstrip("\n") for line in lines if line.startswith(">> ")]
        yield title.strip(), re.findall(r"--\S+", title), source, messages


def apply_fixes(source, fixes):
    lines = source.split("\n")

    def offset(line, column):
        return sum(len(before) + 1 for before in lines[: line - 1]) + column - 1

    for fix in sorted(fixes, key=lambda fix: (fix["line"], fix["column"]), reverse=True):
        start = offset(fix["line"], fix["column"])
        end = offset(fix["end_line"], fix["end_column"])
        source = source[:start] + fix["replacement"] + source[end:]
    return source


def check_language(bench, language):
    name = "a" + EXTENSIONS[language]
    count = mended = 0
    for title, flags, source, messages in programs(language):
        count += 1
        bench.write(name, source)
        result = bench.pcat2c("--check", *flags, name)
        found = re.findall(rf"^{name}:(.*)$", result.err, re.MULTILINE)
        assert messages and found == messages, f"{title}\n{result}"

        result = bench.pcat2c("--check", "-w", "--format=json", *flags, name)
        errors = json.loads(result.err)["diagnostics"]
        if errors and all(error["fixes"] for error in errors):
            mended += 1
            fixed = apply_fixes(source, [fix for error in errors for fix in error["fixes"]])
            result = bench.pcat2c("--check", *flags, bench.write(name, fixed).name)
            assert result.status == 0, f"{title}, once fixed:\n{fixed}\n{result}"
    assert count >= 30 and mended >= 5, (count, mended)


def test_pcat(bench):
    check_language(bench, "pcat")


def test_pascal0(bench):
    check_language(bench, "pascal0")


def test_rat(bench):
    check_language(bench, "rat")


def test_icpl(bench):
    check_language(bench, "icpl")


def test_ratpas(bench):
    check_language(bench, "ratpas")
