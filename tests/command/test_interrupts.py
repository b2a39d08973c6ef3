"""Ctrl-C keeps the output so far, and under --run it says where the program was.

No test waits for a set time. A program is known to be in its endless loop once it has used more of
the processor than anything before that loop could, so a busy machine changes nothing.
"""

import fcntl
import os
import pty
import re
import signal
import struct
import subprocess
import termios
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from harness.bench import Skip

from .samples import DOUBLER
from .test_c_compilers import installed

# Each writes 42, and then stays in a loop that starts on its second line.
SILENT = {
    "a.pcat": "PROGRAM IS BEGIN WRITE(42);\nLOOP END; END;",
    "a.pas0": "program a; var n : integer; begin writeint(42);\nwhile n < 1 do n := n * 2 end.",
    "a.rat": "%% int n; put (42);\nwhile (n < 1) n = n * 2;",
    "a.icpl": "program a integer n; begin put 42;\nloop when n = 1 exit; n := n * 2 end loop end a.",
    "a.r": "write (4:1) write (2:1) spin\nspin = { while true skip }",
}
COUNTER = "PROGRAM IS VAR n := 0; BEGIN\nLOOP n := n + 1; WRITE(n); END; END;"
NESTED = """PROGRAM IS VAR i := 0;
PROCEDURE finite(n : INTEGER) IS BEGIN WHILE n > 0 DO n := n DIV 2; WRITE(n); END; END;
PROCEDURE spin(n : INTEGER) IS BEGIN finite(1);
  WHILE n <> 1 DO n := n DIV 2; END; END;
PROCEDURE down(n : INTEGER) IS BEGIN IF n = 0 THEN spin(n);
  ELSE down(n - 1); END; WRITE(n); END;
BEGIN FOR i := 3 TO 9 DO down(i); END; END;"""
FIBONACCI = """PROGRAM IS PROCEDURE fib(n : INTEGER) : INTEGER IS BEGIN
  IF n < 2 THEN RETURN n; END; RETURN fib(n - 1) + fib(n - 2); END;
BEGIN WRITE(fib(9));
  WRITE(fib(99)); END;"""


@contextmanager
def started(bench, *command, env=None, **streams):
    """It gets a process group of its own, as a shell would give it."""
    if not Path("/proc/self/stat").exists() or bench.setup.runner:
        raise Skip
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen(
        command,
        cwd=bench.folder,
        env=bench.environment(env),
        start_new_session=True,
        # Tests that are run in the background ignore Ctrl-C, and the child would inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **{**pipes, **streams},
    ) as child:
        try:
            yield child
        finally:
            if child.poll() is None:
                os.killpg(child.pid, signal.SIGKILL)


def program_state(child):
    """The state of the compiled program in the child's group, and its ticks of the processor."""
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            name, _, rest = path.read_text().rpartition(") ")
            fields = rest.split()
            if "(program" in name and int(fields[2]) == child.pid:
                return fields[0], int(fields[11])
    return "", 0


def wait_until(bench, child, condition):
    deadline = time.monotonic() + bench.setup.hang_seconds
    while not condition():
        assert child.poll() is None and time.monotonic() < deadline
        time.sleep(0.02)


def wait_for_loop(bench, child):
    wait_until(bench, child, lambda: program_state(child)[1] >= 4)


def interrupt(bench, child, number=signal.SIGINT):
    os.killpg(child.pid, number)
    out, err = child.communicate(timeout=bench.setup.hang_seconds)
    assert child.returncode == -number, (child.returncode, err)
    return (out or b"").decode(), (err or b"").decode()


def interrupt_run(bench, name, text):
    (bench.folder / "temporary").mkdir(exist_ok=True)
    command = [bench.setup.pcat2c, "-w", "--run", bench.write(name, text).name]
    with started(bench, *command, env={"TMPDIR": "temporary"}) as child:
        wait_for_loop(bench, child)
        out, err = interrupt(bench, child)
    assert not os.listdir(bench.folder / "temporary")
    return out, re.findall(r"^a\.\w+:(\d+):\d+: (.*)", err, re.MULTILINE)


