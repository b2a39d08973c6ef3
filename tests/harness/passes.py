"""The optimising passes, and the IR that they leave."""

import difflib
import json
import subprocess
from functools import cache

from .programs import Expectations


@cache
def pass_names(pcat2c):
    """They are listed when a wrong one is named. The first two releases cannot choose passes."""
    done = subprocess.run([pcat2c, "--passes=?"], capture_output=True, text=True, check=False)
    choices = done.stderr.partition("the choices are ")[2].partition(" (")[0]
    return choices.split(", ") if choices else []


def ir_after(bench, source, passes):
    flag = f"--passes={','.join(passes)}" if passes else "-O0"
    result = bench.pcat2c("--verify", "--emit=ir", "--format=json", flag, source)
    assert result.status == 0, result
    functions = {}
    for stage in json.loads(result.out)["stages"][:-1]:
        functions |= {function["id"]: function["text"] for function in stage["functions"]}
    return "".join(functions.values())


def change_made(bench, source):
    """What the last pass in the program's `flags:` does: its IR, with - for before and + for after."""
    (flag,) = Expectations(source.read_text(encoding="utf-8")).flags
    passes = flag.removeprefix("--passes=").split(",")
    before, after = (ir_after(bench, source, each).splitlines() for each in (passes[:-1], passes))
    lines = difflib.unified_diff(before, after, n=len(before), lineterm="")
    return "".join(f"{line}\n" for line in list(lines)[3:])
