"""--grammar and --scanner, against the parsers that the same files really build."""

import json
import re
import shutil
from xml.etree import ElementTree

from harness.bench import ROOT

from .samples import diagnostics

PROJECTS = ROOT / "tests/grammars"
TRACING = (
    "extern int yydebug;\n__attribute__((constructor)) static void trace(void) { yydebug = 1; }\n"
)
EVENTS = re.compile(
    r"^(?:Entering state (\d+)|Reducing stack by rule (\d+)|(Shifting|Error: popping|Error: discarding))",
    re.M,
)
SUMS = "%token N\n%%\nsum: sum '+' N | N;\n"


def build_for_real(bench, project):
    is_cpp = (project / "parser.y").read_text().startswith("// C++")
    bench.need_tool("bison", "flex", *["c++"] * is_cpp)
    compiler = ["c++", "-xc++"] if is_cpp else ["cc", bench.write("tracing.c", TRACING)]
    for command in [
        ["bison", "-t", "-Wnone", "--header=parser.h", "-o", "parser.c", project / "parser.y"],
        ["flex", "-o", "lexer.c", project / "lexer.l"],
        [*compiler, "-w", "-I", project, "parser.c", "lexer.c", "-o", "real"],
    ]:
        result = bench.run(*command)
        assert result.status == 0, result


def real_events(result):
    return [
        f"state {state}" if state else f"rule {rule}" if rule else other
        for state, rule, other in EVENTS.findall(result.err)
    ]


def our_events(steps):
    events = ["state 0"]
    names = {
        "shift": "Shifting",
        "shift-error": "Shifting",
        "pop": "Error: popping",
        "discard": "Error: discarding",
    }
    for step in steps:
        events += [f"rule {step['rule_number']}"] if step["action"] == "reduce" else []
        events += [names[step["action"]]] if step["action"] in names else []
        events += [f"state {step['next_state']}"] if step["next_state"] is not None else []
    # The real parser enters no state after an action that ends the run.
    return events[:-1] if len(steps) > 1 and steps[-2]["action"] == "reduce" else events


def compare_with_the_real_parser(bench, project):
    build_for_real(bench, project)
    (bench.folder / "alone").mkdir()
    files = [
        f"--{flag}={shutil.copy(project / name, bench.folder / 'alone')}"
        for flag, name in [("grammar", "parser.y"), ("scanner", "lexer.l")]
    ]
    for given in sorted(project.glob("*.txt")):
        ours = bench.pcat2c(*files, "--emit=trace", "--format=json", given)
        assert ours.status == given.name.startswith("bad"), (given.name, ours)
        real = real_events(bench.run("./real", given=given.read_bytes()))
        assert our_events(json.loads(ours.out)["steps"]) == real and len(real) > 1, (
            given.name,
            ours.err,
            real,
        )


for each in sorted(PROJECTS.iterdir()):
    globals()[f"test_{each.name}"] = lambda bench, project=each: compare_with_the_real_parser(
        bench, project
    )


def load(bench, *flags, grammar=SUMS, scanner=None, **options):
    bench.need_tool("bison", "flex")
    files = [f"--grammar={bench.write('g.y', grammar).name}"] if grammar else []
    files += [f"--scanner={bench.write('s.l', scanner).name}"] if scanner else []
    return bench.pcat2c(*files, *flags, **options)


def shown(bench, view, key, **options):
    return json.loads(load(bench, f"--emit={view}", "--format=json", **options).out)[key]


def test_pcats_own_files_give_pcats_steps(bench):
    own = {"grammar": (ROOT / "parser.y").read_text(), "scanner": (ROOT / "lexer.l").read_text()}
    text = (ROOT / "examples/queens.pcat").read_text()
    for given in [text, text.replace(":=", ":= ? :=", 5) + "(* open"]:
        for view, key in [("trace", "steps"), ("tree", "nodes")]:
            built_in = bench.pcat2c("--lang=pcat", f"--emit={view}", "--format=json", given=given)
            assert shown(bench, view, key, given=given, **own) == json.loads(built_in.out)[key]


