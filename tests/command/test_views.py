"""The dumps of --emit. tests/browser tries the page in a browser."""

import json
import re
from xml.etree import ElementTree

from harness import programs

from .samples import ANSWERS, BROKEN, one_line

SUM = """PROGRAM IS VAR x := 1;
PROCEDURE f(n : REAL) : REAL IS BEGIN
  RETURN n + x * 2; END;
BEGIN WRITE(f(1)); END;"""


def dump(bench, kind, source, key):
    return json.loads(bench.pcat2c("--compat", f"--emit={kind}", "--format=json", source).out)[key]


def page_data(page):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', page, re.DOTALL)[1])


def test_tokens(bench):
    source = bench.write("a.pcat", '(* é *) x:="a\\b"\n@ 1.5')
    result = bench.pcat2c("--emit=tokens", source)
    assert result.status == 1 and result.out.split("\n")[:3] == [
        "position  kind            lexeme",
        "1:9       identifier      x",
        "1:10      :=              :=",
    ]
    tokens = dump(bench, "tokens", source, "tokens")
    place = {"line": 1, "column": 12, "end_line": 1, "end_column": 17}
    assert tokens[2] == {**place, "kind": "string-literal", "lexeme": '"a\\b"', "class": "string"}
    assert [token["kind"] for token in tokens[-2:]] == ["real-literal", "end of file"]


def replay(steps, tokens, report):
    """Runs the automaton of Bison's report by hand, and checks that the trace says the same."""
    states = re.split(r"^State \d+$", report, flags=re.MULTILINE)[1:]
    tables = [
        dict(
            re.findall(r"^    ([^\d ].*?)  +((?:shift|go to|reduce|accept).*)", state, re.MULTILINE)
        )
        for state in states
    ]
    stack = [0]
    for step in steps:
        assert (step["state"], step["depth"]) == (stack[-1], len(stack) - 1), step
        kind = json.dumps(tokens[step["token"]]["kind"]).replace('"end of file"', "$end")
        table = tables[stack[-1]]
        action = table.get(
            "error" if step["action"] == "shift-error" else kind, table.get("$default")
        )
        if step["action"] == "reduce":
            symbol, _, body = step["rule"].partition(": ")
            assert action == f"reduce using rule {step['rule_number']} ({symbol})", step
            stack = stack[: len(stack) - len(body.replace("%empty", "").split())]
            action = tables[stack[-1]][symbol]
        if step["action"] == "pop":
            stack.pop()
        elif step["next_state"] is not None:
            assert action.endswith(f"go to state {step['next_state']}"), step
            stack.append(step["next_state"])


def test_the_trace_agrees_with_the_report(bench):
    seen = set()
    for name, text in ANSWERS.items():
        folder = next(
            key for key, extension in programs.EXTENSIONS.items() if name.endswith(extension)
        )
        report = next(bench.root.glob(f"**/generated/{folder}/parser.output")).read_text()
        for variant in [text, text.replace("* 7", "* * 7 7"), text[: text.index("* 7") + 1]]:
            steps = dump(bench, "trace", bench.write(name, variant), "steps")
            replay(steps, dump(bench, "tokens", name, "tokens"), report)
            actions = {step["action"] for step in steps}
            assert ("error" in actions) == (variant != text)
            seen |= actions
    assert seen == set("shift reduce accept error pop shift-error discard abort".split())


def test_the_trace_as_text(bench):
    rows = bench.pcat2c(
        "--emit=trace", bench.write("a.pcat", SUM.replace("f(1)", "f(1 1)"))
    ).out.split("\n")
    assert all(row[rows[0].index("action") - 2 :][:2] == "  " for row in rows[:-1])
    for wanted in [
        r"\+ expression +3:16 +\* +shift$",
        "syntax error$",
        "pop identifier$",
        "shift error$",
    ]:
        assert any(re.search(wanted, row) for row in rows), wanted


def test_long_views_fit_and_are_streamed(bench):
    source = bench.write(
        "a.pcat",
        "PROGRAM IS VAR x := 0; BEGIN\n"
        + "IF x < 1 THEN x := (x + 1) * 3; END;\n" * 20000
        + "END;",
    )
    for view in ["tree", "trace"]:
        assert bench.pcat2c(f"--emit={view}", source, "-o", "out", limits=["-v 120000"]).status == 0
    rows = (bench.folder / "out").read_text().splitlines()
    assert max(map(len, rows)) <= 100 and rows[-1].split()[0] == str(len(rows) - 1)
    for sink in bench.failing_outputs():
        one_line(bench.pcat2c("--emit=trace", source, stdout=sink), 2, "cannot write the output")
    one_line(
        bench.pcat2c("--emit=trace", source, "-o", "out", limits=["-f 2000"]), 2, "cannot write"
    )
    assert (bench.folder / "out").read_text().splitlines() == rows and len(
        list(bench.folder.iterdir())
    ) == 2


