"""How fast pcat2c itself is, and how long its C takes to compile."""

import os

from measure import race

PROCEDURE = """\
  PROCEDURE work{n}(values : Ints; size : INTEGER) : INTEGER IS
    VAR index, total := {n};
        list : List := NIL;
  BEGIN
    FOR index := 0 TO size - 1 DO
      IF values[index] MOD 3 = 0 THEN
        total := total + values[index] * {n};
      ELSIF index > 2 AND values[index - 1] < total THEN
        list := List{{value := total; next := list}};
      ELSE
        values[index] := total DIV 7 - index;
      END;
    END;
    WHILE list <> NIL DO
      total := total - list.value;
      list := list.next;
    END;
    WRITE("total ", total);
    RETURN total + work{previous}(values, size - 1);
  END;
"""
SMALL_PROCEDURE = """\
  PROCEDURE step{n}(n : INTEGER) : INTEGER IS
    VAR i, sum := 0;
  BEGIN
    FOR i := 1 TO n DO
      IF i MOD 3 = {rest} THEN sum := sum + i * {n}; ELSE sum := sum - 1; END;
    END;
    RETURN sum;
  END;
"""
OUR_FILES = [("grammar", "parser.y"), ("scanner", "lexer.l")]
SIZES = [350, 1400, 5600]
HELLO_C = '#include <stdio.h>\nint main(void) { puts("Hello, world!"); }\n'


def program(lines):
    count = lines // PROCEDURE.count("\n")
    procedures = "".join(PROCEDURE.format(n=n, previous=max(n - 1, 0)) for n in range(count))
    types = "TYPE Ints IS ARRAY OF INTEGER; AND List IS RECORD value : INTEGER; next : List; END;"
    return (
        f"PROGRAM IS {types}\n{procedures}BEGIN WRITE(work{count - 1}(Ints{{9 OF 1}}, 9)); END;\n"
    )


def small_procedures(count):
    procedures = "".join(SMALL_PROCEDURE.format(n=n, rest=n % 3) for n in range(count))
    calls = "".join(f"  total := total + step{n}(9);\n" for n in range(count))
    return f"PROGRAM IS\n{procedures}  VAR total := 0;\nBEGIN\n{calls}  WRITE(total);\nEND;\n"


def broken_programs(lines):
    """Each has a kind of error for which finding advice takes trials."""
    sound = program(lines)
    statement = "list := list.next;"
    yield "habits", sound.replace(statement, "total -= 1;")
    yield "names", sound.replace(statement, "print(total);").replace("DIV 7 - index", "DIV indx")
    yield "slips", sound.replace(statement, "list := list next;")
    yield "unfinished", sound[: sound.rindex("Ints{")]
    yield "nesting", f"PROGRAM IS BEGIN WRITE({'(' * len(sound)}"


def report_checking(pcat2c, folder, rounds):
    refusing = '"$0" --check "$1" 2>/dev/null; [ $? = 1 ]'
    commands = {}
    for lines in SIZES:
        for name, text in broken_programs(lines):
            source = folder / f"{name}{lines}.pcat"
            source.write_text(text)
            commands[f"{name}{lines}"] = ["sh", "-c", refusing, pcat2c, source]
    costs = race(commands, os.devnull, folder, rounds)
    print(f"\n| `--check`, seconds | {' | '.join(f'{lines:,} lines' for lines in SIZES)} |")
    print("|---|" + "--:|" * len(SIZES))
    for name, _ in broken_programs(SIZES[0]):
        cells = [f"{costs[f'{name}{lines}'].seconds:.3f}" for lines in SIZES]
        print(f"| {name} | {' | '.join(cells)} |")


def report(pcat2c, folder, rounds):
    for name, lines in (("large", 100_000), ("huge", 1_000_000)):
        (folder / f"{name}.pcat").write_text(program(lines))
    small = small_procedures(10_000)
    (folder / "small.pcat").write_text(small)
    (folder / "hello.c").write_text(HELLO_C)
    hello = pcat2c.parent / "examples/hello.pcat"
    pipe = '"$0" "$1" | cc -x c - -o "$2"'
    unseen = '"$0" "$@" >/dev/null'
    commands = {
        "large": [pcat2c, folder / "large.pcat"],
        "tcc": ["tcc", "-c", "-xc", folder / "large.out", "-o", folder / "large.o"],
        "small": [pcat2c, folder / "small.pcat"],
        "small_tcc": ["tcc", "-c", "-xc", folder / "small.out", "-o", folder / "small.o"],
        "run": [pcat2c, "--run", pcat2c.parent / "examples/queens.pcat"],
        "huge": [pcat2c, folder / "huge.pcat"],
        "trace": ["sh", "-c", unseen, pcat2c, "--emit=trace", folder / "large.pcat"],
        "tree": ["sh", "-c", unseen, pcat2c, "--emit=tree", folder / "large.pcat"],
        "load": [
            *["sh", "-c", unseen + " 2>&1", pcat2c],
            *(f"--{role}={pcat2c.parent / name}" for role, name in OUR_FILES),
            "--emit=trace",
            hello,
        ],
        "hello": ["sh", "-c", pipe, pcat2c, hello, folder / "hello"],
        "hello_c": ["sh", "-c", pipe, "cat", folder / "hello.c", folder / "hello"],
    }
    costs = race(commands, os.devnull, folder, rounds)
    print("| Measure | Ratio |\n|---|--:|")
    for measure, ratio in ratios(costs, small.count("\n")):
        print(f"| {measure} | {ratio:.2f} |")


def ratios(costs, small_lines):
    def timed(title, name, base, other):
        cost = costs[name]
        figures = f"{cost.seconds:.2f} s, {cost.kibibytes // 1024} MiB"
        return f"{title} ({figures}), over {other}", cost.seconds / costs[base].seconds

    yield timed("10,000 small procedures", "small", "small_tcc", "`tcc -c` on the C")
    yield "The same: KiB of memory for each line", costs["small"].kibibytes / small_lines
    yield timed("100,000 lines with arrays and records", "large", "tcc", "`tcc -c` on the C")
    yield "Ten times that: time", costs["huge"].seconds / costs["large"].seconds
    yield "Ten times that: memory", costs["huge"].kibibytes / costs["large"].kibibytes
    for view in ("trace", "tree"):
        yield timed(f"`--emit={view}` of the 100,000 lines", view, "large", "their C")
    yield timed("Hello-world through `cc`", "hello", "hello_c", "C's own")
    yield timed("`--run` of examples/queens.pcat", "run", "hello_c", "C's hello-world")
    yield timed("The workbench on PCAT's files", "load", "hello_c", "C's hello-world")
