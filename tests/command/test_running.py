"""--run, --build, -g, and the original Ratpas commands."""

import os
import re
import signal
import subprocess

from .samples import ANSWERS, DOUBLER, HELLO, one_line, runtime_error

DEBUGGED = """\
PROGRAM IS
  VAR total := 0;
  PROCEDURE add(amount : INTEGER) IS
    VAR twice := amount * 2;
  BEGIN
    total := total + twice;
    WRITE(total);
  END;
BEGIN
  add(21);
END;
"""


def private_folder(bench):
    (bench.folder / "a b").mkdir()
    return {"TMPDIR": str(bench.folder / "a b")}


def test_run(bench):
    name = "$(touch x); 'é\" \\.pcat"
    bench.write(name, DOUBLER)
    env = private_folder(bench)
    assert bench.pcat2c("--run", name, given="21", env=env).out == "n?\n42\n"
    runtime_error(bench.pcat2c("--run", name, given="x", env=env), f"{name}:1:")
    assert sorted(os.listdir(bench.folder)) == [name, "a b"] and not os.listdir(env["TMPDIR"])


def test_build(bench):
    bench.write("root.r", "writeln (sqrt (x + 9):3:1) x = var real")
    assert bench.pcat2c("--build", "root.r").status == 0
    assert (
        bench.pcat2c(
            "--build", "root.r", "-o", "other", env={"CC": "cc -w", "CFLAGS": "'-DA=b c'"}
        ).status
        == 0
    )
    assert bench.run("./root").out == bench.run("./other").out == "3.0\n"


def test_a_missing_or_failing_compiler(bench):
    env = private_folder(bench)
    for setting, complaint in [
        ({"CC": "no-such-compiler"}, "cannot start the C compiler 'no-such-compiler'"),
        ({"CC": "false"}, "the C compiler 'false' failed"),
        ({"CC": "true"}, "made no executable"),
        ({"TMPDIR": "nowhere"}, "cannot make a temporary folder"),
    ]:
        one_line(bench.pcat2c("--run", given=HELLO, env={**env, **setting}), 2, complaint)
    assert not os.listdir(env["TMPDIR"])


def test_a_prompt_comes_before_the_wait_and_a_signal_cleans_up(bench):
    env = private_folder(bench)
    for name, text in [("a.pcat", DOUBLER), ("a.r", "writeln ('n?') readln (n) n = var integer")]:
        command = [bench.setup.pcat2c, "--run", bench.write(name, text)]
        pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
        with subprocess.Popen(command, env=bench.environment(env), **pipes) as child:
            assert child.stdout.readline() == b"n?\n"
            child.terminate()
            assert child.wait() == -signal.SIGTERM and child.stdout.read() == b""
    assert not os.listdir(env["TMPDIR"])


def test_a_signal_that_the_parent_ignores_stays_ignored(bench):
    command = ["nohup", bench.setup.pcat2c, "--run", bench.write("a.pcat", DOUBLER)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, env=bench.environment(), **pipes) as child:
        assert child.stdout.readline() == b"n?\n"
        child.send_signal(signal.SIGHUP)
        assert child.communicate(b"21")[0] == b"42\n" and child.returncode == 0


def test_what_macos_needs_of_an_executable(bench):
    """It must last while it runs, and keep the folder that Apple's compiler puts beside it."""
    bench.write(
        "cc",
        '#!/bin/sh\nmkdir -p "$3.dSYM/DWARF"\necho symbols >"$3.dSYM/DWARF/${3##*/}"\n'
        'echo \'#!/bin/sh\nsleep 1; test -f "$0"\' >"$3"\nchmod +x "$3"\n',
    ).chmod(0o755)
    env = {"CC": "./cc", **private_folder(bench)}
    assert bench.pcat2c("--run", given=HELLO, env=env).status == 0
    assert bench.pcat2c("-g", "--build", "-o", "hello", given=HELLO, env=env).status == 0
    assert (bench.folder / "hello.dSYM/DWARF/hello").read_text() == "symbols\n"
    assert not os.listdir(env["TMPDIR"])


