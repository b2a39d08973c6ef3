"""Places where a C compiler's own reasoning could change what a program means."""

import itertools
import math
import operator
import re
import shutil
import signal

from .samples import DOUBLER, bare, runtime_error

COMPILERS = ["gcc -O3", "gcc", "clang -O2", "clang-22 -O2", "tcc"]
# From 0, `n` stays 0. Each program would write something once its loop had ended.
PCAT = "PROGRAM IS VAR n := 0; i := 0; k := 0; {} BEGIN READ(n); {} WRITE(1); END;"
HALVING = "n := n DIV 2; k := k + 1;"
SPIN = f"PROCEDURE spin(n : INTEGER) IS VAR k := 0; BEGIN WHILE n <> 1 DO {HALVING} END; END;"
RATPAS = "read (n) p writeln (1) p = {{ {} }} n = var integer"
ENDLESS = [
    ("a.pcat", PCAT.format("", f"WHILE n <> 1 DO {HALVING} END;")),
    ("a.pcat", PCAT.format("", f"LOOP IF n = 1 THEN EXIT; END; {HALVING} END;")),
    ("a.pcat", PCAT.format("", "FOR i := 1 TO 9 BY n DO k := k + 1; END;")),
    ("a.pcat", PCAT.format("", "FOR i := 1 TO 9 DO i := n; END;")),
    ("a.pcat", PCAT.format(SPIN, "FOR i := 1 TO 9 DO spin(n); END;")),
    (
        "a.pas0",
        "program a; var n : integer; begin n := readint(); while n <> 1 do n := n div 2; writeint(1) end.",
    ),
    ("a.rat", "%% int n; get (n); while (n ^= 1) n = n / 2; put (1);"),
    (
        "a.icpl",
        "program a integer n; begin get n; loop when n = 1 exit; n := n / 2 end loop; put 1 end a.",
    ),
    ("a.r", RATPAS.format("while n <> 1 n := n div 2")),
    ("a.r", RATPAS.format("repeat n := n div 2 until n = 1")),
]


def installed(compilers):
    return [words.split() for words in compilers if shutil.which(words.split()[0])]


def test_an_endless_loop_stays_endless(bench):
    """Each is stopped by a signal after a tenth of a second of the processor's time."""
    bench.write(
        "alarm.c",
        "#include <sys/time.h>\n#include <unistd.h>\nint main(void) {\n"
        "setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_usec = 100000}, 0);\n"
        'return execl("./program.exe", "program", (char *)0); }\n',
    )
    assert bench.run("cc", "alarm.c", "-o", "alarm").status == 0
    for (name, text), bench.setup.cc in itertools.product(ENDLESS, installed(COMPILERS[::2])):
        bench.build(text, "-w", name=name)
        result = bench.run("./alarm", given="0")
        assert result.status == -signal.SIGVTALRM, (bench.setup.cc, text, result)


def shown(number):
    return "nan" if math.isnan(number) else repr(number)


def test_folding_keeps_zeros_infinities_and_nans(bench):
    constants = {"0.0": 0.0, "(-0.0)": -0.0, "1.0": 1.0, "(-1.0)": -1.0, "0": 0, "1": 1}
    unknowns = {"n": 0, "(-n)": 0, "(n * n)": 0, "zero": 0.0, "(-zero)": -0.0}
    unknowns |= {"huge": math.inf, "(huge - huge)": math.nan}
    operations = {"+": operator.add, "-": operator.sub, "*": operator.mul}
    lines, wanted = [], []
    for (a, x), (b, y) in itertools.product((constants | unknowns).items(), repeat=2):
        for sign, apply in operations.items():
            if float in (type(x), type(y)):
                lines.append(f'WRITE({a} {sign} {b}, " ", -({a} {sign} {b}));')
                wanted.append(f"{shown(apply(x, y))} {shown(-apply(x, y))}")
        lines.append(f"WRITE({a} < {b}, {a} = {b}, NOT ({a} >= {b}));")
        wanted.append("".join(str(truth).upper() for truth in (x < y, x == y, not x >= y)))
    start = "READ(n, zero, huge); huge := huge * huge;"
    text = f"PROGRAM IS VAR n := 1; zero, huge := 1.0; BEGIN {start} {' '.join(lines)} END;"
    for bench.setup.cc in installed(COMPILERS):
        bench.build(text, "-w")
        found = bench.run_program(given=f"0 0.0 1{'0' * 200}.0").out.splitlines()
        assert len(found) == len(wanted)
        wrong = [each for each in zip(lines, found, wanted) if each[1] != each[2]]
        assert not wrong, (bench.setup.cc, wrong[:5])


