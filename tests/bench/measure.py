"""Timing commands against each other."""

import os
import subprocess
from dataclasses import dataclass


@dataclass
class Cost:
    seconds: float
    kibibytes: int


def measure(command, given, output):
    """GNU time reports the memory, since a child of this process would start with ours."""
    report = f"{output}.memory"
    with open(given, "rb") as stdin, open(output, "wb") as stdout:
        child = subprocess.Popen(
            ["/usr/bin/time", "-f%M", "-o", report, *command],
            stdin=stdin,
            stdout=stdout,
            cwd=output.parent,
        )
        _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        raise SystemExit(f"failed: {command}")
    with open(report, encoding="ascii") as file:
        return Cost(usage.ru_utime + usage.ru_stime, int(file.read()))


def race(commands, given, folder, rounds):
    """Interleaves the commands, and gives each one's cheapest run. Output goes to NAME.out."""
    runs = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            runs[name].append(measure(command, given, folder / f"{name}.out"))
    return {name: min(costs, key=lambda cost: cost.seconds) for name, costs in runs.items()}
