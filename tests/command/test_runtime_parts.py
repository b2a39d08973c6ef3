"""A program may need one part of the runtime and little else, so each must bring all it uses."""

import re

from harness.bench import ROOT

from .samples import bare

ALWAYS = ["int32_t", "start_program"]


def parts_in_order():
    """Gives each part's names and text."""
    files = re.search(r"runtime/%\.h,([^)]*)\)", (ROOT / "Makefile").read_text())[1]
    for file in re.findall(r"\w+", files):
        for part in (ROOT / f"runtime/{file}.h").read_text().split("\n// part: ")[1:]:
            names, _, text = part.partition("\n")
            yield names.split(), text


def test_each_part_compiles_with_those_that_it_mentions(bench):
    bench.need_tool("gcc")
    texts, needs, files = [], {}, []
    for number, (names, text) in enumerate(parts_in_order()):
        mentioned = ALWAYS + re.findall(r"\w+", bare(text))
        needed = {number}.union(*(needs.get(word, ()) for word in mentioned))
        needs.update(dict.fromkeys(names, needed))
        texts.append(text)
        code = "\n".join(texts[index] for index in sorted(needed))
        files.append(bench.write(f"{number}_{names[0]}.c", code))
    assert len(files) > 200
    result = bench.run("gcc", "-fsyntax-only", "-Werror=implicit-function-declaration", *files)
    assert result.status == 0, re.findall(".*error.*", result.err)
