"""A language's grammar for the manual, made from Bison's report on its parser.y.

To print one: python3 -m harness.grammars LANGUAGE, in tests/.
"""

import os
import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

from .bench import ROOT

VALUED = {
    '"identifier"': "NAME",
    '"integer-literal"': "INTEGER",
    '"real-literal"': "REAL",
    '"string-literal"': "STRING",
}


def read_rules(language):
    """Leaves out error recovery, and the rules that need a token of some other dialect."""
    source = ROOT / ("parser.y" if language == "pcat" else f"src/lang/{language}/parser.y")
    bison = subprocess.check_output(
        ["sh", "src/tools/locate.sh", "bison"], cwd=ROOT, text=True
    ).strip()
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [bison, "--report=state", "-o", f"{folder}/p.c", source],
            cwd=ROOT,
            check=True,
            env={**os.environ, "LC_ALL": "C"},
        )
        report = (Path(folder) / "p.output").read_text()
    rules, name = {}, None
    for head, body in re.findall(
        r"^ *\d+ (?:(\S+):| *\|) (.*)$", report.partition("\nState 0")[0], re.MULTILINE
    ):
        name = head or name
        symbols = [symbol for symbol in body.split() if symbol != "%empty"]
        if name != "$accept" and not any(
            re.fullmatch("error|[A-Z_]+", symbol) for symbol in symbols
        ):
            rules.setdefault(name, []).append([VALUED.get(symbol, symbol) for symbol in symbols])
    return rules


def choice(alternatives):
    return " | ".join(" ".join(symbols) for symbols in alternatives)


def merged(alternatives):
    """Alternatives that differ only in one token become one, as those of operators do."""
    result = []
    for symbols in alternatives:
        last = result[-1] if result else []
        places = [i for i, pair in enumerate(zip(last, symbols)) if pair[0] != pair[1]]
        if (
            len(last) == len(symbols) > 1
            and len(places) == 1
            and last[places[0]].lstrip("(")[0] == symbols[places[0]][0] == '"'
        ):
            at = places[0]
            last[at] = f"({last[at][1:-1] if last[at][0] == '(' else last[at]} | {symbols[at]})"
        else:
            result.append(list(symbols))
    return result


def extended(name, alternatives):
    """Writes left recursion as repetition, and an empty alternative as an option."""
    alternatives = merged(alternatives)
    tails = [symbols[1:] for symbols in alternatives if symbols[:1] == [name]]
    starts = [symbols for symbols in alternatives if symbols[:1] != [name]]
    if tails and len(starts) == 1 and not any(name in symbols for symbols in tails):
        return [starts[0] + [f"{{{choice(tails)}}}"]]
    if [] in alternatives and len(alternatives) <= 3:
        return [[f"[{choice([symbols for symbols in alternatives if symbols])}]"]]
    return [symbols or ["(* nothing *)"] for symbols in alternatives]


def shortened(rules):
    """A short rule with one alternative is written out wherever it is used, if that is seldom."""
    texts = {
        name: [" ".join(symbols) for symbols in extended(name, given)]
        for name, given in rules.items()
    }
    for name in list(texts)[:0:-1]:
        use = re.compile(rf'(?<![\w"]){name}(?![\w"])')
        (text, *others) = texts[name]
        uses = sum(len(use.findall(alternative)) for own in texts.values() for alternative in own)
        if (
            not others
            and not use.search(text)
            and (" " not in text or (uses <= 2 and len(text) < 32))
        ):
            del texts[name]
            texts = {
                other: [use.sub(lambda _: text, one) for one in own] for other, own in texts.items()
            }
    return texts


def grammar_text(language):
    texts = shortened(read_rules(language))
    width = max(map(len, texts))
    lines = []
    for name, alternatives in texts.items():
        start = f"{name:{width}} = "
        for alternative in alternatives:
            if start.endswith("| ") and len(lines[-1]) + len(alternative) < 94:
                lines[-1] += " | " + alternative
            else:
                lines += textwrap.wrap(
                    alternative, 98, initial_indent=start, subsequent_indent=" " * (width + 5)
                )
            start = " " * width + " | "
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(grammar_text(sys.argv[1]), end="")
