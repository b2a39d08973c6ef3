"""A running program's input, as people save it."""

from .samples import runtime_error

SUM = "PROGRAM IS VAR n := 0; x := 0.0; BEGIN READ(n, x); WRITE(n + x); END;"
LINES = """reset (data) copy (input) copy (data)
copy (f = var text) = { while not eof (f) one  one = { if eoln (f) ending else other }
  ending = { readln (f) write ('|') }  other = { read (f, c) write (c) } }
c = var char  data = var text
"""


def ways_to_save(text):
    for end in ["\n", "\r\n", "\r"]:
        for encoding in ["utf-8", "utf-8-sig", "utf-16"]:
            yield text.replace("\n", end).encode(encoding)
        yield b"\xfe\xff" + text.replace("\n", end).encode("utf-16-be")


def test_numbers(bench):
    bench.build(SUM)
    for given in ways_to_save("40\n2.5\n"):
        assert bench.run_program(given=given).out == "42.5\n", given


def test_lines_of_text(bench):
    # Long enough that characters and line ends straddle the reader's buffers.
    text = "café \U0001f600\n\n" * 9000 + "last"
    bench.build(LINES, name="a.r")
    for given in ways_to_save(text):
        bench.write("data", given)
        result = bench.run_program(given=given)
        assert result.out.rstrip("\n") == (text.replace("\n", "|") + "|") * 2, given[:20]


def test_a_decimal_comma_is_named(bench):
    pascal = "read (n, x) writeln (n + x) n = var integer x = var real"
    for name, text in [("a.pcat", SUM), ("a.r", pascal)]:
        bench.build(text, name=name)
        for given in ["1 2,5", "1,5 2"]:
            result = bench.run_program(given=given)
            runtime_error(result, "found")
            assert "decimal comma" in result.err and not result.out, result


def test_a_comma_may_separate_reals_in_a_file_whose_characters_are_read(bench):
    for reading, procedure in [
        ("readln (x, c, y)", ""),
        ("read (x) get (input) read (y)", ""),
        ("read (x) pass (input) read (y)", "pass (f = var text) = { read (f, c) }"),
        ("take (input) read (c, y)", "take (f = var text) = { read (f, x) }"),
    ]:
        text = f"{reading} writeln (x:4:1, y:4:1) x, y = var real c = var char {procedure}"
        bench.build(text, "-w", name="a.r")
        assert bench.run_program(given="3,4\n").out == " 3.0 4.0\n", reading


def test_characters_from_another_file_do_not_excuse_a_decimal_comma(bench):
    text = "read (x) reset (other) read (other, c) x = var real c = var char other = var text"
    bench.build(text, "-w", name="a.r")
    assert "decimal comma" in bench.run_program(given="3,4\n").err


def test_a_pasted_character_is_named(bench):
    bench.build(SUM)
    for given, name in [
        ("1\u00a02".encode(), "a no-break space"),
        ("1\u00a02".encode("cp1252"), "a no-break space"),
        ("1\u20072".encode(), "a typographic space"),
        ("1 \u22122.5".encode("utf-16"), "a Unicode minus sign"),
        ("\u201c1\u201d 2".encode(), "a curly quote"),
        ("\uff11 2".encode(), "a full-width character"),
    ]:
        result = bench.run_program(given=given)
        runtime_error(result, "found")
        assert f"note: the input has {name} here" in result.err, result
    assert "the input has" not in bench.run_program(given="voil\u00e0").err
