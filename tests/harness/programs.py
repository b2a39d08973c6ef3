"""Programs that say in their own comments what should happen to them."""

import re
from collections import defaultdict

from .bench import ROOT, Skip

EXTENSIONS = {
    "pcat": ".pcat",
    "pascal0": ".pas0",
    "rat": ".rat",
    "icpl": ".icpl",
    "ratpas": ".r",
    "listing": ".listing",
}
WORDS = "out|last|in|error|warning|note|runtime error|runtime note|flags|status|needs"
DIRECTIVE = re.compile(rf"(?:\(\*|!|--|;;) ({WORDS}):(?: (.*?))??(?: \*\)| !| (?=;;)|$)")
MESSAGE = re.compile(r"^.*?:(\d+):\d+: (error|warning|note|runtime error): (.*)$", re.MULTILINE)


def find():
    paths = [path for folder in ("tests", "examples") for path in (ROOT / folder).rglob("*")]
    return sorted(
        p
        for p in paths
        if p.suffix in EXTENSIONS.values() and ROOT / "tests/bench" not in p.parents
    )


class Expectations:
    def __init__(self, text):
        self.lines = defaultdict(list)
        self.text = text.split("\n")
        for number, line in enumerate(self.text, 1):
            for word, value in DIRECTIVE.findall(line):
                self.lines[word].append((number, value))
        self.flags = " ".join(self.values("flags")).split()
        self.needs = " ".join(self.values("needs")).split()
        self.given = "".join(line + "\n" for line in self.values("in"))
        self.output = "".join(line + "\n" for line in self.values("out")) + "".join(
            self.values("last")
        )
        self.status = (
            70 if self.lines["runtime error"] else int("".join(self.values("status")) or 0)
        )
        self.runs = bool(self.output or self.status)

    def values(self, word):
        return [value for _, value in self.lines[word]]


def check_messages(result, kind, expected):
    found = [
        (int(line), text) for line, label, text in MESSAGE.findall(result.err) if label == kind
    ]
    assert [line for line, _ in found] == [line for line, _ in expected], result
    for (_, text), (_, wanted) in zip(found, expected):
        assert wanted in text, f"no {wanted!r}\n{result}"


def check_notes(result, expected):
    notes = [text for _, label, text in MESSAGE.findall(result.err) if label == "note"]
    for wanted in expected.values("note"):
        assert any(wanted in note for note in notes), f"no note {wanted!r}\n{result}"


def check_explanation(result, expected):
    """A runtime error is followed by its source line, a marker in its column, and only notes."""
    first, quoted, marker, *rest = result.err.splitlines()
    line, column = map(int, re.search(r":(\d+):(\d+): runtime error", first).groups())
    text = expected.text[line - 1]
    if len(text) <= 140 and text.isascii() and text.isprintable():
        assert quoted == f"{line:5} | {text}" and marker == f"      | {'^':>{column}}", result
    assert all(re.match(r".*:\d+:\d+: note: | *\d+ \| ", more) for more in rest), result
    for wanted in expected.values("runtime note"):
        assert any(f"note: {wanted}" in more for more in rest), f"no note {wanted!r}\n{result}"


def check_run(result, expected):
    assert result.out == expected.output, f"wanted {expected.output[:600]!r}\n{result}"
    assert result.status == expected.status, result
    check_messages(result, "runtime error", expected.lines["runtime error"])
    assert bool(result.err) == bool(expected.lines["runtime error"]), result
    if result.err:
        check_explanation(result, expected)


def check_through_pascal(source, bench, expected):
    if (
        source.suffix != ".r"
        or expected.lines["error"]
        or expected.status == 70
        or "c" in expected.needs
    ):
        raise Skip
    bench.build_through_pascal(source)
    result = bench.run_program(given=expected.given)
    assert result.out == expected.output and not result.err, result


def check(source, bench):
    expected = Expectations(source.read_text(encoding="utf-8"))
    assert expected.runs or expected.lines["error"], "the test expects nothing"
    bench.need(*expected.needs)
    if bench.setup.pascal:
        return check_through_pascal(source, bench, expected)
    if bench.setup.stress and "scale" in expected.needs:
        raise Skip
    flags = ["--verify"] + bench.setup.flags + expected.flags
    translated = bench.pcat2c(*flags, source)
    check_notes(translated, expected)
    if expected.lines["error"]:
        assert translated.status == 1, translated
        check_messages(translated, "error", expected.lines["error"])
        if not expected.runs:
            return None
        translated = bench.pcat2c("--compat", *flags, source)
    assert translated.status == 0, translated
    check_messages(translated, "warning", expected.lines["warning"])
    bench.compile_c(translated.data)
    if not bench.setup.compile_only:
        check_run(bench.run_program(given=expected.given), expected)
    return None
