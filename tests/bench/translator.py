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
            pcat2c,
            *(f"--{role}={pcat2c.parent / name}" for role, name in OUR_FILES),
            "--emit=trace",
            hello,
        ],
        "hello": ["sh", "-c", pipe, pcat2c, hello, folder / "hello"],
        "hello_c": ["sh", "-c", pipe, "cat", folder / "hello.c", folder / "hello"],
    }
    costs = race(commands, os.devnull, folder, rounds)
    large, huge = costs["large"], costs["huge"]
    many = costs["small"]
    ratios = {
        f"10,000 small procedures ({many.seconds:.2f} s), over `tcc -c` on the C": many.seconds / costs["small_tcc"].seconds,
        "The same: KiB of memory for each line": many.kibibytes / small.count("\n"),
        f"100,000 lines ({large.seconds:.2f} s), over `tcc -c` on the C": large.seconds
        / costs["tcc"].seconds,
        "Ten times the input: time": huge.seconds / large.seconds,
        f"Ten times the input: memory (from {large.kibibytes // 1024} MiB)": huge.kibibytes
        / large.kibibytes,
        f"`--run` of examples/queens.pcat ({costs['run'].seconds:.2f} s), over building C's hello-world": costs["run"].seconds / costs["hello_c"].seconds,
        "Hello-world through `cc`, over C's own": costs["hello"].seconds / costs["hello_c"].seconds,
    }
    for view in ("trace", "tree"):
        cost = costs[view]
        ratios[
            f"`--emit={view}` of the 100,000 lines ({cost.seconds:.1f} s, {cost.kibibytes // 1024} MiB), over their C"
        ] = (cost.seconds / large.seconds)
    ratios[
        f"The workbench on PCAT's files ({costs['load'].seconds:.2f} s), over C's hello-world"
    ] = (costs["load"].seconds / costs["hello_c"].seconds)
    print("| Measure | Ratio |\n|---|--:|")
    for measure, ratio in ratios.items():
        print(f"| {measure} | {ratio:.2f} |")
