"""Short random programs that recurse as deep as their input says, and call helpers on the way.

The helpers have arrays and records of their own, which must not end up in the recursive frames.
Given a negative depth, the recursion never ends.
"""

from functools import reduce

import pcat_evaluator
import pcat_printer
import small_evaluator
import small_printers
from pcat_generator import binary, integer
from pcat_records import name

N, DEPTH, BELOW = name("n"), name("depth"), name("below")
SHALLOW = 3


def total(terms):
    return reduce(lambda left, right: binary(left, "+", right), terms)


def ints(length):
    return ("array", "Ints", [(integer(length), integer(0))])


def item(row, index, length):
    return ("index", row, binary(index, "MOD", integer(length)))


def point(number):
    tag = ("record", "Tag", [("mark", number), ("flag", ("literal", True))])
    return ("record", "Point", [("x", number), ("y", ("widen", number)), ("tag", tag)])


def procedures(*members):
    return ("procedures", list(members))


class Pcat:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.declarations = []

    def function(self, result, variables, steps, parameter=("n", "INTEGER")):
        title = f"help{len(self.declarations)}"
        self.declarations.append(procedures((title, [parameter], result, variables, steps)))
        return lambda argument: ("call", title, [argument])

    def table_helper(self):
        lengths = {f"t{i}": self.pick([4, 20, 60]) for i in range(self.pick([1, 1, 3]))}
        variables = [("variable", title, "Ints", ints(n)) for title, n in lengths.items()]
        steps = [("assign", item(name(title), N, n), N) for title, n in lengths.items()]
        found = [item(name(title), binary(N, "DIV", integer(2)), n) for title, n in lengths.items()]
        return self.function("INTEGER", variables, [*steps, ("return", total(found))])

    def row_helper(self):
        length = self.pick([2, 8, 32])
        steps = [("assign", item(name("t"), N, length), N), ("return", name("t"))]
        make = self.function("Ints", [("variable", "t", "Ints", ints(length))], steps)
        steps = [("return", item(name("t"), DEPTH, length))]
        look = self.function("INTEGER", [], steps, ("t", "Ints"))
        return lambda argument: look(make(argument))

    def point_helper(self):
        make = self.function("Point", [], [("return", point(N))])
        steps = [("return", ("field", name("p"), "x"))]
        look = self.function("INTEGER", [], steps, ("p", "Point"))
        return lambda argument: look(make(argument))

    def number_helper(self):
        terms = [binary(N, "MOD", integer(3 + i)) for i in range(self.pick([1, 4, 10]))]
        return self.function("INTEGER", [], [("return", total(terms))])

    def own_object(self):
        """Gives the declarations of what one level keeps during the next, and a use of that."""
        form = self.pick(["none", "none", "row", "point"])
        if form == "row":
            length = self.pick([2, 10])
            row = ("array", "Ints", [(integer(length), N)])
            return [("variable", "own", "Ints", row)], [item(name("own"), BELOW, length)]
        if form == "point":
            return [("variable", "own", "Point", point(N))], [("field", name("own"), "x")]
        return [], []

    def level(self, title, successor, records, helpers):
        variables, terms = self.own_object()
        terms += [("field", name(record), "x") for record in records]
        terms += [helper(self.pick([N, BELOW])) for helper in helpers]
        arguments = [binary(N, "+", integer(1)), *map(name, records[1:] + records[:1])]
        steps = [
            ("if", [(binary(N, "=", DEPTH), [("return", integer(0))])], []),
            ("assign", BELOW, ("call", successor, arguments)),
            ("return", binary(total([BELOW, *terms]), "MOD", integer(1000003))),
        ]
        parameters = [("n", "INTEGER")] + [(record, "Point") for record in records]
        variables.append(("variable", "below", "INTEGER", integer(0)))
        return (title, parameters, "INTEGER", variables, steps)

    def program(self):
        kinds = [self.table_helper, self.row_helper, self.point_helper, self.number_helper]
        helpers = [self.pick(kinds)() for _ in range(self.pick([0, 1, 1, 2, 3]))]
        records = [f"r{i}" for i in range(self.pick([0, 0, 1, 4]))]
        titles = ["down", "across"][: self.pick([1, 1, 2])]
        levels = [
            self.level(title, successor, records, helpers)
            for title, successor in zip(titles, titles[1:] + titles[:1])
        ]
        start = ("call", "down", [integer(0)] + [point(DEPTH) for _ in records])
        cell = item(name("report"), binary(DEPTH, "+", integer(1)), 64)
        declarations = [("variable", "depth", "INTEGER", integer(0)), *self.declarations]
        declarations += [procedures(*levels), ("variable", "report", "Ints", ints(64))]
        return declarations, [("read", "depth"), ("assign", cell, start), ("write", [cell])]


class LongRows(small_printers.Pascal0):
    """The program uses the same few items of a longer array."""

    def __init__(self, last):
        self.words = self.words | {"row": f"array[2..{last}] of integer"}


def pascal0_helper(random, title):
    rows = [f"t{i}" for i in range(random.choice([1, 3, 8]))]

    def cell(row, modulus):
        return ("index", row, binary(binary(N, "mod", integer(modulus)), "+", integer(2)))

    steps = [("assign", cell(rows[0], 4), N)]
    steps.append(("result", total([cell(rows[0], 3), *(("index", r, integer(2)) for r in rows)])))
    return title, {"n": "integer"}, "integer", dict.fromkeys(rows, "row"), steps


def pascal0_program(random):
    helpers = [pascal0_helper(random, f"help{i}") for i in range(random.choice([1, 2, 4]))]
    calls = total([BELOW, *(("call", helper[0], [N]) for helper in helpers)])
    steps = [("assign", BELOW, ("call", "down", [binary(N, "+", integer(1)), DEPTH]))]
    steps += [("assign", BELOW, calls)] * random.choice([1, 1, 2, 50])
    steps.append(("result", binary(BELOW, "mod", integer(1000003))))
    parameters = {"n": "integer", "depth": "integer"}
    body = [("if", binary(N, "<>", DEPTH), steps, [])]
    down = ("down", parameters, "integer", {"below": "integer"}, body)
    main = [("read", DEPTH), ("write", "integer", ("call", "down", [integer(0), DEPTH]))]
    return [*helpers, down], {"depth": "integer"}, main


def make_case(random):
    """Gives an extension, a program, its input, and the output and fault that are due."""
    if random.random() < 0.7:
        tree = Pcat(random).program()
        due = pcat_evaluator.evaluate(tree, [SHALLOW])
        return ".pcat", pcat_printer.program(tree), str(SHALLOW), *due
    tree = pascal0_program(random)
    output, fault = small_evaluator.Pascal0(tree, [SHALLOW]).evaluate()
    text = LongRows(random.choice([5, 21, 65])).program(*tree)
    return ".pas0", text, str(SHALLOW), output.replace("\n", "|"), fault