def test_check_gives_the_place_and_all_that_could_come(bench):
    grammar = "%token N\n%%\nsum: sum '+' term | term; term: term '*' N | N;"
    assert load(bench, "--check", grammar=grammar, given="N + N '*' N").status == 0
    refused = load(bench, grammar=grammar, given="N +\nN N")
    assert refused.status == 1 and refused.err.startswith(
        "<stdin>:2:3: error: expected '+', '*' or end of file, found N"
    )
    assert "did you mean N?" in load(bench, given="n").err


def test_nothing_of_the_users_is_run_or_written(bench):
    deed = 'fclose(fopen("taken", "w")); system("touch taken");'
    macro = "]]m4_syscmd(touch taken)[["
    grammar = f"""%{{ __attribute__((constructor)) void f(void) {{ {deed} }} \n#include "absent.h" %}}
        %output "taken" %defines "taken" %skeleton "./taken"
        %file-prefix "taken" %define api.prefix {{{macro}}}
        %define api.header.include {{"taken"}} %initial-action {{ {deed} }} %code top {{ {deed} }} %frobnicate
        %token int m4_syscmd "{macro}" EOF "*/ \\" ??/"\n%%
        dnl: int m4_syscmd {{ {deed} {macro} }} ']' '[';\n%%\n{deed}"""
    scanner = f"""%option outfile="taken" header-file="taken" tables-file="taken" backup prefix="{macro}"
%x system\n%%\n(?x: a | " {{ " )  {{ {deed} return m4_syscmd; }}
"{macro}" return EOF;\ni return int;\n[][] return *yytext;"""
    result = load(bench, "--emit=tree", grammar=grammar, scanner=scanner, given="ia][")
    assert (
        result.status == 0 and macro in result.out and "%frobnicate is unknown" in result.err
    ), result
    assert sorted(path.name for path in bench.folder.iterdir()) == ["g.y", "s.l"]


def test_mistakes_are_shown_in_the_users_files(bench):
    for files, place, complaint in [
        (
            {"grammar": "%token N\n%%\nsum: N\n  | sum PLUS N;"},
            "g.y:4:9",
            "'PLUS' is used, but is not defined",
        ),
        ({"grammar": "%%\nsum: 'ab';"}, "g.y:2:6", "just one character"),
        ({"grammar": "%%\nsum: 'a' { x;"}, "g.y:2:10", "never closed"),
        ({"grammar": "%left '+'\n%right '+'\n%%\ns: '+';"}, "g.y:2:1", "redeclaration for '+'"),
        ({"grammar": "%token N\nsum: N;"}, "g.y:2:1", "unexpected"),
        ({"scanner": "%%\n{DIGIT}+ return N;"}, "s.l:2:1", "no definition"),
        ({"scanner": "%%\n1 return N;\n/* why */\n"}, "s.l:3:1", "a comment is indented"),
        ({"scanner": "%%\n<STR>a ;"}, "s.l:2:2", "declares the start condition 'STR'"),
        ({"scanner": "%%\n+ return '+';"}, "s.l:2:1", "put it in quotes"),
        ({"scanner": "%%\n[z-a] ;"}, "s.l:2:5", "runs backwards"),
        ({"scanner": "A {A}\n%%\n{A} ;"}, "s.l:1:3", "uses itself"),
        ({"scanner": "%%\na { if (x) {\n}\n"}, "s.l:2:1", "never closed"),
    ]:
        result = load(bench, given="", **files)
        assert (
            result.status == 1
            and result.err.startswith(f"{place}: error")
            and complaint in result.err
        ), result


def test_a_missing_tool_is_named(bench):
    for variable, package in [("BISON", "bison"), ("FLEX", "flex"), ("CC", "gcc")]:
        result = load(bench, scanner="%%\n1 return N;", given="1", env={variable: "absent"})
        assert (
            result.status == 2 and f"apt install {package}" in result.err and variable in result.err
        ), result
    assert (
        bench.pcat2c("--emit=scanner", ROOT / "examples/hello.pcat", env={"PATH": ""}).status == 0
    )


