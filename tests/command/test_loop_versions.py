"""A loop's fast copy may hold the bodies of the procedures that it calls. Nothing may show it."""

from .samples import own_part

PROGRAM = """PROGRAM IS
TYPE Ints IS ARRAY OF INTEGER;
VAR a := Ints{100 OF 0}; j, k, n := 0;
PROCEDURE put(into : Ints; at : INTEGER) IS BEGIN INNER END;
PROCEDURE clear() IS BEGIN WHILE k > 0 DO k := k - 1; END; END;
BEGIN
  READ(n);
  FOR j := 0 TO n DO OUTER END;
  WRITE(a[0], a[1], a[2], a[3]);
END;
"""
COUNT = "into[at] := into[at] + 1;"
CASES = [
    (COUNT, "put(a, j);", "1111"),
    (f"IF at = 1 THEN RETURN; END; {COUNT}", "put(a, j);", "1011"),
    (f"IF at > 0 THEN IF at > 2 THEN RETURN; END; END; {COUNT}", "put(a, j);", "1110"),
    (f"IF at = 0 THEN RETURN; ELSE into[at] := 5; END; {COUNT}", "put(a, j);", "0666"),
    (f"IF at = 0 THEN into[at] := 5; ELSE RETURN; END; {COUNT}", "put(a, j);", "6000"),
    (f"IF at = 2 THEN into[at] := 1; RETURN; ELSE RETURN; END; {COUNT}", "put(a, j);", "0010"),
    (f"{COUNT} at := 0; k := at;", "put(a, j); put(a, j);", "2222"),
    (COUNT, "k := j; IF j > 1 THEN k := 0; END; put(a, j); a[k] := a[k] + 1;", "4211"),
    (COUNT, "k := j; clear(); put(a, j); a[k] := a[k] + 1;", "5111"),
]
MOVING_ARGUMENT = """\
run writeln (cells [0]:1, cells [1]:1, cells [2]:1, cells [3]:1)
cells = var array [0 .. 3] of integer
at = var integer
mark (x = var integer, p = val integer) = { at := p x := 7 counts [p] := 1 }
counts = var array [0 .. 3] of integer
run = { for j := 1 to last (3) mark (cells [at], j)  j = var integer }
last (n = val integer) : integer = { return n }
"""


def program(inner, outer):
    return PROGRAM.replace("INNER", inner).replace("OUTER", outer)


def test_the_fast_copy_has_no_calls_and_no_checks(bench):
    code = own_part(bench.pcat2c("-w", bench.write("a.pcat", program(*CASES[0][:2]))).out)
    fast, checked = code[code.index("IN_RANGE") :].split("} else {")
    assert "->item[v_j] = " in fast and "v_put" not in fast and "CHECK" not in fast, code
    assert "v_put(" in checked, code


def test_results_are_those_of_the_calls(bench):
    for inner, outer, wanted in CASES:
        bench.build(program(inner, outer), "-w")
        assert bench.run_program(given="3").out == wanted + "\n", (inner, outer)


def test_an_error_still_comes_from_the_procedure(bench):
    bench.build(program(COUNT, "IF j > 98 THEN WRITE(j); END; put(a, j);"), "-w", "--backtrace")
    result = bench.run_program(given="200")
    assert result.status == 70 and result.out == "99\n100\n", result
    assert ":4:56: runtime error: index 100" in result.err, result
    assert "'put' was called from the main program" in result.err, result


def test_a_var_argument_is_found_before_the_call_changes_its_index(bench):
    bench.build(MOVING_ARGUMENT, "-w", name="a.r")
    assert bench.run_program().out == "7770\n"


def test_the_sums_in_an_index_have_64_bits(bench):
    """gcc is told that 32-bit sums wrap, and cannot turn one of those into a moving pointer."""
    text = """program p; var a : array [1 .. 99] of integer; i : integer; n : integer;
        begin n := readint(); for i := 1 to 9 do a[i + n] := a[i] end."""
    code = bench.pcat2c(bench.write("a.pas0", text)).out
    assert "item[(int64_t)(TO_INT64(v_i) + v_n) - 1] = v_a.item[(int64_t)v_i - 1]" in code, code
