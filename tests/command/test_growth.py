"""Programs on which the work of pcat2c, or of the C compiler, could grow out of proportion."""

from .samples import diagnostics, own_part

# Far more than linear work needs, and far less than quadratic work would.
CAPS = ("-t 15", "-v 1048576")


def run_under_caps(bench, text, given="0"):
    bench.need("limits")
    bench.setup.compiler_limits = CAPS
    bench.build(text, "-w")
    return bench.run_program(given=given).out


def test_levels_of_loops_that_call_one_another(bench):
    levels = "".join(
        f"PROCEDURE p{n}(first, sum : INTEGER) IS VAR i := 0; BEGIN "
        f"FOR i := first TO last DO p{n - 1}(i + 1, sum + ones[i]); END; END;\n"
        for n in range(1, 13)
    )
    text = f"""PROGRAM IS TYPE Ints IS ARRAY OF INTEGER; VAR last, total := 0; ones := Ints{{20 OF 1}};
PROCEDURE p0(first, sum : INTEGER) IS BEGIN total := total + sum; END;
{levels} BEGIN READ(last); p12(0, 0); WRITE(total); END;"""
    assert run_under_caps(bench, text, given="11") == "12\n"


def test_hundreds_of_records_that_a_loop_copies(bench):
    count = 300
    variables = "".join(f"r{n} := Pair{{a := {n}; b := i}};\n" for n in range(count))
    copies = "".join(f"IF i > {n} THEN r{n} := r{(n + 1) % count}; END;\n" for n in range(count))
    text = f"""PROGRAM IS TYPE Pair IS RECORD a : INTEGER; b : INTEGER; END;
VAR i := 0; {variables}
BEGIN READ(i); WHILE i < 400 DO i := i + 1; {copies} END; WRITE(r0.a); END;"""
    values = list(range(count))
    for turn in range(1, 401):
        for n in range(min(turn, count)):
            values[n] = values[(n + 1) % count]
    assert run_under_caps(bench, text) == f"{values[0]}\n"


def test_hundreds_of_loops_are_not_forced_into_one_function(bench):
    def inlined(count):
        parts = "".join(
            f"PROCEDURE p{n}() IS VAR i := 0; BEGIN FOR i := 0 TO last DO a[i] := a[i] + {n}; END; END;\n"
            for n in range(count)
        )
        calls = "".join(f"p{n}(); " for n in range(count))
        text = f"""PROGRAM IS TYPE Ints IS ARRAY OF INTEGER; VAR last := 0; a := Ints{{80 OF 0}};
{parts} BEGIN READ(last); {calls} WRITE(a[0]); END;"""
        return "INLINE" in own_part(bench.pcat2c(given=text).out)

    assert inlined(3) and not inlined(300)


def test_many_record_types_along_a_chain_of_calls(bench):
    count = 12000
    links = "".join(
        f"TYPE R{n} IS RECORD f : INTEGER; END; VAR r{n} := R{n}{{f := 0}};\n"
        f"PROCEDURE p{n}() IS BEGIN r{n}.f := 1; {f'p{n - 1}();' if n else ''} END;\n"
        for n in range(count)
    )
    source = bench.write("a.pcat", f"PROGRAM IS {links} BEGIN p{count - 1}(); WRITE(r0.f); END;")
    assert bench.pcat2c(source, "-o", "a.c", limits=CAPS).status == 0


def test_many_large_parameters(bench):
    names = [f"v{n}" for n in range(40000)]
    text = f"""show ({", ".join(["row"] * len(names))})
show ({", ".join(f"{name} = val rows" for name in names)}) = {{
{"".join(f"write ({name} [1]) " for name in names)} }}
rows = array [1 .. 30] of integer  row = var rows"""
    assert bench.pcat2c(bench.write("a.r", text), "-o", "a.c", limits=CAPS).status == 0


TABLE = """PROGRAM IS TYPE Spot IS RECORD x : REAL; y : REAL; z : REAL; END; AND Spots IS ARRAY OF Spot;
VAR i := 0; size := 2000000; spots := Spots{size OF NIL}; blank := Spot{x := 0; y := 0; z := 0};
PROCEDURE spot(n : INTEGER) : Spot IS BEGIN RETURN Spot{x := n; y := 0; z := 0}; END;
PROCEDURE seldom(n : INTEGER; usual : Spot) : Spot IS
BEGIN IF n < 9 THEN RETURN spot(n); END; RETURN usual; END;
BEGIN FILLING WRITE(spots[7].x); END;"""


def test_a_table_that_is_mostly_empty_takes_a_word_for_each_place(bench):
    everywhere = "FOR i := 0 TO size - 1 DO {} END;".format
    for filling in [
        "FOR i := 1 TO 9 DO spots[i] := spot(i); END;",
        everywhere("spots[i] := seldom(i, NIL);"),
        everywhere("spots[i] := seldom(i, blank);"),
        everywhere("spots[i] := spot(i); IF i > 9 THEN spots[i - 1] := NIL; END;"),
    ]:
        bench.build(TABLE.replace("FILLING", filling), "-w")
        assert bench.run_program(env={"PCAT_MEMORY": "52M"}).out == "7.0\n", filling


def test_a_full_table_holds_its_records(bench):
    text = TABLE.replace("FILLING", "FOR i := 0 TO size - 1 DO spots[i] := spot(i); END;")
    assert "struct v_Spot item[]" in own_part(bench.pcat2c(given=text).out)


def errors_in(bench, statements, ending="END;"):
    """The statements start on line 2."""
    text = "\n".join(["PROGRAM IS VAR a, b := 0; BEGIN", *statements, ending])
    result = bench.pcat2c("--check", "--format=json", bench.write("a.pcat", text), limits=CAPS)
    return diagnostics(result)


FILLER = "IF a < b THEN a := (a + 7) * b; ELSE WRITE(a, b); END;"


def test_a_habit_is_one_error_however_often_it_shows(bench):
    for habit, fixes in [("a += 2;", 700), ("IF true THEN a := 1; END;", 700), ("print(a);", 0)]:
        (error,) = errors_in(bench, [habit, FILLER] * 700)
        lines = {fix["line"] for fix in error["fixes"]}
        assert error["line"] == 2 and lines == set(range(2, 2 + 2 * fixes, 2)), habit


def test_branches_that_share_one_distant_error(bench):
    chain = ["  IF a = 0 THEN b := 1;", "  ELSE IF a = 1 THEN b := 2;", "  END;", *[FILLER] * 20]
    (error,) = errors_in(bench, chain * 60)
    assert "'ELSE IF'" in error["message"], error


def test_errors_are_told_apart_as_well_at_the_end_of_a_long_program(bench):
    slips = ["a := b", "b = a;", "IF a < b a := 1; END;", "WRITE(a;"]
    ending = [line for slip in slips * 4 for line in (slip, FILLER)]
    short, long = (errors_in(bench, [FILLER] * length + ending) for length in (0, 20000))
    assert [error["line"] for error in short] == list(range(2, 34, 2))
    assert [(error["line"] - 20000, error["message"]) for error in long] == [
        (error["line"], error["message"]) for error in short
    ]
