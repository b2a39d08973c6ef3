"""Copies of the project, for tests that change it."""

import os
import shutil
import subprocess

from .bench import ROOT

NEEDED = [
    "Makefile",
    "lexer.l",
    "parser.y",
    "src",
    "runtime",
    "generated",
    "build/generated",
    "build/objects",
    "build/embedded",
]


def copy_project(folder):
    """What has been built comes too, with its times, so that only the changes are rebuilt."""
    for name in NEEDED:
        if (ROOT / name).exists():
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy2)(
                ROOT / name, folder / name
            )


def build_changed_copy(folder, changes):
    """Each change is a path, some text that it holds once, and the replacement."""
    copy_project(folder)
    for name, old, new in changes:
        text = (folder / name).read_text()
        assert text.count(old) == 1, f"{name} does not hold {old!r} exactly once"
        (folder / name).write_text(text.replace(old, new))
    subprocess.run(["make", "-s", f"-j{os.cpu_count()}", "CFLAGS=-w"], cwd=folder, check=True)
    return folder / "pcat2c"
