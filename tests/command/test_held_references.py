"""A record with references stays off the heap only while no collection could miss them."""

from .samples import own_part

PROGRAM = """PROGRAM IS
TYPE Cell IS RECORD n : INTEGER; next : Cell; END; AND Found IS RECORD at : INTEGER; cell : Cell; END;
AND Count IS RECORD n : INTEGER; END;
VAR i := 0; a, b, kept : Found := NIL; cell : Cell := NIL; count, other : Count := NIL;
PROCEDURE renew() IS BEGIN cell := Cell{n := 7; next := NIL}; END;
PROCEDURE find() : Found IS BEGIN RETURN Found{at := 1; cell := cell}; END;
PROCEDURE look(found : Found) : INTEGER IS BEGIN RETURN found.cell.n; END;
PROCEDURE late(found : Found) : INTEGER IS BEGIN renew(); RETURN found.cell.n; END;
PROCEDURE point(found : Found) IS BEGIN found.cell := cell; END;
PROCEDURE same(x, y : Found) : BOOLEAN IS BEGIN RETURN x = y; END;
PROCEDURE counted() : Count IS BEGIN RETURN Count{n := 0}; END;
PROCEDURE last() : INTEGER IS BEGIN RETURN kept.cell.n; END;
BEGIN renew(); BODY renew(); END;
"""
HELD = [
    "a := find(); WRITE(look(a));",
    "FOR i := 1 TO 3 DO b := find(); IF i = 2 THEN a := b; END; END; WRITE(a.cell.n);",
    "a := Found{at := 0; cell := NIL}; a.cell := cell; WRITE(look(a));",
    "a := find(); count := counted(); WRITE(a.cell.n + count.n);",
    "a := find(); i := look(a); renew(); b := find(); WRITE(look(b));",
    "a := find(); i := look(a); renew(); kept := find(); WRITE(last());",
]
ON_THE_HEAP = [
    "a := find(); renew(); WRITE(a.cell.n);",
    "a := find(); WRITE(late(a));",
    "a := find(); " + "i := i + 1; " * 40 + "renew(); WRITE(a.cell.n);",
    "FOR i := 1 TO 2 DO IF i = 2 THEN WRITE(a.cell.n); END; a := find(); renew(); END;",
    "a := Found{at := 0; cell := NIL}; point(a); WRITE(a.cell.n);",
    "a := find(); b := a; b.at := 7; WRITE(a.at);",
    "a := find(); b := a; IF same(a, b) THEN WRITE(7); END;",
    "count := counted(); a := find(); other := counted(); WRITE(a.cell.n + count.n);"
    + "IF other = other THEN other.n := 1; END;",
]


def check(bench, body, is_held):
    text = PROGRAM.replace("BODY", body)
    code = own_part(bench.pcat2c("-w", bench.write("a.pcat", text)).out)
    assert (
        "new_record(layout_v_Found" in code.replace("NEW_RECORD", "new_record")
    ) != is_held, code
    bench.build(text, "-w")
    result = bench.run_program(env={"PCAT_GC_STRESS": "1"})
    assert result.status == 0 and result.out == "7\n", (body, result)


def test_a_record_is_held_between_collections(bench):
    for body in HELD:
        check(bench, body, is_held=True)


def test_one_that_a_collection_or_a_copy_would_spoil_is_not(bench):
    for body in ON_THE_HEAP:
        check(bench, body, is_held=False)
