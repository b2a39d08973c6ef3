"""A private folder in which one test translates, compiles and runs things."""

import os
import shutil
import signal
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STRICT = "-std=c99 -Wall -Wextra -Wpedantic -Werror"
SANITIZE = "-fsanitize=address,undefined -fno-sanitize-recover=all"
# A C compiler whose work explodes must not take the machine's memory with it.
COMPILER_LIMITS = ("-t 30", "-v 3000000")
OUR_VARIABLES = [
    "CC",
    "CFLAGS",
    "NO_COLOR",
    "PCAT_STACK",
    "PCAT_MEMORY",
    "PCAT_GC_STRESS",
    "MAKEFLAGS",
]


def limit_time():
    """For a new process. It counts only the processor's time, so a busy machine changes nothing."""
    signal.setitimer(signal.ITIMER_VIRTUAL, 0.15)


class Skip(Exception):
    """The test needs something that this run lacks."""


@dataclass
class Setup:
    pcat2c: Path
    cc: list
    flags: list = field(default_factory=list)
    runner: list = field(default_factory=list)
    without: set = field(default_factory=set)
    stress: bool = False
    pascal: bool = False
    compile_only: bool = False
    hang_seconds: int = 600
    compiler_limits: tuple = ()


@dataclass
class Result:
    status: int
    data: bytes
    err: str

    @property
    def out(self):
        return self.data.decode(errors="replace")

    def __repr__(self):
        return f"status {self.status}\nout: {self.data[:600]!r}\nerr: {self.err[:1500]}"


class Workbench:
    root = ROOT

    def __init__(self, setup, folder):
        self.setup = setup
        self.folder = folder

    def need(self, *things):
        """Skips the test if the run was told to do without one of these."""
        if self.setup.without & set(things):
            raise Skip

    def need_tool(self, *tools):
        if not all(map(shutil.which, tools)):
            raise Skip

    def failing_outputs(self):
        """A closed pipe, and a full disk where the system has a stand-in for one."""
        reading, writing = os.pipe()
        os.close(reading)
        for target in [writing] + ["/dev/full"] * os.path.exists("/dev/full"):
            with open(target, "wb") as sink:
                yield sink

    def write(self, name, contents):
        path = self.folder / name
        path.write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path

    def environment(self, more=None):
        kept = {name: value for name, value in os.environ.items() if name not in OUR_VARIABLES}
        return {**kept, **(more or {})}

    def run(self, *command, given=b"", env=None, limits=None, stdout=subprocess.PIPE, first=None):
        """`limits` holds arguments for the shell's ulimit, such as "-v 262144".

        `first` is called in the new process.
        """
        if limits:
            self.need("limits")
            setting = " && ".join(f"ulimit {limit}" for limit in limits)
            # macOS cannot limit the address space.
            if subprocess.run(["sh", "-c", setting], capture_output=True, check=False).returncode:
                raise Skip
            command = ("sh", "-c", setting + '; exec "$@"', "sh", *command)
        done = subprocess.run(
            [str(word) for word in command],
            input=given if isinstance(given, bytes) else given.encode(),
            stdout=stdout,
            stderr=subprocess.PIPE,
            cwd=self.folder,
            env=self.environment(env),
            timeout=self.setup.hang_seconds,
            check=False,
            preexec_fn=first,
        )
        return Result(done.returncode, done.stdout or b"", done.stderr.decode(errors="replace"))

    def pcat2c(self, *arguments, **options):
        return self.run(self.setup.pcat2c, *arguments, **options)

    def compile_c(self, code, *flags):
        self.write("program.c", code)
        libraries = ["-lm"] if b"-lm" in code.partition(b"*/")[0] else []
        command = [*self.setup.cc, "-o", "program.exe", "program.c", *flags, *libraries]
        result = self.run(*command, limits=self.setup.compiler_limits)
        assert result.status == 0 and not result.err, result

    def build(self, text, *flags, name="test.pcat"):
        self.write(name, text)
        result = self.pcat2c("--verify", *self.setup.flags, *flags, name)
        assert result.status == 0, result
        self.compile_c(result.data)

    def build_through_pascal(self, source):
        translated = self.pcat2c("--emit=pascal", "-o", "program.p", source)
        assert translated.status == 0, translated
        compiled = self.run("fpc", "-Miso", "-oprogram.exe", "program.p")
        assert compiled.status == 0, compiled.out[-1500:]

    def run_program(self, env=None, **options):
        stress = {"PCAT_GC_STRESS": "1"} if self.setup.stress else {}
        command = [*self.setup.runner, "./program.exe"]
        return self.run(*command, env={**stress, **(env or {})}, **options)
