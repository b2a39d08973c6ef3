"""Short random programs whose products and sums wrap, in short loops over untouched arrays.

A C compiler can work such loops out in advance, and may then reason that nothing overflows. One
plan is written in PCAT, Pascal-0 or Ratpas, and its output is worked out here.
"""

from pcat_evaluator import wrap

FORMS = ["sum * {k} + {item}", "sum * {k} - {item}", "(sum + {item}) * {k}", "sum + {big} + {item}"]
PCAT = """PROGRAM IS TYPE Row IS ARRAY OF INTEGER; VAR sum, i, below := 0;
PROCEDURE fold(n : INTEGER) IS VAR j := 0; {rows} BEGIN sum := {start}; {loops} END;
BEGIN
  FOR i := 0 TO {rounds} DO fold(i); IF sum < 0 THEN below := below + 1; END; END;
  WRITE({shown});
END;
"""
PASCAL0 = """program hashing;
function fold(n : integer) : integer;
var sum : integer; j : integer; {rows}
begin sum := {start}; {loops} fold := sum end;
var sum : integer; i : integer; below : integer;
begin
  for i := 0 to {rounds} do begin sum := fold(i); if sum < 0 then below := below + 1 end;
  writeint({shown})
end.
"""
RATPAS = """rounds writeln ({shown}:1)
rounds = {{ for i := 0 to {rounds} once  i = var integer  once = {{ fold (i) count }} }}
count = {{ if sum < 0 below := below + 1 }}
fold (n = val integer) = {{ sum := {start} {calls} {loops} {rows} }}
sum, below = var integer
"""
# The whole program, an array's declaration, a loop over that array, and what ends the output.
LANGUAGES = {
    ".pcat": (
        PCAT,
        "VAR a{n} := Row{{{length} OF 0}};",
        "FOR j := 0 TO {last} DO sum := {value}; END;",
        "\n",
    ),
    ".pas0": (
        PASCAL0,
        "a{n} : array[0..{last}] of integer;",
        "for j := 0 to {last} do sum := {value};",
        "",
    ),
    ".r": (
        RATPAS,
        "a{n} = var array [0 .. {last}] of integer",
        "loop{n} = {{ for j := 0 to {last} sum := {value}  j = var integer }}",
        "\n",
    ),
}


def random_loop(random, number):
    length = random.choice([4, 6, 8, 10, 10, 12, 16, 20])
    value = random.choice(FORMS).format(
        k=random.choice([3, 3, 5, 7, 9, 31, 33, 65599]),
        big=random.choice([123456789, 1000000007]),
        item=f"a{number}[j]",
    )
    return {"n": number, "length": length, "last": length - 1, "value": value}


def evaluate(start, loops, rounds):
    below = 0
    for n in range(rounds + 1):
        total = wrap(eval(start, {"n": n}))
        for loop in loops:
            step = compile(loop["value"].replace(f"a{loop['n']}[j]", "0"), "", "eval")
            for _ in range(loop["length"]):
                total = wrap(eval(step, {"sum": total}))
        below += total < 0
    return {"sum": total, "below": below}


def make_case(random):
    """Gives an extension, a program, its input, and the output and fault that are due."""
    extension = random.choice(list(LANGUAGES))
    whole, row, loop, ending = LANGUAGES[extension]
    loops = [random_loop(random, number) for number in range(random.choice([1, 2, 2, 3]))]
    start = random.choice(["n + 294", "n * 7 + 1", "5381 - n", "n * n"])
    rounds, shown = random.choice([100, 500, 1000]), random.choice(["sum", "below"])
    text = whole.format(
        rows=" ".join(row.format(**each) for each in loops),
        loops="\n  ".join(loop.format(**each) for each in loops),
        calls=" ".join(f"loop{each['n']}" for each in loops),
        start=start,
        rounds=rounds,
        shown=shown,
    )
    return extension, text, "", f"{evaluate(start, loops, rounds)[shown]}{ending}", None