def test_run_keeps_the_output_and_names_the_loop(bench):
    for name, text in SILENT.items():
        out, [(line, message), *_] = interrupt_run(bench, name, text)
        assert (out.strip(), line) == ("42", "2"), name
        assert message.startswith("interrupted: the program was in this loop"), message


def test_no_c_compiler_drops_the_output_before_an_endless_loop(bench):
    for bench.setup.cc in installed(["gcc", "clang -O2", "tcc"]):
        for name in ["a.pcat", "a.r"]:
            bench.build(SILENT[name], "-w", name=name)
            with started(bench, "./program.exe") as child:
                wait_for_loop(bench, child)
                out, err = interrupt(bench, child)
            assert (out.strip(), err) == ("42", ""), (bench.setup.cc, name)


def test_the_calls_that_led_to_the_loop(bench):
    assert interrupt_run(bench, "a.pcat", NESTED) == (
        "0\n",
        [
            ("4", "interrupted: the program was in this loop, in 'spin'"),
            ("5", "note: 'spin' was called from 'down'"),
            ("6", "note: 'down' was called from 'down', 3 times"),
            ("7", "note: 'down' was called from the main program, within the loop on line 7"),
        ],
    )


def test_recursion_with_no_loop(bench):
    assert interrupt_run(bench, "a.pcat", FIBONACCI) == (
        "34\n",
        [("4", "interrupted: this was the main program's latest call")],
    )


def test_a_program_that_waits_for_input(bench):
    with started(bench, bench.setup.pcat2c, "--run", bench.write("a.pcat", DOUBLER)) as child:
        assert child.stdout.readline() == b"n?\n"
        os.killpg(child.pid, signal.SIGINT)
        assert child.wait() == -signal.SIGINT
        assert b":1:48: interrupted: the program was waiting for input" in child.stderr.read()


def wait_for_full_pipe(bench, child):
    """The counter sleeps only in a write that the pipe has no room for. Gives the pipe's bytes."""

    def queued():
        return struct.unpack("i", fcntl.ioctl(child.stdout, termios.FIONREAD, bytes(4)))[0]

    wait_until(bench, child, lambda: queued() > 0 and program_state(child)[0] == "S")
    return queued()


def test_a_write_that_is_under_way_is_finished(bench):
    bench.build(COUNTER)
    with started(bench, "./program.exe") as child:
        queued = wait_for_full_pipe(bench, child)
        out, _ = interrupt(bench, child, signal.SIGTERM)
    numbers = out.split()
    assert len(out) > queued and numbers == [str(n + 1) for n in range(len(numbers))], out[-30:]


def test_a_pipe_that_nobody_reads_does_not_keep_the_program_alive(bench):
    bench.build(COUNTER, "--backtrace")
    with started(bench, "./program.exe") as child:
        wait_for_full_pipe(bench, child)
        child.send_signal(signal.SIGINT)
        assert child.wait(bench.setup.hang_seconds) == -signal.SIGINT
        assert b"test.pcat:2:1: interrupted" in child.stderr.read()


def test_files_keep_what_was_written(bench):
    text = "rewrite (log) writeln (log, 'kept') writeln ('shown') spin"
    bench.build(text + " spin = { while true skip } log = var text", "-w", name="a.r")
    with open(bench.folder / "out", "wb") as out:
        with started(bench, "./program.exe", stdout=out) as child:
            wait_for_loop(bench, child)
            interrupt(bench, child)
    assert [(bench.folder / name).read_text() for name in ["log", "out"]] == ["kept\n", "shown\n"]


def test_a_terminal_gets_the_unfinished_line(bench):
    bench.build(SILENT["a.pas0"], "--backtrace", name="a.pas0")
    screen, terminal = pty.openpty()
    with open(screen, "rb", buffering=0) as shown, open(terminal, "wb") as device:
        with started(bench, "./program.exe", stdout=device, stderr=device) as child:
            wait_for_loop(bench, child)
            interrupt(bench, child)
        os.write(terminal, b"$\n")
        lines = list(iter(shown.readline, b"$\r\n"))
    assert lines[0] == b"42\r\n" and lines[1].startswith(b"a.pas0:2:1: interrupted"), lines