def test_what_never_ends_is_refused(bench):
    for files, complaint in [
        ({"scanner": "%%\n1 yyless(0);"}, "the scanner never ends"),
        ({"scanner": "%%\n1 { while (1) ; }"}, "the scanner never ends"),
        ({"scanner": "%%\n1 return N;\n<<EOF>> { }"}, "the scanner never ends"),
        (
            {"scanner": "%%\n1 return N;\n<<EOF>> return N;", "grammar": "%token N\n%%\ns: | s N;"},
            "the scanner never ends",
        ),
        (
            {"scanner": "%%\n1 return N;", "grammar": "%token N\n%%\ns: | s error { yyerrok; };"},
            "the parser never ends",
        ),
        ({"scanner": "%%\n1 { exit(1); }"}, "the scanner stops the program here"),
    ]:
        result = load(bench, "--emit=trace", given="1", **files)
        assert (
            result.status == 1 and complaint in result.err and result.out.count("\n") < 200
        ), result
    assert "16 MiB" in load(bench, given=" " * (17 << 20)).err
    assert (
        "stack is full" in load(bench, grammar="%token N\n%%\ns: N | N s;", given="N " * 20000).err
    )


def test_what_cannot_be_read_is_said_and_can_be_hinted(bench):
    scanner = "%%\n[a-z]+ { return lookup(yytext)->kind; HINT }\n"
    scanner += "[0-9] { if (wanted()) return N; }\n\\+ return '+';"
    result = load(bench, "--format=json", scanner=scanner, given="1+a")
    notes = [(note["file"], note["line"], note["message"]) for note in diagnostics(result)]
    assert (
        result.status == 1
        and "cannot tell which token" in notes[0][2]
        and "guessed N" in notes[1][2]
    ), notes
    assert [note[:2] for note in notes] == [("s.l", 2), ("s.l", 3), ("<stdin>", 1)]
    assert (
        load(bench, scanner=scanner.replace("HINT", "/* pcat2c: return N; */"), given="1+a").status
        == 0
    )
    unsure = load(bench, grammar="%token N\n%%\ns: N { if (odd()) YYERROR; };", given="N")
    assert unsure.status == 0 and "g.y:3:6: note: whether this action says YYERROR" in unsure.err


def test_the_scanner_view(bench):
    grammar = "%token IF ID EQ NEVER\n%%\ns: IF ID EQ '=' NEVER ';';"
    scanner = '%x C\n%%\n[a-z]+ return ID;\n"if" return IF;\n'
    scanner += '"=" return *yytext;\n"==" return EQ;\n"#" BEGIN(C);\n<C>. ;'
    view = json.loads(
        load(
            bench,
            "--emit=scanner",
            "--format=json",
            grammar=grammar,
            scanner=scanner,
            given="if==?#a",
        ).out
    )
    assert [
        (
            m["lexeme"],
            m["kind"],
            m["condition"],
            m["rule_line"],
            [(r["rule_line"], r["lost_by"]) for r in m["rivals"]],
        )
        for m in view["matches"][:5]
    ] == [
        ("if", "ID", "INITIAL", 3, [(4, "order")]),
        ("==", "EQ", "INITIAL", 6, [(5, "length")]),
        ("?", None, "INITIAL", None, []),
        ("#", None, "INITIAL", 7, []),
        ("a", None, "C", 8, []),
    ]
    messages = " ".join(finding["message"] for finding in view["findings"])
    assert (
        '"if" on line 4 can never match: [a-z]+ on line 3' in messages
        and "the first at 1:5" in messages
    )
    assert re.findall(r"wants (\S+),", messages) == ["IF", "NEVER", "';'"]
    alone = shown(bench, "tokens", "tokens", grammar=None, scanner=scanner, given="a=")
    assert [token["kind"] for token in alone] == ["ID", "'='", "end of file"]


def test_our_matcher_agrees_with_flex_on_who_wins(bench):
    for source in [
        "queens.pcat",
        "pascal0/roman.pas0",
        "rat/binomial.rat",
        "icpl/dice.icpl",
        "ratpas/timesheet.r",
    ]:
        view = bench.pcat2c("--emit=scanner", "--format=json", ROOT / "examples" / source)
        matches = json.loads(view.out)["matches"]
        assert any(match["rivals"] for match in matches) or "rat/" in source
        for match in matches:
            for rival in match["rivals"]:
                is_as_long = rival["length"] == len(match["lexeme"].encode())
                assert rival["lost_by"] == ("order" if is_as_long else "length"), match
                assert not is_as_long or rival["rule_line"] > match["rule_line"], match


