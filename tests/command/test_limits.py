"""The stated limits, under caps on memory and processor time."""

from .samples import HELLO, one_line

# Far more than linear work needs, and far less than quadratic work would.
CAPS = ["-v 1048576", "-t 30", "-s 8192"]
TYPES = "TYPE A IS ARRAY OF INTEGER; AND R IS RECORD next : R; END;"


def pcat(statements, declarations=""):
    return (
        f"PROGRAM IS {TYPES} VAR x := 1; a := A{{2 OF 1}}; {declarations} BEGIN {statements} END;"
    )


def nested_programs(depth):
    """Each prints 1."""
    inner = depth - 1
    yield "a.pcat", pcat(f"WRITE({'(' * inner}x{')' * inner});")
    yield "a.pcat", pcat(f"WRITE({'+ ' * inner}x);")
    yield "a.pcat", pcat(f"WRITE({'x * (' * inner}x{')' * inner});")
    yield "a.pcat", pcat(f"WRITE({'a[' * inner}x{']' * inner});")
    yield "a.pcat", pcat(f"{'IF x = 1 THEN ' * depth} WRITE(x); {'END; ' * depth}")
    yield "a.pcat", pcat(f"{'LOOP ' * depth} WRITE(x); {'EXIT; END; ' * depth}")
    yield "a.pcat", pcat(
        "p();", f"{'PROCEDURE p() IS ' * depth} BEGIN WRITE(x); END; {'BEGIN p(); END; ' * inner}"
    )
    yield "a.pas0", f"program a; {'begin ' * depth} writeint(1) {'end ' * depth}."
    yield "a.r", f"writeln (v{'[1]' * inner} + 1:1) v = var {'array [1 .. 1] of ' * inner} integer"


def test_nesting_within_the_limit_compiles(bench):
    for name, text in nested_programs(200):
        bench.build(text, name=name)
        assert bench.run_program().out.strip() == "1", text[:200]


def test_deeper_nesting_is_refused(bench):
    for depth in [204, 100000]:
        for name, text in nested_programs(depth):
            result = bench.pcat2c(bench.write(name, text), limits=CAPS)
            assert result.status == 1 and "nested more than 200" in result.err, (text[:200], result)


def test_nesting_is_blamed_where_it_passes_the_limit(bench):
    for depth in [202, 390, 5000]:
        for opener, inside, closer, frame in [
            ("IF x = 1 THEN\n", "WRITE(x);", "END;", "\n{}"),
            ("(\n", "x", ")", "x :=\n{};"),
            ("a[\n", "x", "]", "x :=\n{};"),
        ]:
            text = pcat(frame.format(opener * depth + inside + closer * depth))
            assert bench.pcat2c("--check", given=text).err.startswith("<stdin>:202:1: error")


def test_nesting_needs_no_large_stack(bench):
    for name, text in nested_programs(200):
        for view in ["c", "html"]:
            result = bench.pcat2c(f"--emit={view}", bench.write(name, text), limits=["-s 64"])
            assert result.status == 0, (text[:200], result)


def test_a_huge_array_and_a_call_with_many_arguments(bench):
    bench.need_tool("tcc")
    bench.setup.cc = ["tcc"]
    names = [f"p{n}" for n in range(300)]
    procedure = f"PROCEDURE p({', '.join(names)} : INTEGER) IS BEGIN WRITE(p0 + p299); END;"
    bench.build(pcat(f"p({', '.join(map(str, range(1, 301)))});", procedure), "-w")
    assert bench.run_program().out == "301\n"
    last = "v [600000000]"
    bench.build(
        f"{last} := 7 writeln ({last}:1) v = var array [1 .. 600000000] of integer", name="a.r"
    )
    assert bench.run_program().out == "7\n"


def long_programs(count):
    few = count // 10
    yield pcat(f"WRITE({' + '.join(['x'] * few)});"), few
    yield pcat(f"IF {' AND '.join(['a[x] = 1'] * few)} THEN WRITE(1); END;"), 1
    arms = "".join(f"ELSIF x + {few} = {n} THEN WRITE({n});\n" for n in range(few + 2))
    yield pcat(f"IF x = 0 THEN {arms} END;"), few + 1
    yield pcat(
        f"r.next := r; IF r{'.next' * few} = r THEN WRITE(1); END;", "r := R{next := NIL};"
    ), 1
    yield pcat("x := x + 1;\n" * count + "WRITE(x);"), count + 1
    yield pcat(f"WRITE(v{count - 1});", "".join(f"v{n} := {n};\n" for n in range(count))), count - 1
    yield pcat(
        f"WRITE(b[{count - 1}]);", f"b := A{{{', '.join(map(str, range(count)))}}};"
    ), count - 1


def test_length_is_not_nesting(bench):
    for text, _ in long_programs(100000):
        for flags in ["--emit=c", "--emit=ast", "--emit=ir"]:
            result = bench.pcat2c(
                "-w", flags, bench.write("a.pcat", text), "-o", "out", limits=CAPS
            )
            assert result.status == 0, (text[:200], result)


def run_long_programs(bench, count):
    for text, answer in long_programs(count):
        bench.build(text, "-w")
        assert bench.run_program().out == f"{answer}\n", text[:200]


def test_long_programs_run(bench):
    run_long_programs(bench, 5000)


def test_the_longest_programs_run(bench):
    bench.need("slow")
    run_long_programs(bench, 100000)


def test_declarations_are_ordered_in_linear_time(bench):
    renames = "".join(f"c{n} = c{n + 1}\n" for n in range(100000))
    result = bench.pcat2c(bench.write("a.r", f"writeln (c0:1)\n{renames}c100000 = 7"), limits=CAPS)
    bench.compile_c(result.data)
    assert bench.run_program().out == "7\n"


def test_the_size_of_a_source(bench):
    assert bench.pcat2c("--check", given=HELLO.ljust(64 << 20), limits=CAPS).status == 0
    one_line(bench.pcat2c(given=HELLO.ljust((64 << 20) + 1), limits=CAPS), 1, "64 MiB")
    one_line(bench.pcat2c("/dev/zero", limits=CAPS), 1, "64 MiB")


def test_a_long_conditional_in_both_back_ends(bench):
    arms = "".join(f"elif n = {n} writeln ({n * n}:1)\n" for n in range(1, 500))
    text = f"for n := 499 to 500 p\np = {{ if n = 0 skip {arms} else writeln ('none') }} n = var integer"
    bench.build(text, name="a.r")
    assert bench.run_program().out == "249001\nnone\n"
    bench.need_tool("fpc")
    bench.build_through_pascal("a.r")
    assert bench.run_program().out == "249001\nnone\n"


def test_long_chains_of_declarations(bench):
    for closing, complaint in [("integer", "nested more than 200"), ("t0", "-> ... ->")]:
        types = "".join(f"t{n} = record f = t{n + 1} end\n" for n in range(1000))
        result = bench.pcat2c(bench.write("a.r", f"skip {types} t1000 = {closing}"), limits=CAPS)
        assert result.status == 1 and complaint in result.err, result
