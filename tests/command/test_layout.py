"""The folders of the source include one way, in the order that the manual lists them."""

import re

from harness.bench import ROOT


def test_no_folder_includes_a_later_one(bench):
    table = (ROOT / "docs/architecture.md").read_text()
    order = re.findall(r"^\| `src/(\w+)`", table, re.MULTILINE)
    assert sorted(order) == sorted(path.name for path in (ROOT / "src").iterdir())
    for rank, folder in enumerate(order):
        for path in (ROOT / "src" / folder).rglob("*.[chyl]"):
            for included in re.findall(r'^#include "(\w+)/', path.read_text(), re.MULTILINE):
                assert included not in order[rank + 1 :], f"{path} includes {included}"
