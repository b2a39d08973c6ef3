"""The library, as a program that links it sees it."""

import sys
import threading

from harness.bench import Skip

from .samples import ANSWERS, BROKEN

LIBRARY = "build/libpcat2c.a"
ONE_MAKE_AT_A_TIME = threading.Lock()
HABITS = "PROGRAM IS VAR n := 0; BEGIN n += 1; print(n); WRITE(n END;\n"
DEEP = f"PROGRAM IS BEGIN WRITE({'1 + (' * 120}1{')' * 120}); END;\n"
# All that it may ask of the C library.
ALLOWED = """calloc malloc realloc free memchr memcmp memcpy memmove memset bcmp qsort setjmp longjmp
snprintf vsnprintf strchr strrchr strcmp strncmp strcpy strcspn strspn strlen strpbrk strstr strtod
strtof strtol strtoll strtoul isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct
isspace isupper isxdigit"""
# Flex's scanners store these two, and never use them. The rest come from the compiler's own code.
HARMLESS = "stdin stdout ctype_b_loc errno_location stack_chk_fail GLOBAL_OFFSET_TABLE"


def library(bench):
    bench.need("rebuild")
    bench.need_tool("objcopy", "nm")
    if sys.platform != "linux":
        raise Skip
    with ONE_MAKE_AT_A_TIME:
        result = bench.run("make", "-s", "-C", bench.root, "library")
    assert result.status == 0, result
    return bench.root / LIBRARY


def run_client(bench, mode, programs):
    wraps = [f"-Wl,--wrap={name}" for name in ("malloc", "calloc", "realloc", "free")]
    client = (bench.root / "tests/library/client.c").read_bytes()
    bench.compile_c(client, "-I", bench.root / "src", library(bench), *wraps)
    paths = [bench.write(name, text) for name, text in programs.items()]
    result = bench.run("./program.exe", mode, *paths)
    assert result.status == 0 and not result.out and not result.err, result


def test_ten_thousand_calls_keep_nothing(bench):
    run_client(
        bench, "repeat", {"a.pcat": ANSWERS["a.pcat"], "a.r": ANSWERS["a.r"], "b.pcat": BROKEN}
    )


def test_memory_may_run_out_anywhere(bench):
    run_client(
        bench, "starve", ANSWERS | {"b.pcat": HABITS, "c.pcat": DEEP, "unnamed": ANSWERS["a.icpl"]}
    )


def test_what_it_needs_and_what_it_offers(bench):
    rows = [line.split()[-2:] for line in bench.run("nm", library(bench)).out.splitlines()[2:]]
    needed = {name.strip("_").removesuffix("_chk") for kind, name in rows if kind == "U"}
    assert needed <= {*ALLOWED.split(), *HARMLESS.split()}, needed - {*ALLOWED.split()}
    offered = {name for kind, name in rows if kind.isupper() and kind != "U"}
    assert offered == {"compile", "add_failure", "free_result"}, offered
    zeroed = {name for kind, name in rows if kind == "b" and not name.startswith("yy")}
    assert all(name.endswith("_debug") for name in zeroed), zeroed


def test_the_example_in_the_manual(bench):
    example = (bench.root / "docs/library.md").read_text().split("```")[1].partition("\n")[2]
    bench.compile_c(example.encode(), "-I", bench.root / "src", library(bench))
    assert bench.run_program().out.startswith("status 1\na.pcat:1:24: error: 'n' is not declared")
