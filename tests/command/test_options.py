"""The command line, standard streams and -o."""

import os

from .samples import ANSWERS, BROKEN, HELLO, one_line, runtime_error


def test_help_and_version(bench):
    assert bench.pcat2c("--version").out.startswith("pcat2c 1.")
    helped = bench.pcat2c("--bad", "--help")
    assert helped.status == 0 and "--trap-overflow" in helped.out and ".rat18s" in helped.out


def test_wrong_usage(bench):
    bench.write("a.pcat", HELLO)
    for arguments, complaint in [
        ("--rnu a.pcat", "did you mean --run?"),
        ("-q a.pcat", "unknown option '-q'"),
        ("a.pcat -o", "-o needs a value"),
        ("a.pcat b.pcat", "only one source file"),
        ("--run --check a.pcat", "cannot be used together"),
        ("--run -o x a.pcat", "cannot be used with -o"),
        ("--emit=java a.pcat", "the choices are c, pascal"),
        ("--lang=c a.pcat", "the choices are pcat, pascal0"),
        ("--real-digits=-1 a.pcat", "from 0 to 1000"),
        ("--format=dot a.pcat", "only for --emit=tree"),
        ("--emit=pascal a.pcat", "only Ratpas"),
        ("--build", "--build needs -o"),
        ("absent.pcat", "cannot read this file"),
        (".", "this is a folder"),
    ]:
        result = bench.pcat2c(*arguments.split())
        one_line(result, 2, complaint)
        assert result.out == ""


def test_the_pipe_needs_no_flags(bench):
    piped = bench.run("sh", "-c", '"$0" - | cc -x c - && ./a.out', bench.setup.pcat2c, given=HELLO)
    assert (piped.out, piped.err) == ("hello\n", ""), piped


def test_a_rejected_program_stops_cc(bench):
    rejected = bench.pcat2c(given=BROKEN)
    assert (
        rejected.status == 1 and rejected.out.startswith("#error") and rejected.out.count("\n") == 1
    )
    assert rejected.err.startswith("<stdin>:1:24: error: 'missing' is not declared"), rejected
    assert (
        bench.pcat2c("--check", given=BROKEN).out == bench.pcat2c("--check", given=HELLO).out == ""
    )


def test_output_file(bench):
    bench.write("-a.pcat", HELLO)
    kept = bench.write("real.c", "old")
    kept.chmod(0o640)
    (bench.folder / "link.c").symlink_to("real.c")
    assert bench.pcat2c("-olink.c", "--", "-a.pcat").status == 0
    assert kept.read_bytes() == bench.pcat2c("-o", "-", "--", "-a.pcat").data
    assert kept.stat().st_mode & 0o777 == 0o640 and (bench.folder / "link.c").is_symlink()


def test_a_failure_leaves_the_old_file(bench):
    bench.need("file-limit")
    old = bench.write("out.c", "old")
    assert bench.pcat2c("-o", "out.c", given=BROKEN).status == 1
    one_line(bench.pcat2c("-o", "out.c", given=HELLO, limits=["-f 1"]), 2, "cannot write 'out.c'")
    one_line(bench.pcat2c("-o", "nowhere/out.c", given=HELLO), 2, "cannot write 'nowhere/out.c'")
    assert old.read_text() == "old" and os.listdir(bench.folder) == ["out.c"]


def test_the_source_is_never_overwritten(bench):
    source = bench.write("a.pcat", HELLO)
    (bench.folder / "soft").symlink_to("a.pcat")
    os.link(source, bench.folder / "a")
    for arguments in ["-o a.pcat", "-o ./soft", "--build"]:
        one_line(bench.pcat2c("a.pcat", *arguments.split()), 2, "would overwrite the source")
    assert source.read_text() == HELLO


def test_output_that_cannot_be_written(bench):
    bench.build("PROGRAM IS BEGIN LOOP WRITE(1); END; END;")
    for sink in bench.failing_outputs():
        one_line(bench.pcat2c("test.pcat", stdout=sink), 2, "cannot write the output")
        runtime_error(
            bench.run_program(stdout=sink),
            "test.pcat:1:23: runtime error: cannot write the output",
        )


def test_the_language_is_found_from_the_text(bench):
    for name, text in ANSWERS.items():
        language = bench.pcat2c(bench.write(name, text)).out.split("\n")[0]
        for other_name in ["a.txt", name.upper()]:
            assert bench.pcat2c(bench.write(other_name, text)).out.startswith(language)
        assert bench.pcat2c(given=text).out.startswith(language)
        assert (
            f"read as {language.split()[3]};"
            in bench.pcat2c(given=text.replace("* 7", "* * 7")).err
        )
    assert bench.pcat2c("--lang", "rat23s", "a.pcat").status == 1
    one_line(bench.pcat2c(given="]]]"), 2, "--lang")


def test_the_same_bytes_on_every_run(bench):
    for source in sorted((bench.root / "examples").rglob("*.r")) + sorted(
        (bench.root / "examples").glob("*.pcat")
    ):
        assert (
            bench.pcat2c(source).data
            == bench.pcat2c(source, env={"MALLOC_PERTURB_": "85", "LC_ALL": "C"}).data
        )


def test_only_the_parts_in_use_are_carried(bench):
    code = bench.pcat2c(given=HELLO.replace("hello", "new_array read_real")).out
    for absent in ["minor_collection", "scan_real", "math.h", "run_with_stack", 'optimize("O3']:
        assert absent not in code
    assert "minor_collection" in bench.pcat2c(bench.root / "examples/queens.pcat").out