def test_output_to_an_open_descriptor_keeps_its_position(bench):
    code = bench.pcat2c(bench.write("a.pcat", HELLO).name).data
    (bench.folder / "link").symlink_to("/dev/stdout")
    for name, redirection in [("/dev/stdout", ">>"), ("link", ">>"), ("/dev/fd/5", "5>>")]:
        log = bench.write("log", "earlier\n")
        bench.run("sh", "-c", f'"$0" a.pcat -o {name} {redirection}log', bench.setup.pcat2c)
        assert log.read_bytes() == b"earlier\n" + code, name


def test_output_keeps_links(bench):
    code = bench.pcat2c(given=HELLO).data
    for size in [1, 2 * len(code)]:
        os.link(bench.write(f"{size}.c", "x" * size), bench.folder / f"{size}.twin")
        assert bench.pcat2c("-o", f"{size}.c", given=HELLO).status == 0
        assert (bench.folder / f"{size}.twin").read_bytes() == code
    (bench.folder / "soft.c").symlink_to("not yet.c")
    assert bench.pcat2c("-o", "soft.c", given=HELLO).status == 0
    assert (bench.folder / "not yet.c").read_bytes() == code

    os.link(bench.write("old.c", "old"), bench.folder / "old.twin")
    one_line(bench.pcat2c("-o", "old.c", given=HELLO, limits=["-f 1"]), 2, "cannot write")
    assert (bench.folder / "old.twin").read_text() == "old"


def test_gdb_follows_the_source(bench):
    bench.need_tool("gdb")
    bench.write("sum.pcat", DEBUGGED)
    assert bench.pcat2c("-g", "--build", "sum.pcat").status == 0
    commands = [
        "skip file pcat2c-runtime",
        "break sum.pcat:10",
        "run",
        "step",
        "next",
        "next",
        "info args",
        "info locals",
        "next",
        "print v_total",
        "backtrace",
        "step",
    ]
    transcript = bench.run(
        "gdb", "-batch", "-nx", *[f"-ex={command}" for command in commands], "./sum"
    ).out
    assert re.findall(r"^(\d+)\t", transcript, re.MULTILINE) == [
        "10",
        "4",
        "6",
        "7",
        "8",
        "11",
    ], transcript
    for shown in ["v_amount = 21", "v_twice = 42", "$1 = 42", "sum.pcat:8"]:
        assert shown in transcript, transcript


def original(bench, name, *arguments):
    if not (bench.folder / name).exists():
        (bench.folder / name).symlink_to(bench.setup.pcat2c)
    return bench.run(f"./{name}", *arguments)


def test_the_original_commands(bench):
    bench.write("a.r", ANSWERS["a.r"])
    assert original(bench, "rpix", "a.r").out == "42\n"
    assert original(bench, "rpi", "a.r").status == 0 and bench.run("./obj").out == "42\n"
    assert "    4  writeln (n * 7:1)\n" in original(bench, "rp", "-l", "a.r", "-f", "extra").out
    assert re.search(r"program \w+ ?\(.*output, extra\);", (bench.folder / "a.p").read_text())
    assert "rpix" in original(bench, "rp", "--help").out


def test_the_original_classes_of_message(bench):
    bench.write("wrong.r", "n := 1")
    bench.write("unused.r", "skip n = var integer")
    for arguments, status, start in [
        ("wrong.r", 1, "E wrong.r:1:1: "),
        ("unused.r", 0, "w unused.r:1:6: "),
        ("absent.r", 2, "F absent.r: "),
        ("", 2, "F rp: error: no source file"),
        ("-x", 2, "F rp: error: unknown option"),
        ("wrong.r unused.r", 2, "F rp: error: only one"),
    ]:
        result = original(bench, "rp", *arguments.split())
        assert result.status == status and result.err.startswith(start), result
    assert not (bench.folder / "wrong.p").exists()
