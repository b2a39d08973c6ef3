"""Programs that several files of tests use."""

import json
import re

HELLO = 'PROGRAM IS BEGIN WRITE("hello"); END;\n'
BROKEN = "PROGRAM IS BEGIN WRITE(missing); END;\n"
DOUBLER = 'PROGRAM IS VAR n := 0; BEGIN WRITE("n?"); READ(n); WRITE(2 * n); END;\n'
# Each prints 42, and the second line of each starts with a comment that holds NOTE.
ANSWERS = {
    "a.pcat": "PROGRAM IS\n(* NOTE *) VAR n := 6;\nBEGIN\n  WRITE(n * 7);\nEND;\n",
    "a.pas0": "program a;\n(* NOTE *) var n : integer;\nbegin\n  n := 6; writeint(n * 7)\nend.\n",
    "a.rat": "%%\n! NOTE ! int n;\nn = 6;\nput (n * 7);\n",
    "a.icpl": "program a\n{ NOTE } integer n;\nbegin\n  n := 6; put n * 7\nend a.\n",
    "a.r": "n := 6\n(* NOTE *) skip\nskip\nwriteln (n * 7:1)\nn = var integer\n",
}


def diagnostics(result):
    return json.loads(result.err)["diagnostics"]


def one_line(result, status, text):
    assert result.status == status and text in result.err and result.err.count("\n") == 1, result


def runtime_error(result, text):
    first, *rest = result.err.splitlines() or [""]
    assert result.status == 70 and "runtime error" in first and text in first, result
    assert not any("runtime error" in line for line in rest), result


def bare(code):
    """C without its comments, and with its strings emptied."""
    pieces = r"""/\*.*?\*/|'(?:[^'\\]|\\.)'|("(?:[^"\\]|\\.)*"\s*)+"""
    return re.sub(pieces, lambda found: '""' if found[1] else "", code, flags=re.DOTALL)


def own_part(code):
    return code.partition("/* ---- The program ---- */")[2].partition("\n#if 1 ")[0]
