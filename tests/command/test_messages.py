"""How messages are laid out. What they say is tested by the programs of each language."""

import json
import os
import pty
import subprocess

from .samples import BROKEN, diagnostics

UNUSED = "PROGRAM IS VAR n := 1; BEGIN END;"


def check(bench, text, *flags):
    return bench.pcat2c("--check", *flags, bench.write("a.pcat", text).name)


def test_warning_switches(bench):
    for flags, status, start in [
        ([], 0, "a.pcat:1:16: warning: "),
        (["-Werror"], 1, "a.pcat:1:16: error: "),
        (["-w"], 0, ""),
        (["-w", "-Werror"], 0, ""),
    ]:
        result = check(bench, UNUSED, *flags)
        assert result.status == status and result.err[: len(start) or None] == start, result


def test_the_marker_lines_up(bench):
    lines = check(bench, "PROGRAM IS BEGIN\n\t(* é 漢字 \x1b[2J *)\tWRITE(missing);\nEND;").err.split(
        "\n"
    )
    assert lines[0].startswith("a.pcat:2:24: error") and "\x1b" not in lines[1]
    # The two Chinese characters are two cells wide.
    assert lines[2].index("^~~~~~~") == lines[1].index("missing") + 2, lines


def test_a_long_line_is_shown_through_a_window(bench):
    lines = check(
        bench, BROKEN.replace("missing", "1 + " * 5000 + "missing" + " + 1" * 5000)
    ).err.split("\n")
    assert len(lines[1]) < 160 and lines[1].count("...") == 2
    assert lines[2].index("^") == lines[1].index("missing")


def test_errors_and_warnings_stop_at_their_limits(bench):
    for mistake in ["x{} := 1;", "WRITE({} + );", "@ WRITE({});"]:
        result = check(
            bench, "PROGRAM IS BEGIN\n" + "\n".join(map(mistake.format, range(30))) + "END;"
        )
        assert result.err.count(": error: ") == 20 and result.err.endswith(
            "stopped after 20 errors\n"
        ), result
    result = check(bench, "PROGRAM IS BEGIN" + " WRITE(1 DIV 0);" * 200 + "END;")
    assert result.status == 0 and result.err.count(": warning: ") == 100


def test_json(bench):
    result = check(bench, "PROGRAM IS VAR n := 1;\nVAR n := 2; BEGIN END;", "--format=json")
    place = {"file": "a.pcat", "line": 2, "column": 5, "end_line": 2, "end_column": 6}
    earlier = {"file": "a.pcat", "line": 1, "column": 16, "end_line": 1, "end_column": 17}
    notes = [{**earlier, "message": "the earlier declaration is here"}]
    wanted = {"severity": "error", **place, "message": "'n' is already declared", "notes": notes}
    wanted["fixes"] = []
    assert json.loads(result.err) == {"diagnostics": [wanted], "truncated": False}
    assert diagnostics(check(bench, UNUSED, "-w", "--format=json")) == []
    (failure,) = diagnostics(bench.pcat2c("--format=json", 'no "such"\x01\n\\.pcat'))
    assert failure["file"] == 'no "such"\x01\n\\.pcat' and failure["line"] is None


def on_a_terminal(bench, *flags, **env):
    ours, theirs = pty.openpty()
    command = [bench.setup.pcat2c, *flags, bench.write("a.pcat", BROKEN)]
    subprocess.run(
        command,
        stdout=theirs,
        stderr=theirs,
        env=bench.environment({"TERM": "xterm", **env}),
        check=False,
    )
    shown = os.read(ours, 4000).decode()
    os.close(ours)
    os.close(theirs)
    return shown


def test_colour(bench):
    assert "\x1b[1;31merror" in on_a_terminal(bench) and "#error" not in on_a_terminal(bench)
    assert "\x1b" not in on_a_terminal(bench, NO_COLOR="1") + on_a_terminal(bench, "--color=never")
    assert "\x1b" in check(bench, BROKEN, "--color=always").err
    assert "\x1b" not in check(bench, BROKEN).err
