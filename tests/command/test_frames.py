"""The passes may not make a recursive call take much more stack than a plain translation would."""

from .samples import runtime_error

CALLS, BYTES_FOR_EACH = 100000, 150
TYPES = """TYPE Ints IS ARRAY OF INTEGER;
AND Box IS RECORD left : REAL; right : REAL; top : REAL; bottom : REAL; END;"""
BOX = "Box{left := depth; right := depth + 2; top := depth + 3; bottom := 4}"


def descend(bench, text, name="a.pcat"):
    """Each of these programs reads a depth, goes that deep, and writes the same number."""
    bench.need("deep-stack")
    bench.build(text, name=name)
    result = bench.run_program(given=str(CALLS), env={"PCAT_STACK": str(CALLS * BYTES_FOR_EACH)})
    assert result.status == 0 and result.out.strip() == str(CALLS), result


def pcat(helpers, one, variables="", parameters="", arguments="", first_arguments=""):
    """`one` is an expression whose value is 1, for any `below`."""
    return f"""PROGRAM IS {TYPES} VAR depth := 0; {helpers}
PROCEDURE climb(n : INTEGER{parameters}) : INTEGER IS VAR below := 0; {variables} BEGIN
  IF n = 0 THEN RETURN 0; END;
  below := climb(n - 1{arguments});
  RETURN below + {one};
END;
VAR wide := Ints{{60 OF 0}};
BEGIN READ(depth); wide[depth MOD 60] := climb(depth{first_arguments}); WRITE(wide[depth MOD 60]); END;
"""


def test_the_array_of_a_helper(bench):
    helper = """PROCEDURE unit(n : INTEGER) : INTEGER IS VAR ones := Ints{50 OF 1};
BEGIN ones[n MOD 25] := n; RETURN ones[25 + n MOD 25]; END;"""
    descend(bench, pcat(helper, "unit(below)"))


def test_several_arrays_that_are_each_small(bench):
    text = """program a;
function unit(n : integer) : integer;
var a : array[0..49] of integer; b : array[0..49] of integer;
begin a[n mod 50] := 1; b[n mod 50] := a[n mod 50] + a[(n + 1) mod 50];
  unit := b[n mod 50] + b[(n + 7) mod 50] end;
function climb(n : integer) : integer;
var below : integer;
begin if n > 0 then begin below := climb(n - 1); climb := below + unit(below) end end;
begin writeint(climb(readint())) end."""
    descend(bench, text, "a.pas0")


def test_a_short_array_of_a_type_that_has_long_ones(bench):
    descend(bench, pcat("", "pair[below MOD 2]", variables="pair := Ints{1, 1};"))


def test_an_array_that_a_helper_returns(bench):
    helpers = """PROCEDURE ones() : Ints IS BEGIN RETURN Ints{40 OF 1}; END;
PROCEDURE pick(row : Ints; n : INTEGER) : INTEGER IS BEGIN RETURN row[n MOD 40]; END;"""
    descend(bench, pcat(helpers, "pick(ones(), below)"))


def test_records_as_arguments(bench):
    helper = """PROCEDURE unit(x : REAL) : INTEGER IS
BEGIN IF x >= 10.0 THEN RETURN 1; END; WRITE(x, " is too small"); RETURN 0; END;"""
    sides = [f"{box}.{side}" for box in "abcd" for side in ("left", "right", "top", "bottom")]
    one = f"unit(below + {' + '.join(sides)})"
    descend(bench, pcat(helper, one, "", "; a, b, c, d : Box", ", b, c, d, a", f", {BOX}" * 4))


def test_runaway_recursion_where_each_inlined_call_gets_its_own_slots(bench):
    bench.need_tool("clang")
    bench.setup.cc = ["clang"]
    rows = " ".join(f"r{n} : array[1..60] of integer;" for n in range(8))
    total = " + ".join(f"r{n}[1]" for n in range(8))
    helpers = "".join(
        f"function h{n}() : integer; var {rows} begin h{n} := {total} end;\n" for n in range(4)
    )
    calls = "".join(f"; n := n + h{n % 4}()" for n in range(240))
    fall = f"procedure fall(n : integer); begin fall(n + 1){calls}; writeint(n) end;"
    bench.build(f"program a; {helpers} {fall} begin fall(0) end.", name="a.pas0")
    for size in ["2M", "3M", "8M"]:
        runtime_error(bench.run_program(env={"PCAT_STACK": size}), "stack exhausted")
