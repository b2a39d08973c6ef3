"""What follows the first line of a runtime error."""

import re

from .samples import runtime_error

CHAIN = """PROGRAM IS TYPE Row IS ARRAY OF INTEGER;
PROCEDURE pick(row : Row; at : INTEGER) : INTEGER IS BEGIN RETURN row[at]; END;
PROCEDURE harmless() IS BEGIN WRITE(pick(Row{1}, 0)); END;
PROCEDURE down(n : INTEGER) : INTEGER IS BEGIN
  IF n = 0 THEN harmless(); RETURN pick(Row{1, 2}, 2); END;
  RETURN 1 + down(n - 1);
END;
BEGIN
  WRITE(down(3));
END;
"""
CALLS = [
    (5, "'pick' was called from 'down'"),
    (6, "'down' was called from 'down', 3 times"),
    (9, "'down' was called from the main program"),
]


def calls(result):
    found = re.findall(r":(\d+):\d+: note: (.* was called .*|.* left out)", result.err)
    return [(int(line), text) for line, text in found]


def test_the_chain_of_calls(bench):
    for flag in ["--backtrace", "-g"]:
        bench.build(CHAIN, flag)
        result = bench.run_program()
        runtime_error(result, "test.pcat:2:71: runtime error: index 2 is outside 0..1")
        assert calls(result) == CALLS and "the array is 'row', in 'pick'" in result.err, result


def test_run_has_it_and_a_plain_translation_does_not(bench):
    bench.need_tool("cc")
    assert calls(bench.pcat2c("--run", bench.write("a.pcat", CHAIN))) == CALLS
    assert "CallTrace" not in bench.pcat2c("a.pcat").out


def ring(size):
    members = [
        f"p{i}(n : INTEGER) IS BEGIN p{(i + 1) % size}(n + 1); WRITE(n); END;" for i in range(size)
    ]
    return "PROGRAM IS PROCEDURE " + "\nAND ".join(members) + "\nBEGIN p0(0); END;"


def test_a_runaway_names_its_cycle(bench):
    bench.build(ring(3), "--backtrace")
    result = bench.run_program(env={"PCAT_STACK": "4M"})
    runtime_error(result, "stack exhausted")
    *cycle, start = [text for _, text in calls(result)]
    assert sorted(re.sub(r", \d{4,} times", "", text) for text in cycle) == [
        f"'p{i}' was called from 'p{(i - 1) % 3}'" for i in range(3)
    ], result
    assert start == "'p0' was called from the main program", result


def test_a_long_cycle_is_cut_short(bench):
    bench.build(ring(40), "--backtrace")
    result = bench.run_program(env={"PCAT_STACK": "4M"})
    assert result.err.count("\n") < 35 and "more calls are left out" in result.err, result
    assert calls(result)[-1][1] == "'p0' was called from the main program", result


def test_the_marker_allows_for_tabs_and_wide_characters(bench):
    bench.build("PROGRAM IS VAR n := 0; BEGIN\n\t(* 除 é *)\tWRITE(1 DIV n); END;")
    _, quoted, marker, _ = bench.run_program().err.splitlines()
    assert quoted == "    2 |         (* 除 é *)      WRITE(1 DIV n); END;"
    assert marker == "      | " + " " * 32 + "^"


def test_a_long_line_is_cut_around_the_place(bench):
    bench.build("PROGRAM IS VAR n := 0; BEGIN " + "n := n * 2; " * 500 + "n := 7 MOD n; END;")
    _, quoted, marker, _ = bench.run_program().err.splitlines()
    assert len(quoted) < 160 and quoted[marker.index("^") :].startswith("MOD n;"), quoted


def test_each_procedure_on_one_line_has_its_own_name(bench):
    inner = "PROCEDURE inner() IS BEGIN WRITE(1 DIV (n - 1)); END;"
    body = "BEGIN inner(); WRITE(1 DIV (n - 2)); END;"
    outer = f"PROCEDURE outer(n : INTEGER) IS VAR a := 1 DIV n; {inner} {body}"
    bench.build(f"PROGRAM IS VAR k := 0; {outer} BEGIN READ(k); outer(k); END;")
    for given, name in enumerate(["outer", "inner", "outer"]):
        assert bench.run_program(given=str(given)).err.endswith(f"in '{name}'\n"), given
