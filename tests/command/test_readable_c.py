"""The C is meant to be read."""

import re

from harness.bench import ROOT

from .samples import ANSWERS, bare, one_line, own_part

EXAMPLES = sorted(
    path for suffix in ANSWERS for path in (ROOT / "examples").rglob("*" + suffix[1:])
)
SUM = """PROGRAM IS TYPE Ints IS ARRAY OF INTEGER;
VAR i, total := 0; row := Ints{1000 OF 1};
PROCEDURE add(n : INTEGER) IS BEGIN total := total + n; END;
BEGIN
  FOR i := 0 TO 999 DO BODY END;
END;
"""


def test_the_examples_are_laid_out_for_reading(bench):
    assert len(EXAMPLES) > 10
    for example in EXAMPLES:
        for flags in [[], ["-g"], ["--backtrace"]]:
            code = bench.pcat2c(
                "--compat", *flags, bench.write(example.name, example.read_bytes()).name
            ).out
            lines = code.splitlines()
            start = int(re.search(r"starts at line (\d+)", lines[1])[1])
            assert lines[start - 1] == "/* ---- The program ---- */", example
            assert max(map(len, lines)) <= 100, example
            # What precedes the program folds, and has no function in it.
            assert "{{{" in lines[6] and "}}}" in lines[start - 3], example
            assert not any(line.endswith(") {") for line in lines[:start]), example


def test_each_statement_stands_above_its_c(bench):
    code = own_part(
        bench.pcat2c(bench.write("a.pcat", SUM.replace("BODY", "\nadd(row[i]);\n"))).out
    )
    assert re.search(r"/\* 6: add\(row\[i\]\); \*/\n *v_add\(", code), code
    assert re.search(r"/\* 3: PROCEDURE add.* \*/\n.*void v_add", code), code


def test_the_plain_c_of_an_example(bench):
    code = own_part(bench.pcat2c("-O0", ROOT / "examples/queens.pcat").out)
    assert code == (ROOT / "tests/command/queens_plain.txt").read_text(), code


def test_the_overflow_exit_names_the_largest_integer(bench):
    for step, test in [("1", "v_i == INT32_MAX"), ("7", "v_i > INT32_MAX - 7")]:
        text = f"PROGRAM IS VAR i, n := 0; BEGIN READ(n); FOR i := n TO n BY {step} DO WRITE(i); END; END;"
        bench.build(text, "-O0")
        assert f"if ({test}) break;" in (bench.folder / "program.c").read_text()
        assert bench.run_program(given="2147483647").out == "2147483647\n"


def test_a_comment_cannot_escape(bench):
    for text in ["*/ x /*", "??/", "\\", "*\t/", "\u202e \x1b", "/*/*/*" * 40, "é" * 90, "??" * 70]:
        for flags in [[], ["-g"]]:
            bench.build(f'PROGRAM IS BEGIN WRITE(1); (* {text}\n*) WRITE("??/ */");\nEND;', *flags)
            assert bench.run_program().out == "1\n??/ */\n", text
            assert (
                max(map(len, (bench.folder / "program.c").read_bytes().splitlines())) <= 100
            ), text


def test_long_statements_are_broken(bench):
    terms = " + ".join(f"aRatherLongName * {i}" for i in range(40))
    words = 'say ""why"" \\n ' * 16
    text = f"x := {terms} writeln (x:1, '{words}') x, aRatherLongName = var integer"
    for flags in [[], ["-g"]]:
        bench.build(f"aRatherLongName := 1 {text}", "-w", *flags, name="a.r")
        assert bench.run_program().out == f"780{words}\n"
        assert max(map(len, (bench.folder / "program.c").read_text().splitlines())) <= 100


def test_nothing_is_zeroed_three_times(bench):
    code = bare(own_part(bench.pcat2c(bench.write("a.pcat", SUM.replace("BODY", "add(i);"))).out))
    assert code.count("v_i = 0") == 2 and "v_total = 0" not in code, code


def test_a_loop_that_writes_is_not_versioned(bench):
    for body, loops in [("add(row[i]);", 2), ("WRITE(row[i]);", 1)]:
        code = bare(own_part(bench.pcat2c(bench.write("a.pcat", SUM.replace("BODY", body))).out))
        assert code.count("for (") == loops, code


def test_a_debugger_gets_the_plain_translation(bench):
    source = ROOT / "tests/pcat/small_objects.pcat"
    for sign in ["\nINLINE ", "ADDRESS_OR_NIL", ".is_not_nil", "held_"]:
        assert (
            sign in own_part(bench.pcat2c(source).out)
            and sign not in bench.pcat2c("-g", source).out
        )


def test_what_the_source_chose_to_say_draws_no_warning(bench):
    for statement in [
        "i := i",
        "if i = i skip",
        "if (i < 0) and (i > 5) skip",
        "if ord (c) < 300 skip",
        "if i > 9 forever",
        "if i > 9 row [5 - 9] := c",
        "switch ord (c) case 300 skip",
    ]:
        declarations = (
            "i = var integer c = var char row = var array [1 .. 3] of char forever = { forever }"
        )
        bench.build(
            f"try writeln (i:1, row [1] = c) try = {{ {statement} }} {declarations}",
            "-w",
            name="a.r",
        )
        assert bench.run_program().out == "0 true\n"


def test_one_header_serves_every_language(bench):
    assert bench.pcat2c("--emit=runtime", "-o", "pcat2c-runtime.h").status == 0
    for name, text in ANSWERS.items():
        for flags in [[], ["-g"]]:
            bench.build(text, "--runtime=separate", *flags, name=name)
            assert bench.run_program().out.strip() == "42"
            assert (bench.folder / "program.c").read_text().count("\n") < 70
    for example in [ROOT / "examples/queens.pcat", ROOT / "tests/ratpas/typed_files.r"]:
        bench.build(example.read_text(), "--runtime=separate", "--backtrace", name=example.name)
        separate = bench.run_program()
        bench.build(example.read_text(), name=example.name)
        assert separate == bench.run_program()
    one_line(bench.pcat2c("--emit=runtime", "a.pcat"), 2, "takes no source")
    one_line(bench.pcat2c("--run", "--runtime=separate", "a.pcat"), 2, "cannot be used with")


def test_a_procedure_that_only_makes_records_needs_no_frame(bench):
    source = ROOT / "tests/pcat/memory/variables_kept_while_making.pcat"
    code = own_part(bench.pcat2c(source).out)
    assert "WITH_ROOT(v_odd" in code and "frame_v_dealt" not in code and "frame_v_crowded" in code
