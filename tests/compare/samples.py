"""The programs that go through both an earlier release and the present compiler."""

from dataclasses import dataclass

from benchmarks import INPUTS, PROGRAMS, input_for
from cases import KINDS, make_case
from harness import programs
from harness.bench import ROOT
from pcat_evaluator import ENDLESS


@dataclass
class Sample:
    name: str
    extension: str
    text: bytes
    given: bytes = b""
    flags: tuple = ()
    recurses: bool = False  # as deep as its input says


def tests_and_examples():
    for path in programs.find():
        expected = programs.Expectations(path.read_text(encoding="utf-8"))
        name, flags = str(path.relative_to(ROOT)), tuple(expected.flags)
        contents = path.suffix, path.read_bytes(), expected.given.encode()
        yield Sample(name, *contents, flags)
        if expected.lines["error"] and expected.runs:
            yield Sample(f"{name} --compat", *contents, (*flags, "--compat"))


def benchmarks():
    for name, size in INPUTS.items():
        path = PROGRAMS / name
        yield Sample(
            f"bench/{name}", path.suffix, path.read_bytes(), input_for(name, size).encode()
        )


def random_programs(seeds):
    """A listing is made from a Rat program by pcat2c, so that kind would add nothing."""
    for kind in [kind for kind in KINDS if kind != "listing"]:
        for seed in seeds:
            case = make_case(kind, seed)
            if case.fault != ENDLESS:
                contents = case.extension, case.text.encode(), case.given.encode()
                yield Sample(f"random/{kind}{seed}", *contents, recurses=kind == "recursion")


def from_file(path):
    """It reads NAME.in, if there is one. If it is called deep_NAME, its input is a depth."""
    given = path.with_suffix(".in")
    contents = path.read_bytes(), given.read_bytes() if given.exists() else b""
    return Sample(str(path), path.suffix, *contents, recurses=path.name.startswith("deep_"))
