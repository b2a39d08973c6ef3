"""Short random PCAT programs whose loops reach their arrays through small procedures.

The translator may then put those procedures' bodies in a copy of the loop, and settle their checks
in advance. Now and then a procedure changes what such a test relies on, or an index goes too far.
"""

from pcat_generator import binary, integer
from pcat_records import NIL, name

SIDE = 3
ROOM = 16  # enough for any index that is made without a slip
ARRAYS = [name("left"), name("right"), ("field", name("box"), "items")]
TOTAL, WIDTH = name("total"), name("width")
HUGE = ("field", name("box"), "count")
COUNTERS = [("variable", counter, "INTEGER", integer(0)) for counter in "ijk"]


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.slips = self.pick([0, 0.03, 0.1])
        self.helpers = []  # the name, the type of the first parameter, and the result of each

    def chance(self, probability):
        return self.random.random() < probability

    def small(self, numbers):
        value = self.pick([*numbers, *numbers, integer(self.pick(range(SIDE)))])
        if self.chance(self.slips):
            return binary(value, self.pick("+-*"), self.pick([integer(1), integer(7), HUGE]))
        return value

    def index(self, numbers):
        first, second = self.small(numbers), self.small(numbers)
        row = binary(first, "*", self.pick([WIDTH, integer(SIDE)]))
        return self.pick([first, binary(first, "+", second), binary(row, "+", second)])

    def holder(self, kind, own):
        if own.get(kind) and self.chance(0.8):
            return own[kind]
        return self.pick({"Ints": ARRAYS, "Node": [name("box")], "Grid": [name("grid")]}[kind])

    def element(self, numbers, own):
        kind = self.pick([*own, *own, "Ints"])
        array = self.holder(kind, own)
        if kind == "Node":
            array = ("field", array, "items")
        elif kind == "Grid":
            array = ("index", array, self.small(numbers))
        return ("index", array, self.index(numbers))

    def call(self, result, numbers, own):
        fitting = [helper for helper in self.helpers if helper[2] == result]
        if not fitting:
            return None
        title, kind, _ = self.pick(fitting)
        return ("call", title, [self.holder(kind, own), self.small(numbers), self.small(numbers)])

    def number(self, numbers, own, calls):
        value = self.chance(calls) and self.call("INTEGER", numbers, own)
        value = value or self.pick([self.element(numbers, own)] * 3 + [TOTAL, self.small(numbers)])
        if self.chance(0.3):
            sign = "DIV" if self.chance(self.slips) else self.pick("+-*")
            return binary(value, sign, self.number(numbers, own, calls))
        return value

    def condition(self, numbers, own, calls):
        test = self.chance(calls) and self.call("BOOLEAN", numbers, own)
        left = self.pick([self.small(numbers), self.number(numbers, own, calls)])
        test = test or binary(left, self.pick(["<", ">", "="]), self.small(numbers))
        if self.chance(0.25):
            return binary(test, self.pick(["AND", "OR"]), self.condition(numbers, own, calls))
        return ("unary", "NOT", test) if self.chance(0.15) else test

    def upset(self, numbers, own):
        """Changes something that an index or an array depends on."""
        changed = self.pick(numbers)
        changes = [
            (changed, binary(changed, "+", integer(1))),
            (changed, binary(self.number(numbers, own, 0), "MOD", integer(SIDE))),
            (WIDTH, self.small(numbers)),
            (self.holder("Ints", own), self.pick(ARRAYS)),
            (("index", name("grid"), self.small(numbers)), self.pick(ARRAYS)),
        ]
        if self.chance(self.slips * 4):
            changes = [(self.holder("Ints", own), name("short")), (self.holder("Node", own), NIL)]
        return ("assign", *self.pick(changes))

    def statement(self, numbers, own, calls, leave):
        form = self.pick(["store", "store", "add", "call", "call", "if", "leave", "upset"])
        if form == "upset" and self.chance(0.6):
            return self.upset(numbers, own)
        if form in ("if", "leave") and self.chance(0.7):
            bodies = [[self.statement(numbers, own, calls, leave)] for _ in range(3)]
            bodies[0] += [leave()] * (form == "leave")
            arms = [(self.condition(numbers, own, calls), body) for body in bodies[:2]]
            return ("if", arms[: self.pick([1, 1, 2])], self.pick([[], [], bodies[2]]))
        called = form == "call" and self.chance(calls) and self.call(None, numbers, own)
        value = self.number(numbers, own, calls)
        if form == "store":
            return ("assign", self.element(numbers, own), value)
        return called or ("assign", TOTAL, binary(TOTAL, "+", value))

    def helper(self, title, visible):
        kind = self.pick(["Ints", "Ints", "Node", "Grid"])
        result = self.pick([None, None, "INTEGER", "INTEGER", "BOOLEAN"])
        own, numbers, declarations = {kind: name("a")}, [name("p"), name("q"), *visible], []
        if self.chance(0.4):
            declarations.append(("variable", "r", "INTEGER", self.small(numbers)))
            numbers.append(name("r"))

        def leave():
            make = {"INTEGER": self.number, "BOOLEAN": self.condition}.get(result)
            return ("return", make and make(numbers, own, 0.2))

        count = self.pick([0, 0, 1] if result else [1, 1, 2])
        body = [self.statement(numbers, own, 0.2, leave) for _ in range(count)]
        body += [leave()] * bool(result and not self.chance(self.slips))
        self.helpers.append((title, kind, result))
        parameters = [("a", kind), ("p", "INTEGER"), ("q", "INTEGER")]
        return ("procedures", [(title, parameters, result, declarations, body)])

    def loop(self):
        counter, numbers = name("j"), [name("i"), name("j")]
        body = []
        if self.chance(0.3):
            body.append(("assign", name("k"), self.small(numbers)))
            numbers.append(name("k"))
        count = self.pick([1, 1, 2, 3])
        body += [self.statement(numbers, {}, 0.9, lambda: ("exit",)) for _ in range(count)]
        last = self.pick([integer(SIDE - 1), binary(WIDTH, "-", integer(1))])
        last = integer(ROOM) if self.chance(self.slips) else last
        if self.chance(0.6):
            return [("for", "j", integer(0), last, None, body)]
        test = binary(counter, "<=", self.pick([last, ("call", "last", [])]))
        if self.chance(0.3):
            test = binary(test, "AND", self.condition(numbers, {}, 0.9))
        body.append(("assign", counter, binary(counter, "+", integer(1))))
        return [("assign", counter, integer(0)), ("while", test, body)]

    def loops(self):
        body = []
        for _ in range(self.pick([2, 4])):
            body.append(("for", "i", integer(0), integer(SIDE - 1), None, self.loop()))
            body += [("write", [TOTAL, name("j"), name("k")]), ("call", "show", [])]
        return body

    def array(self, length=ROOM):
        values = [integer(self.pick(range(-2, 9))) for _ in range(length)]
        return ("array", "Ints", [(None, value) for value in values])

    def data(self):
        rows = [(None, self.array()) for _ in range(SIDE + 1)]
        shown = [*ARRAYS, *(("index", name("grid"), integer(i)) for i in range(SIDE))]
        line = ("write", [("index", array, name("i")) for array in shown])
        show = [("for", "i", integer(0), integer(ROOM - 1), None, [line])]
        last = [("return", binary(WIDTH, "-", integer(1)))]
        return [
            *(("variable", n, "INTEGER", integer(SIDE)) for n in ("total", "width")),
            *(("variable", n, "Ints", self.array()) for n in ("left", "right")),
            ("variable", "short", "Ints", self.array(2)),
            ("variable", "grid", "Grid", ("array", "Grid", rows)),
            ("variable", "box", "Node", ("call", "ring", [])),
            ("procedures", [("show", [], None, COUNTERS[:1], show)]),
            ("procedures", [("last", [], "INTEGER", [], last)]),
        ]

    def program(self):
        outer = self.data() + [self.helper(f"f{i}", []) for i in range(self.pick([2, 4]))]
        inner = [self.helper(f"g{i}", [name("i"), name("j")]) for i in range(self.pick([0, 2]))]
        huge = binary(TOTAL, "*", integer(2147483647 // SIDE))
        start = [("assign", ARRAYS[2], self.array()), ("assign", HUGE, huge)]
        if self.chance(0.3):
            return outer + COUNTERS + inner, start + self.loops()
        work = ("procedures", [("work", [], None, COUNTERS + inner, self.loops())])
        return [*outer, work], [*start, ("call", "work", [])]