def test_a_zero_keeps_its_sign_when_written(bench):
    """clang 14 gets this wrong if the writer tells the two zeros apart by dividing."""
    text = "%% real y; int i; get (i); if (i < 1) y = -y; endif put (y);"
    for bench.setup.cc in installed(COMPILERS):
        bench.build(text, name="a.rat")
        assert bench.run_program(given="0").out == "-0.0\n", bench.setup.cc


def test_nothing_that_msvc_refuses(bench):
    """It has no division by a constant zero, and no literal beyond about 16,000 bytes."""
    text = f"writeln (1.0 / 0.0, 1 div 0, 1 mod 0, '{'x' * 70000}')"
    code = bench.pcat2c("-w", bench.write("a.r", text)).out
    assert "x" * 16000 not in re.sub(r'"\s*"', "", code)
    assert not re.search(r"[/%] \(?0(\.0)?\b", bare(code))


# Each addition loses a little, which the next step puts back, unless the sum is rearranged.
CARRIED = """PROGRAM IS VAR n, i := 0; sum, error, term, new := 0.0; BEGIN READ(n);
FOR i := 1 TO n DO term := 0.7 - error; new := sum + term; error := new - sum - term; sum := new; END;
WRITE(sum); END;"""


def test_fast_maths_is_refused_or_changes_nothing(bench):
    bench.write("a.c", bench.pcat2c(given=CARRIED).data)
    for cc in installed(["gcc", "clang"]):
        for flags in ["-Ofast", "-O2 -ffast-math", "-O2 -funsafe-math-optimizations"]:
            compiled = bench.run(*cc, *flags.split(), "a.c", "-o", "program.exe")
            if compiled.status == 0:
                assert bench.run_program(given="100000").out == "70000.0\n", (cc, flags)
            else:
                assert compiled.err.count("error:") == 1 and "reals" in compiled.err, compiled


def test_fast_maths_is_refused_for_a_quotient_of_integers(bench):
    bench.need_tool("gcc")
    text = "PROGRAM IS VAR n, k := 1; BEGIN READ(n, k); WRITE(n / k); END;"
    result = bench.run("gcc", "-Ofast", "-E", "-xc", "-", given=bench.pcat2c(given=text).data)
    assert result.status != 0 and "would change this program's reals" in result.err, result


def test_fast_maths_is_allowed_where_there_are_no_reals(bench):
    bench.compile_c(bench.pcat2c(given=DOUBLER).data, "-ffast-math")
    assert bench.run_program(given="21").out == "n?\n42\n"


def test_a_compiler_for_cpp_gives_one_error(bench):
    bench.pcat2c("--emit=runtime", "-o", "pcat2c-runtime.h")
    for flags in [[], ["-g"], ["--runtime=separate"]]:
        bench.write("a.cpp", bench.pcat2c(*flags, bench.root / "examples/queens.pcat").data)
        for cc in installed(["g++", "clang++"]):
            result = bench.run(*cc, "-fsyntax-only", "a.cpp")
            assert len(re.findall("(?:error|warning):", result.err)) == 1, result
            assert "this file is C, not C++" in result.err, result


def test_run_is_quiet_where_the_compiler_fortifies(bench):
    """Ubuntu's gcc does so without being asked."""
    bench.need_tool("gcc")
    env = {"CC": "gcc -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2"}
    result = bench.pcat2c("--run", bench.write("a.pcat", DOUBLER), given="21", env=env)
    assert (result.out, result.err) == ("n?\n42\n", ""), result


def test_pcc(bench):
    bench.need_tool("pcc")
    bench.setup.cc = ["pcc", "-Wl,-z,noexecstack"]
    twice = "PROCEDURE twice(n : INTEGER) : INTEGER IS BEGIN RETURN 2 * n; END;"
    bench.build(f"PROGRAM IS VAR n := 0; {twice} BEGIN READ(n); WRITE(twice(n)); END;")
    assert bench.run_program(given="21").out == "42\n"


def test_pointers_keep_the_tags_of_an_arm_processor(bench):
    bench.need_tool("aarch64-linux-gnu-gcc", "qemu-aarch64")
    bench.setup.cc = ["aarch64-linux-gnu-gcc", "-static"]
    bench.setup.runner = ["qemu-aarch64", "-cpu", "max"]
    text = "new (p) dispose (p) new (q) q^ := 42 writeln (q^:1) writeln (p^) p, q = var ^integer"
    bench.build(text, "-w", name="a.r")
    result = bench.run_program(env={"GLIBC_TUNABLES": "glibc.mem.tagging=3"})
    runtime_error(result, "has been disposed of")
    assert result.out == "42\n"
