"""--run, --build, -g, and the original Ratpas commands."""

import os
import re
import signal
import subprocess

from .samples import ANSWERS, DOUBLER, HELLO, one_line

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
    one_line(bench.pcat2c("--run", name, given="x", env=env), 70, f"{name}:1:")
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
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=bench.environment(env)
        ) as child:
            assert child.stdout.readline() == b"n?\n"
            child.terminate()
            assert child.wait() == -signal.SIGTERM and child.stdout.read() == b""
    assert not os.listdir(env["TMPDIR"])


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
        "3",
        "4",
        "6",
        "7",
        "8",
    ], transcript
    for shown in ["v_amount = 21", "v_twice = 42", "$1 = 42", "sum.pcat:7"]:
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
