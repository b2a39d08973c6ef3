"""A check for NIL goes only if no way through the program could bring NIL to it."""

from harness.bench import ROOT

from .samples import own_part

PROGRAM = """PROGRAM IS
TYPE Cell IS RECORD n : INTEGER; LINK END; AND Cells IS ARRAY OF Cell;
AND Box IS RECORD cell : Cell; END;
VAR size := 3; i, j := 0; a, b : Cell := NIL;
PROCEDURE new() : Cell IS BEGIN RETURN Cell{n := 1 NEXT}; END;
PROCEDURE none() : Cell IS BEGIN IF size < 0 THEN RETURN new(); END; RETURN NIL; END;
PROCEDURE show(cell : Cell) IS BEGIN WRITE(cell.n); END;
PROCEDURE fill(cells : Cells; count : INTEGER) IS VAR k := 0;
BEGIN FOR k := 0 TO count - 1 DO cells[k] := new(); END; END;
VAR box := Box{cell := new()}; cells := Cells{size OF NIL};
BEGIN BODY END;
"""
# With a link, a Cell lives on the heap. Without, it is a struct.
FORMS = [("next : Cell;", "; next := NIL"), ("", "")]
SAFE = [
    "a := new(); FOR i := 1 TO 2 DO IF i = 2 THEN a := box.cell; END; END; show(a); a := NIL;",
    "a := new(); show(a);",
    "box.cell := new(); show(box.cell);",
]
UNSAFE = [
    "show(none());",
    "box.cell := NIL; show(box.cell);",
    "IF size < 0 THEN a := new(); END; show(a);",
    "a := new(); IF size > 0 THEN a := NIL; ELSE a := new(); END; show(a);",
    "a := new(); FOR i := 1 TO 2 DO j := a.n; IF i = 1 THEN a := NIL; END; END;",
    "a := new(); b := a; FOR i := 1 TO 3 DO j := a.n; a := b; b := NIL; END;",
    "a := new(); LOOP a := NIL; IF size > 0 THEN EXIT; END; a := new(); END; show(a);",
    "fill(cells, size - 1); show(cells[2]);",
    "size := 2; fill(cells, size); show(cells[2]);",
    "fill(cells, size); cells[2] := a; show(cells[2]);",
    "IF size < 0 THEN fill(cells, size); END; show(cells[2]);",
    "FOR i := 0 TO size - 1 DO cells[i] := new(); j := cells[2].n; END;",
]


def programs(bodies):
    for link, value in FORMS:
        for body in bodies:
            yield PROGRAM.replace("LINK", link).replace("NEXT", value).replace("BODY", body)


def test_records_that_are_never_nil_are_not_checked(bench):
    for text in programs(SAFE):
        code = own_part(bench.pcat2c("-w", bench.write("a.pcat", text)).out)
        assert "v_show" in code and "CHECK_NIL" not in code and "CHECK_NOT_NIL" not in code, code


def test_every_way_for_nil_to_arrive_is_checked(bench):
    for text in programs(UNSAFE):
        bench.build(text, "-w")
        result = bench.run_program()
        assert result.status == 70 and "has no field 'n'" in result.err, (text, result)


def test_records_with_one_owner_are_structs(bench):
    code = own_part(bench.pcat2c(ROOT / "tests/pcat/types/records_with_one_owner.pcat").out)
    assert code.count("int32_t is_not_nil;") == 2, code
