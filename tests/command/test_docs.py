"""The manual's examples, its links, and the lessons.

In a page, a block marked `file=NAME` is saved under that name, and then the commands of each
`console` block are run. In their output, a line of three dots stands for any lines. A block marked
`from=PATH` quotes lines of that file.
"""

import re

from harness.copies import copy_project
from harness.grammars import grammar_text
from harness.programs import EXTENSIONS

BLOCK = re.compile(
    r"^```(\w*)(?: (?:file=(\S+)|from=(\S+)))?\n(.*?)^```$", re.MULTILINE | re.DOTALL
)
SOURCE_KINDS = {"pcat", "pascal0", "rat", "icpl", "ratpas", "listing", "yacc", "lex"}
FRAMES = {
    "pcat": "PROGRAM IS {variables} {function} BEGIN {body} END;",
    "pascal0": "program a; {function} {variables} begin {body} end.",
    "rat": "{function} %% {variables} {body}",
    "icpl": "program a {variables} {function} begin {body} end a.",
    "ratpas": "{body} {variables} {function}",
}
# Shift/reduce and reduce/reduce conflicts, before mending.
CONFLICTS = {
    "precedence": (4, 0),
    "dangling_else": (1, 0),
    "reduce_reduce": (0, 1),
    "not_lalr": (0, 2),
}


def pages(bench):
    return [bench.root / "README.md", *sorted((bench.root / "docs").glob("*.md"))]


def run_transcript(bench, transcript):
    for command, wanted in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", transcript, re.MULTILINE):
        result = bench.run("sh", "-c", f'PATH="$PWD/bin:$PATH"; exec 2>&1; {command}')
        pattern = "".join(
            r"(?:.*\n)*" if line == "..." else re.escape(line) + r"\n?"
            for line in wanted.splitlines()
        )
        assert re.fullmatch(pattern, result.out), f"$ {command}\n{result.out[:1500]}"


def run_examples(bench, text):
    for kind, name, origin, contents in BLOCK.findall(text):
        assert name or origin or kind not in SOURCE_KINDS, f"this example is never run:\n{contents}"
        if name:
            bench.write(name, contents)
        elif kind == "console":
            run_transcript(bench, contents)
        elif origin:
            real = (bench.root / origin).read_text()
            assert all(line in real for line in contents.splitlines()), contents


def install(bench, command):
    (bench.folder / "bin").mkdir()
    for name in ["pcat2c", "rp", "rpi", "rpix"]:
        (bench.folder / "bin" / name).symlink_to(command)
    (bench.folder / "pcat2c").exists() or (bench.folder / "pcat2c").symlink_to(command)
    (bench.folder / "examples").symlink_to(bench.root / "examples")


def test_the_examples(bench):
    install(bench, bench.setup.pcat2c)
    for page in pages(bench):
        run_examples(bench, page.read_text().partition("\n## Exercise")[0])


def test_the_exercise(bench):
    bench.need_tool("bison", "flex", "patch")
    bench.need("rebuild")
    exercise = (bench.root / "docs/tutorial.md").read_text().partition("\n## Exercise")[2]
    copy_project(bench.folder)
    patched = bench.run(
        "patch",
        "-p1",
        "--fuzz=0",
        given="".join(text for kind, _, _, text in BLOCK.findall(exercise) if kind == "diff"),
    )
    built = bench.run("make", "-s", "-j2", "CFLAGS=")
    assert patched.status == built.status == 0 and not built.err, (patched, built)
    install(bench, bench.folder / "pcat2c")
    assert "```console" in exercise
    run_examples(bench, exercise)


def test_each_grammar_is_that_of_its_parser(bench):
    bench.need_tool("bison")
    for language in FRAMES:
        page = (bench.root / f"docs/{language}.md").read_text()
        assert f"```ebnf\n{grammar_text(language)}```" in page, grammar_text(language)


def test_the_ten_things_make_the_same_program(bench):
    table = (bench.root / "docs/languages.md").read_text().partition("## Ten")[2].partition("##")[0]
    rows = [re.findall(r"`(.*?)`", line) for line in table.splitlines() if "`" in line]
    assert len(rows) == 10
    for language, (comment, variables, function, *steps) in zip(FRAMES, zip(*rows)):
        if language == "ratpas":
            steps = [f"s{i}" for i in range(7)] + [
                f"s{i} = {{ {step} }}" for i, step in enumerate(steps)
            ]
        body = ("; " if language in ("pascal0", "icpl") else " ").join(steps)
        text = FRAMES[language].format(variables=variables, function=function, body=body)
        bench.build(f"{comment} {text}", name="a" + EXTENSIONS[language])
        assert bench.run_program(given="14").out.strip() == str(2 * (15 + 6)), language


def test_the_links(bench):
    for page in pages(bench):
        for target in re.findall(r"\]\((?!http)([^)#]+)", BLOCK.sub("", page.read_text())):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_every_option_is_documented(bench):
    options = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", bench.pcat2c("--help").out))
    assert len(options) > 10
    for name in ["docs/command.md", "docs/man/pcat2c.1", "src/tools/completion.bash"]:
        text = (bench.root / name).read_text().replace("Fl ", "-")
        assert not {option for option in options if option not in text}, name


def test_the_lessons_have_their_conflicts(bench):
    bench.need_tool("bison")
    for lesson, counts in CONFLICTS.items():
        for state, wanted in [("broken", counts), ("mended", (0, 0))]:
            result = bench.run(
                "bison",
                "-Wall",
                bench.root / f"examples/grammars/{lesson}/{state}.y",
                env={"LC_ALL": "C"},
            )
            found = [
                re.search(rf"(\d+) {kind}/reduce conflict", result.err)
                for kind in ("shift", "reduce")
            ]
            assert (
                result.status == 0
                and tuple(int(match[1]) if match else 0 for match in found) == wanted
            ), result
            assert state == "broken" or not result.err, result
    shown = bench.run("sh", bench.root / "examples/grammars/show.sh", bench.folder)
    assert shown.status == 0 and shown.out.count("derivation") >= 2 * len(CONFLICTS), shown
