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
