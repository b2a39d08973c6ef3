"""Short random PCAT programs that pass around small records with references, and seldom allocate.

The translator may then hold them in variables, where the collector cannot see them. Now and then
something is allocated meanwhile, or a record is kept, changed or compared.
"""

from pcat_generator import binary, integer
from pcat_records import NIL, name

TAG = name("tag")  # the newest, and so the one that a collection moves
KEPT = name("kept")
RESULTS = {"make": "Point", "look": "INTEGER", "fresh": "Tag", "act": None}


def field(record, *members):
    return field(("field", record, members[0]), *members[1:]) if members else record


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.procedures = {kind: [] for kind in RESULTS}
        self.serial = 0
        self.vices = random.sample(["allocating", "keeping", "changing", "comparing"], 2)
        self.own, self.lent = [], []

    def sins(self, vice, probability):
        return vice in self.vices and self.random.random() < probability

    def new_number(self):
        self.serial += 1
        return integer(self.serial)

    def new_tag(self):
        return ("record", "Tag", [("mark", self.new_number()), ("flag", ("literal", True))])

    def variable(self):
        return name(self.pick(self.own + self.lent))

    def call(self, kind):
        if not self.procedures[kind]:
            return None
        title, lends = self.pick(self.procedures[kind])
        return ("call", title, [self.pick([self.variable(), self.made()])] * lends)

    def made(self, tag=TAG):
        number = self.new_number()
        return ("record", "Point", [("x", number), ("y", ("widen", number)), ("tag", tag)])

    def tag(self):
        if self.sins("allocating", 0.15):
            return self.pick([self.new_tag(), self.call("fresh") or TAG])
        return self.pick([TAG, field(self.variable(), "tag")])

    def point(self):
        if self.sins("keeping", 0.1):
            return self.pick([KEPT, self.variable(), NIL])
        called = self.call("make")
        return self.pick(
            [self.made(self.tag()), name(self.pick(self.own)), *[called] * bool(called)]
        )

    def vice(self):
        if self.sins("allocating", 0.15):
            return ("assign", TAG, self.pick([self.new_tag(), self.call("fresh") or TAG]))
        if self.sins("keeping", 0.08):
            return ("assign", KEPT, self.pick([self.variable(), self.point()]))
        if self.sins("changing", 0.2):
            member, value = self.pick([("x", self.new_number()), ("tag", self.tag())])
            return ("assign", field(self.variable(), member), value)
        if self.sins("comparing", 0.08):
            return ("write", [binary(self.variable(), "=", self.variable())])
        return None

    def statement(self, depth):
        form = self.pick(["assign", "assign", "show", "look", "act"] + ["if", "for"] * depth)
        if form == "if":
            number = field(self.variable(), "x")
            test = binary(binary(number, "MOD", integer(2)), "=", integer(0))
            return ("if", [(test, self.statements(0, 2))], self.statements(0, self.pick([0, 1])))
        if form == "for":
            return ("for", "i", integer(1), integer(2), None, self.statements(0, 3))
        called = self.call(form) if form in RESULTS else None
        if called:
            return called if form == "act" else ("write", [called])
        return (
            self.show() if form == "show" else ("assign", name(self.pick(self.own)), self.point())
        )

    def statements(self, depth, count):
        return [self.vice() or self.statement(depth) for _ in range(count)]

    def show(self):
        records = [name(title) for title in self.own + self.lent]
        return ("write", [field(r, *path) for r in records for path in [["x"], ["tag", "mark"]]])

    def body(self, count):
        """Gives declarations and statements."""
        self.own = ["a", "b"][: self.pick([1, 2])]
        declarations = [("variable", "i", "INTEGER", integer(0))]
        declarations += [("variable", title, "Point", NIL) for title in self.own]
        steps = [("assign", TAG, self.new_tag())] * self.sins("allocating", 0.2)
        steps += [("assign", name(title), self.made()) for title in self.own]
        return declarations, [*steps, *self.statements(1, count), self.show()]

    def procedure(self, title):
        kind = self.pick([*RESULTS, "make"])
        self.lent = ["p"] * self.pick([0, 1])
        declarations, steps = self.body(self.pick([0, 1, 3]))
        results = {
            "make": self.point(),
            "look": field(self.variable(), "x"),
            "fresh": self.new_tag(),
        }
        steps += [("return", results[kind])] if kind in results else []
        self.procedures[kind].append((title, len(self.lent)))
        parameters = [(title, "Point") for title in self.lent]
        return ("procedures", [(title, parameters, RESULTS[kind], declarations, steps)])

    def program(self):
        declarations = [("variable", "tag", "Tag", self.new_tag())]
        declarations.append(("variable", "kept", "Point", self.made()))
        declarations += [self.procedure(f"f{i}") for i in range(self.pick([2, 4, 6]))]
        self.lent = []
        variables, steps = self.body(self.pick([3, 6]))
        renewal = ("assign", TAG, self.new_tag())
        # Comparing tags keeps them on the heap.
        last = ("write", [binary(TAG, "=", field(KEPT, "tag")), field(KEPT, "tag", "mark")])
        # One caller holds a result, and another must move it to the heap.
        called = self.call("make")
        if called and "keeping" not in self.vices:
            called = ("call", called[1], [self.made() for _ in called[2]])
            steps += [("assign", name("a"), called), self.show(), renewal, ("assign", KEPT, called)]
        return declarations + variables, [renewal, *steps, renewal, renewal, last]
