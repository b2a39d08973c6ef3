"""What compiled programs do at the edge of memory and of the stack."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from harness.bench import Skip

from .samples import runtime_error

LIST = "PROGRAM IS TYPE List IS RECORD value : INTEGER; next : List; END; VAR list : List := NIL; i := 0;"
DESCENT = """PROGRAM IS
PROCEDURE depth(n : INTEGER) : INTEGER IS BEGIN IF n = 0 THEN RETURN 0; END; RETURN 1 + depth(n - 1); END;
BEGIN WRITE(depth(1000000)); END;"""


def test_short_lived_records_need_little_memory(bench):
    bench.build(
        LIST
        + "BEGIN FOR i := 1 TO 100000000 DO list := List{value := i; next := NIL}; END;"
        + "WRITE(list.value); END;"
    )
    assert bench.run_program(limits=["-v 262144"]).out == "100000000\n"


def test_exhausted_memory_is_a_runtime_error(bench):
    bench.build(LIST + "BEGIN WRITE(1); LOOP list := List{value := i; next := list}; END; END;")
    for result in [
        bench.run_program(limits=["-v 131072"]),
        bench.run_program(env={"PCAT_MEMORY": "32M"}),
    ]:
        runtime_error(result, "runtime error: out of memory")
        assert result.out == "1\n"
    runtime_error(bench.run_program(env={"PCAT_MEMORY": "lots"}), "PCAT_MEMORY must be a size")


def test_an_array_that_is_too_large(bench):
    bench.build(
        "PROGRAM IS TYPE A IS ARRAY OF REAL;\nVAR a := A{2000000000 OF 1.0}; BEGIN WRITE(a[0]); END;"
    )
    runtime_error(
        bench.run_program(limits=["-v 262144"]), "test.pcat:2:10: runtime error: out of memory"
    )


def test_the_stack_has_a_budget(bench):
    bench.build(DESCENT)
    assert bench.run_program(limits=["-s 8192", "-v 262144"]).out == "1000000\n"
    runtime_error(bench.run_program(env={"PCAT_STACK": "1M"}), "stack exhausted")


def test_strings_that_are_read_do_not_leak(bench):
    bench.build(
        "program a string s; begin loop get s; when s = '.' exit end loop; put s end a.",
        name="a.icpl",
    )
    assert bench.run_program(given=("x" * 999 + " ") * 100000 + ".", limits=["-v 65536"]).out == "."


def test_disposed_memory_is_reused(bench):
    text = "for i := 1 to 1000000 churn churn = { new (p) dispose (p) }"
    text += " p = var ^array [1 .. 256] of integer i = var integer"
    bench.build(text, name="a.r")
    assert bench.run_program(limits=["-v 65536"]).status == 0


def test_a_containers_limit_covers_the_heap_and_the_stack(bench):
    if not sys.platform.startswith("linux"):
        raise Skip
    trees = [
        ("7:memory:/class/me", "memory/class/memory.limit_in_bytes"),
        ("5:pids:/\n4:cpu,memory:/class/me", "cpu,memory/class/me/memory.limit_in_bytes"),
        ("4:memory,pids:/class/me", "memory/memory.limit_in_bytes"),
        ("0::/class/me", "class/me/memory.max"),
    ]
    growing = "BEGIN FOR i := 1 TO 999999 DO list := List{value := i; next := list}; END; END;"
    for text, complaint in [(DESCENT, "for 4096 KiB"), (LIST + growing, "out of memory")]:
        bench.compile_c(bench.pcat2c(given=text).data, '-DSYSTEM_ROOT="root"')
        for groups, setting in trees:
            for name, line in [
                ("proc/self/cgroup", groups),
                (f"sys/fs/cgroup/{setting}", 12 << 20),
            ]:
                (bench.folder / "root" / name).parent.mkdir(parents=True)
                bench.write(f"root/{name}", f"{line}\n")
            runtime_error(bench.run_program(), complaint)
            shutil.rmtree(bench.folder / "root")


def with_tables(sizes, body):
    """A Pascal-0 program whose procedures p0, p1 and so on each fill a local array."""
    procedures = "".join(
        f"procedure p{i}(n : integer); var t : array[1..{size}] of integer; i : integer;"
        f"begin for i := 1 to {size} do t[i] := i; writeint(t[n]) end;"
        for i, size in enumerate(sizes)
    )
    return f"program a; {procedures} begin {body} end."


def test_spare_local_arrays_never_exhaust_memory(bench):
    """The larger arrays are freed at once, and the smaller ones only when there is no room."""
    for sizes, memory in [([3000000, 3000001, 3000002], "16M"), ([200000, 200001, 200002], "1M")]:
        bench.build(with_tables(sizes, "p0(1); p1(2); p2(3); p0(4)"), name="a.pas0")
        result = bench.run_program(env={"PCAT_MEMORY": memory})
        assert result.out == "1234", result


def peak_megabytes(bench):
    """Of a program that writes, and then waits for input."""
    bench.need("limits")
    if not sys.platform.startswith("linux"):
        raise Skip
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([bench.folder / "program.exe"], **pipes) as child:
        assert child.stdout.read(1)
        status = Path(f"/proc/{child.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) >> 10


def test_the_arrays_of_finished_phases_do_not_add_up(bench):
    sizes = range(4000000, 4000004)
    bench.build(with_tables(sizes, "p0(1); p1(1); p2(1); p3(1); p3(readint())"), name="a.pas0")
    assert peak_megabytes(bench) < 40


def test_a_sparse_array_takes_only_the_pages_that_it_uses(bench):
    large_pages = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    if large_pages.exists() and "[always]" in large_pages.read_text():
        raise Skip
    bench.build(
        "program a; var t : array[0..60000000] of integer; i : integer; begin "
        "for i := 0 to 99 do t[i * 600000] := i; writeint(1); writeint(t[readint()]) end.",
        name="a.pas0",
    )
    assert peak_megabytes(bench) < 20


RING = """PROGRAM IS TYPE Ints IS ARRAY OF INTEGER; AND Cells IS ARRAY OF Cell;
AND Cell IS RECORD items : Ints; other : Cell; END;
VAR size := 9000; cells := Cells{size OF NIL}; i, sum := 0; cell : Cell := NIL; large := Ints{};
BEGIN
  FOR i := 0 TO 2999999 DO
    cell := cells[i MOD size];
    IF cell <> NIL THEN sum := sum + cell.items[0] + cell.other.items[1]; cell.other := NIL; END;
    cell := Cell{items := Ints{2 + i MOD 7 * (i MOD 17) OF 0}; other := NIL};
    cell.items[0] := cell.items[0] + 1;
    cell.items[1] := cell.items[1] + 2;
    cell.other := Cell{items := cell.items; other := cell};
    cells[i MOD size] := cell;
    IF i MOD 100000 = 0 THEN large := Ints{20000 OF 0}; sum := sum + large[i MOD 20000]; END;
  END;
  WRITE(sum);
END;"""


def test_objects_that_start_old_are_filled_in_and_collected(bench):
    bench.build(RING)
    result = bench.run_program(env={"PCAT_MEMORY": "40M"})
    assert result.out == f"{3 * (3000000 - 9000)}\n", result
