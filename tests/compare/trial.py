"""Builds and runs one program with one pcat2c, and notes its results and what they cost."""

import os
import shlex
import subprocess
from dataclasses import dataclass, field
from functools import cache

from harness.bench import COMPILER_LIMITS, OUR_VARIABLES

PIPE = "{pcat2c} {flags} {source} >../program.c && %s -w ../program.c -o ../program -lm"
# `--run` builds just as `--build --backtrace` does, and this way the two costs can be told apart.
WAYS = {
    "gcc": PIPE % "gcc",
    "clang": PIPE % "clang",
    "--run": "{pcat2c} --build {backtrace} {flags} {source} -o ../program",
    "tcc": PIPE % "tcc",
}
LIMITS = "".join(f"ulimit {limit}; " for limit in COMPILER_LIMITS)
STACK_FOR_DEPTH = 16 << 20


@dataclass
class Run:
    status: int
    output: bytes
    seconds: float
    kibibytes: int


@dataclass
class Trial:
    building: Run
    running: Run = None
    files: dict = field(default_factory=dict)  # that the program wrote
    depth: int = None

    def result(self):
        if self.running is None:
            return {"status of building": self.building.status}
        ran = {"status": self.running.status, "output": self.running.output, "files": self.files}
        return {"status of building": 0, **ran}


def run(command, folder, given=b"", **settings):
    """GNU time reports the memory, since a child of this process would start with ours."""
    environment = {name: text for name, text in os.environ.items() if name not in OUR_VARIABLES}
    report = folder.parent / "costs"
    done = subprocess.run(
        ["/usr/bin/time", "-f%U %S %M", "-o", report, "sh", "-c", LIMITS + command],
        input=given,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        cwd=folder,
        env=environment | settings,
        check=False,
    )
    user, system, memory = report.read_text().split()[-3:]
    return Run(done.returncode, done.stdout, float(user) + float(system), int(memory))


def deepest_recursion(folder):
    """Bisects, to within a fiftieth. No call takes less than a word of stack."""
    fits, fails = 1, STACK_FOR_DEPTH // 8
    while fails - fits > fits // 50 + 1:
        depth = int((fits * fails) ** 0.5) + 1
        ran = run("exec ../program", folder, b"%d" % depth, PCAT_STACK=str(STACK_FOR_DEPTH))
        fits, fails = (depth, fails) if ran.status == 0 else (fits, depth)
    return fits


@cache
def backtrace_option(pcat2c):
    """The first release had no backtraces."""
    usage = subprocess.run([pcat2c, "--help"], capture_output=True, text=True, check=True).stdout
    return "--backtrace" if "--backtrace" in usage else ""


def try_sample(pcat2c, sample, way, folder, with_depth):
    folder = folder / "work"
    folder.mkdir(parents=True)
    source = folder / f"sample{sample.extension}"
    source.write_bytes(sample.text)
    words = {
        "pcat2c": shlex.quote(str(pcat2c)),
        "flags": shlex.join(sample.flags),
        "backtrace": backtrace_option(pcat2c),
    }
    trial = Trial(run(WAYS[way].format(source=source.name, **words), folder))
    if trial.building.status == 0:
        source.unlink()
        trial.running = run("exec ../program", folder, sample.given)
        trial.files = {path.name: path.read_bytes() for path in folder.iterdir()}
        if with_depth and sample.recurses:
            trial.depth = deepest_recursion(folder)
    return trial
