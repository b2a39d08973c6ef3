"""Random PCAT programs whose shape can make the C compiler's work grow out of proportion.

They have levels of loops that call one another, many procedures with a loop each, or many small
records that a loop copies.
"""

import pcat_evaluator
import pcat_printer
from pcat_generator import binary, integer
from pcat_records import name

COUNTER, FROM, LAST, TOTAL = name("i"), name("from"), name("last"), name("total")
DECLARED_COUNTER = ("variable", "i", "INTEGER", integer(0))


def weight(index):
    return ("index", name("weights"), index)


def add(value):
    return ("assign", TOTAL, binary(binary(TOTAL, "*", integer(3)), "+", value))


def looping(title, steps):
    loop = ("for", "i", FROM, LAST, None, steps)
    return ("procedures", [(title, [("from", "INTEGER")], None, [DECLARED_COUNTER], [loop])])


def levels(random):
    declarations = [looping("level0", [add(weight(COUNTER))])]
    for number in range(1, random.choice([4, 8, 12])):
        calls = [("call", f"level{number - 1}", [COUNTER])] * random.choice([1, 1, 1, 1, 2])
        declarations.append(looping(f"level{number}", [add(weight(COUNTER)), *calls]))
    return declarations, [("call", f"level{len(declarations) - 1}", [integer(0)])]


def side_by_side(random):
    titles = [f"part{number}" for number in range(random.choice([30, 100, 300]))]
    declarations = []
    for title in titles:
        change = binary(weight(COUNTER), random.choice("+-*"), integer(random.randrange(2, 99)))
        steps = [("assign", weight(COUNTER), change), add(weight(COUNTER))]
        declarations.append(looping(title, steps[: random.choice([1, 2])]))
    return declarations, [("call", title, [integer(0)]) for title in titles]


def copied_records(random):
    titles = [f"r{number}" for number in range(random.choice([20, 100, 250]))]
    declarations = [DECLARED_COUNTER]
    copies = []
    for number, title in enumerate(titles):
        fields = [("mark", binary(LAST, "+", integer(number))), ("flag", ("literal", True))]
        declarations.append(("variable", title, "Tag", ("record", "Tag", fields)))
        copy = ("assign", name(title), name(titles[(number + 1) % len(titles)]))
        copies.append(("if", [(binary(weight(COUNTER), "<", integer(number)), [copy])], []))
    steps = [("for", "i", integer(0), LAST, None, copies), add(("field", name("r0"), "mark"))]
    steps.append(add(("field", name(titles[-1]), "mark")))
    copying = ("procedures", [("copy", [], None, declarations, steps)])
    return [copying], [("call", "copy", [])]


def make_case(random):
    """Gives an extension, a program, its input, and the output and fault that are due."""
    declarations, steps = random.choice([levels, levels, side_by_side, copied_records])(random)
    weights = ("array", "Ints", [(integer(random.choice([1, 2, 80, 80, 80])), integer(1))])
    variables = [("variable", title, "INTEGER", integer(0)) for title in ["total", "last"]]
    variables.append(("variable", "weights", "Ints", weights))
    results = ("write", [TOTAL, weight(integer(0))])
    tree = variables + declarations, [("read", "last"), *steps, results]
    return ".pcat", pcat_printer.program(tree), "1", *pcat_evaluator.evaluate(tree, [1])