def test_the_leaves_of_the_parse_tree_are_the_tokens(bench):
    for name, text in ANSWERS.items():
        nodes = dump(bench, "tree", bench.write(name, text), "nodes")
        leaves = [node["text"] for node in nodes if node["text"] is not None]
        assert leaves == [token["lexeme"] for token in dump(bench, "tokens", name, "tokens")[:-1]]
        assert sorted(child for node in nodes for child in node["children"]) == list(
            range(1, len(nodes))
        )
    assert "-error" in bench.pcat2c("--emit=tree", given=SUM.replace("x * 2", "x *")).out
    assert "BEGIN" in bench.pcat2c("--emit=tree", given="PROGRAM IS BEGIN").out


def test_the_syntax_tree_has_types(bench):
    nodes = dump(bench, "ast", bench.write("a.pcat", SUM), "nodes")
    (plus,) = [node for node in nodes if node["text"] == "+"]
    operands = [(nodes[child]["text"], nodes[child]["type"]) for child in plus["children"]]
    assert (plus["kind"], plus["type"], operands) == (
        "binary",
        "REAL",
        [("n", "REAL"), ("*", "INTEGER")],
    )
    assert bench.pcat2c("--emit=ast", given=BROKEN).out.endswith("`-name missing\n")


def test_symbols(bench):
    outer, inner = dump(bench, "symbols", bench.write("a.pcat", SUM), "scopes")
    facts = [
        (s["name"], s["kind"], s["type"], s["captured"])
        for s in outer["symbols"] + inner["symbols"]
    ]
    assert facts == [
        ("x", "variable", "INTEGER", True),
        ("f", "function", "(REAL) : REAL", False),
        ("n", "parameter", "REAL", False),
    ]
    assert (outer["parent"], inner["parent"], inner["name"]) == (None, 0, "f")


def test_graphviz_shows_text_as_it_is(bench):
    bench.need_tool("dot")
    odd = "'\"]; \\N &amp; <b>\\'"
    for kind in ["tree", "ast"]:
        graph = bench.pcat2c(
            f"--emit={kind}", "--format=dot", bench.write("a.r", f"writeln ({odd})")
        )
        picture = bench.run("dot", "-Tsvg", given=graph.data)
        assert not picture.err and odd in ElementTree.fromstring(picture.data).itertext()


def test_each_pass_shows_in_the_ir(bench):
    source = bench.root / "tests/bench/programs/matrix.pcat"
    stages = {
        stage["name"]: "".join(f["text"] for f in stage["functions"])
        for stage in dump(bench, "ir", source, "stages")
    }
    assert "the fast copy" in stages["version-loops"] and "the fast copy" not in stages["lower"]
    assert stages["lower"].count("; global") > stages["localise-globals"].count("; global")
    assert stages["hoist-invariants"] and "a root" in stages["place-variables"]
    assert re.findall("==== (.*) ====", bench.pcat2c("-g", "--emit=ir", source).out) == [
        "lower",
        "place-variables",
    ]


def test_every_test_program_can_be_shown(bench):
    for source in programs.find():
        for kind in ["ast", "symbols", "ir"]:
            result = bench.pcat2c("--compat", "--format=json", f"--emit={kind}", source)
            assert result.status == 1 or len(json.loads(result.out)) == 3, (source, kind, result)


def test_the_page_is_whole_and_has_a_limit(bench):
    text = SUM + "(* </script><!-- *)"
    page = bench.pcat2c("--emit=html", given=text).out
    assert page_data(page)["source"] == text and page.count("</script>") == 2
    assert not re.search(r"\b(src|href)=|url\(|\f", page)
    refused = bench.pcat2c("--emit=html", "-o", "a.html", bench.write("a.r", "skip " * 100001))
    assert (
        refused.status == 1
        and "100,000 tokens" in refused.err
        and not (bench.folder / "a.html").exists()
    )
    one_line(bench.pcat2c("--emit=html", given=""), 1, "empty")