def test_sets_of_a_textbook_grammar(bench):
    grammar = "%token id\n%%\nE: T X; X: '+' T X | ; T: F Y; Y: '*' F Y | ; F: '(' E ')' | id;"
    found = {
        each["name"]: (
            each["nullable"],
            *(
                "".join(sorted(name.strip("'")[0] for name in each[key]))
                for key in ["first", "follow"]
            ),
        )
        for each in shown(bench, "sets", "nonterminals", grammar=grammar)
    }
    assert found == {
        "E": (False, "(i", ")e"),
        "X": (True, "+", ")e"),
        "T": (False, "(i", ")+e"),
        "Y": (True, "*", ")+e"),
        "F": (False, "(i", ")*+e"),
    }


def test_the_table_and_the_automaton_agree_and_can_be_drawn(bench):
    grammar = (PROJECTS / "conflicts/parser.y").read_text().replace("';'", "'\"'")
    entries = shown(bench, "table", "entries", grammar=grammar)
    states = shown(bench, "automaton", "states", grammar=grammar)
    ways = [(s["state"], way["symbol"], way["state"]) for s in states for way in s["transitions"]]
    assert ways == [
        (e["state"], e["symbol"], e["number"]) for e in entries if e["action"] in ("shift", "goto")
    ]
    assert any("ELSE" in item["lookaheads"] for state in states for item in state["items"])
    bench.need_tool("dot")
    picture = bench.run(
        "dot", "-Tsvg", given=load(bench, "--emit=automaton", "--format=dot", grammar=grammar).data
    )
    assert not picture.err and "'\"'" in ElementTree.fromstring(picture.data).itertext()


def test_every_finished_item_has_the_lookaheads_that_bison_would_give_it(bench):
    """With no default reductions, Bison has to work them all out."""
    for path in [
        ROOT / "parser.y",
        PROJECTS / "calculator/parser.y",
        PROJECTS / "recovery/parser.y",
    ]:
        bench.run(
            "bison",
            "-Flr.default-reduction=accepting",
            "--report=itemset,lookahead",
            "-o",
            "all.c",
            path,
        )
        wanted = [
            sorted(
                len(re.findall(r"(?:'.[^']*'|\"[^\"]*\"|[^,])+", names))
                for names in re.findall(r"[•.]  \[(.+)\]$", state, re.M)
            )
            for state in re.split(
                r"^State \d+$", (bench.folder / "all.output").read_text(), flags=re.M
            )[1:]
        ]
        states = shown(bench, "automaton", "states", grammar=path.read_text())
        found = [
            sorted(filter(None, (len(item["lookaheads"]) for item in state["items"])))
            for state in states
        ]
        assert found == wanted and any(found), path


def leaves(tree):
    return (
        [tree["symbol"]]
        if tree["children"] is None
        else [leaf for child in tree["children"] for leaf in leaves(child)]
    )


def test_each_lesson_gets_its_cure(bench):
    for lesson, cure in [
        ("precedence", "%left"),
        ("dangling_else", "dangling"),
        ("reduce_reduce", "one rule"),
        ("not_lalr", "ielr"),
    ]:
        broken, mended = [
            [
                c
                for c in shown(
                    bench,
                    "conflicts",
                    "conflicts",
                    grammar=(ROOT / f"examples/grammars/{lesson}/{name}.y").read_text(),
                )
                if c["settled_by"] == "default"
            ]
            for name in ["broken", "mended"]
        ]
        assert broken and not mended
        for conflict in broken:
            first, second = conflict["trees"]
            assert cure in conflict["cure"] and first != second, conflict
            assert (
                (leaves(first) == leaves(second))
                == bool(conflict["ambiguous"])
                == (lesson != "not_lalr")
            ), conflict


def test_our_own_grammars_can_be_explained_with_no_input(bench):
    for language in ["pcat", "pascal0", "rat", "icpl", "ratpas"]:
        for view in ["conflicts", "sets", "table", "automaton"]:
            result = bench.pcat2c(f"--lang={language}", f"--emit={view}")
            assert result.status == 0 and max(map(len, result.out.splitlines())) <= 100, (
                language,
                view,
            )
    assert (
        'on "else" (the token binds tighter)'
        in bench.pcat2c("--lang=pascal0", "--emit=conflicts").out
    )
