"""Short random PCAT programs whose records mostly have one owner, and are seldom NIL.

The translator may then hold them as structs and drop their checks. Each program has a few chances
to break those habits, in ways that show if the translator overlooks them.
"""

from dataclasses import dataclass, field

from pcat_generator import RECORDS, binary, integer

KINDS = ["Pair", "Tag", "Point"]
LENGTH = 3
NIL = ("literal", None)


def name(text):
    return ("name", text)


@dataclass
class Scope:
    variables: dict  # to their types
    own: list = field(default_factory=list)
    lent: list = field(default_factory=list)  # those that hold what something else owns
    changes: bool = True  # it may change what is not its own


@dataclass
class Signature:
    name: str
    parameters: list
    result: str
    changes: bool


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.procedures = []
        self.serial = 0
        vices = ["sharing", "comparing", "changing lent", "lending", "nesting", "nil", "filling"]
        self.vices = random.sample(vices, self.pick([0, 1, 1, 1, 2]))

    def chance(self, probability):
        return self.random.random() < probability

    def sins(self, vice, probability):
        return vice in self.vices and self.chance(probability)

    def new_number(self):
        self.serial += 1
        return integer(self.serial)

    def place(self, scope, kind, is_changed=False):
        barred = scope.lent if is_changed and not self.sins("changing lent", 0.3) else []
        names = [name(n) for n, k in scope.variables.items() if k == kind and n not in barred]
        if kind == "Pair" and (not names or self.chance(0.6)):
            return ("index", name("pairs"), integer(self.pick([0, 0, 0, 1, LENGTH - 1])))
        if kind == "Tag" and self.chance(0.6):
            return ("field", self.place(scope, self.pick(["Pair", "Point"]), is_changed), "tag")
        return self.pick(names)

    def scalar(self, scope, kind, is_changed=False):
        member = {"Pair": "first", "Tag": "mark", "Point": "x"}[kind]
        return ("field", self.place(scope, kind, is_changed), member)

    def call(self, scope, result, depth, may_change):
        may_change = may_change and scope.changes
        fitting = [p for p in self.procedures if p.result == result and may_change >= p.changes]
        if not fitting or depth <= 0:
            return None
        callee = self.pick(fitting)
        lends = not callee.changes or self.sins("lending", 0.8)
        arguments = [
            self.place(scope, kind)
            if lends and self.chance(0.7)
            else self.value(scope, kind, depth - 1)
            for kind in callee.parameters
        ]
        return ("call", callee.name, arguments)

    def number(self, scope, depth):
        made = self.chance(0.5) and self.call(scope, "INTEGER", depth, self.sins("nesting", 0.9))
        read = self.scalar(scope, self.pick(["Tag", "Point"]))
        return made or self.pick([self.new_number(), binary(read, "+", self.new_number())])

    def made(self, kind, number, tag):
        parts = {"INTEGER": number, "REAL": ("widen", number), "BOOLEAN": ("literal", True)}
        return ("record", kind, [(n, parts.get(k, tag)) for n, k in RECORDS[kind].items()])

    def plain(self, kind):
        return self.made(kind, self.new_number(), kind != "Tag" and self.plain("Tag"))

    def value(self, scope, kind, depth):
        if self.sins("nil", 0.04):
            return NIL
        if self.sins("sharing", 0.1):
            return self.place(scope, kind)
        called = self.chance(0.4) and self.call(scope, kind, depth, self.sins("nesting", 0.5))
        tag = kind != "Tag" and self.value(scope, "Tag", depth - 1)
        return called or self.made(kind, self.number(scope, depth - 1), tag)

    def condition(self, scope):
        kind = self.pick(KINDS)
        if self.sins("comparing", 0.5):
            return binary(self.place(scope, kind), "=", self.place(scope, kind))
        parity = binary(binary(self.scalar(scope, "Tag"), "MOD", integer(2)), "=", integer(0))
        return self.pick([parity, parity, binary(self.place(scope, kind), "<>", NIL)])

    def renewal(self, scope):
        """Gives one of its own variables another record."""
        chosen = self.pick(scope.own)
        kind = scope.variables[chosen]
        value = self.place(scope, kind) if chosen in scope.lent else self.value(scope, kind, 2)
        if chosen in scope.lent and value[0] == "name" and "sharing" not in self.vices:
            value = self.value(scope, kind, 2)
        return ("assign", name(chosen), value)

    def statement(self, scope, depth):
        kind = self.pick(KINDS)
        forms = ["write", "call"] + ["change", "change", "replace"] * scope.changes
        form = self.pick(forms + ["renew"] * bool(scope.own) + ["if", "for"] * (depth > 0))
        if form == "change":
            value = self.number(scope, 2)
            value = ("widen", value) if kind == "Pair" else value
            return ("assign", self.scalar(scope, kind, True), value)
        if form == "replace":
            return ("assign", self.place(scope, kind, True), self.value(scope, kind, 2))
        if form == "renew":
            return self.renewal(scope)
        if form == "if":
            arm = (self.condition(scope), self.statements(scope, depth - 1, 2))
            return ("if", [arm], self.statements(scope, depth - 1, self.pick([0, 1])))
        if form == "for":
            return ("for", "round", integer(1), integer(2), None, self.statements(scope, 0, 3))
        called = form == "call" and self.call(scope, None, 2, True)
        return called or ("write", [self.scalar(scope, kind), self.number(scope, 2)])

    def statements(self, scope, depth, count):
        return [self.statement(scope, depth) for _ in range(count)]

    def show(self, scope):
        records = [(name(n), kind) for n, kind in scope.variables.items()]
        records += [(("index", name("pairs"), integer(i)), "Pair") for i in range(LENGTH)]
        parts = [("field", record, next(iter(RECORDS[kind]))) for record, kind in records]
        parts += [("field", ("field", r, "tag"), "mark") for r, kind in records if kind != "Tag"]
        return ("write", parts)

    def local(self, scope, title, starts):
        """Returns its declaration, and adds to `starts` whatever must follow."""
        kind = self.pick(KINDS)
        value = self.place(scope, kind)
        if value[0] == "name" or (scope.changes and not self.sins("lending", 0.7)):
            value = self.value(scope, kind, 1)
        else:
            scope.lent.append(title)
        scope.own.append(title)
        scope.variables[title] = kind
        if self.chance(0.7):
            return ("variable", title, kind, value)
        start = ("assign", name(title), value)
        starts.append(("if", [(binary(name("n"), self.pick("<>"), integer(0)), [start])], []))
        if not self.sins("nil", 0.3):
            starts[-1] = start
        return ("variable", title, kind, NIL)

    def procedure(self, outer, title):
        changes = self.chance(0.55)
        kinds = self.random.choices(KINDS, k=self.pick([0, 1, 1, 2]))
        result = self.pick([None, None, "INTEGER", "INTEGER", *KINDS])
        parameters = list(zip(["p", "q"], kinds))
        scope = Scope({**outer.variables, **dict(parameters)}, lent=["p", "q"], changes=changes)
        declarations, body = [("variable", "round", "INTEGER", integer(0))], []
        if self.chance(0.6):
            declarations.append(self.local(scope, "a", body))
        body += [*self.statements(scope, 1, self.pick([1, 2, 3])), self.show(scope)]
        if result == "INTEGER":
            body.append(("return", self.number(scope, 1)))
        elif result:
            owns = scope.variables.get("a") == result and "a" not in scope.lent
            body.append(("return", name("a") if owns else self.value(scope, result, 1)))
        self.procedures.append(Signature(title, kinds, result, changes))
        return ("procedures", [(title, parameters, result, declarations, body)])

    def filling(self, array, length):
        """A loop that gives every element a record, or only nearly does."""
        flaws = ["late", "short", "stride", "exit", "peek", "early", "skip", "other", "shrink"]
        flaw = self.pick(flaws) if "filling" in self.vices else None
        counter, element = name("i"), ("index", array, name("i"))
        is_second = binary(counter, "=", integer(1))
        store = ("assign", element, self.plain("Pair"))
        look = ("write", [("field", element, "first")])
        body = {
            "exit": [store, ("if", [(is_second, [("exit",)])], [])],
            "peek": [store, ("call", "peek", [])],
            "early": [look, store],
            "skip": [("if", [(is_second, [store])], [])],
            "other": [("assign", ("index", array, integer(0)), store[2])],
        }.get(flaw, [store, look][: self.pick([1, 2])])
        first, stride = integer(int(flaw == "late")), integer(1 + (flaw == "stride"))
        last = binary(length, "-", integer(1 + (flaw == "short")))
        before = [("assign", length, integer(1))] * (flaw == "shrink" and length[0] == "name")
        if self.chance(0.7):
            last = integer(LENGTH - last[3][1]) if length[0] == "literal" else last
            return [*before, ("for", "i", first, last, stride, body)]
        test = binary(counter, "<", last if flaw == "short" else length)
        body.append(("assign", counter, binary(counter, "+", stride)))
        return [*before, ("assign", counter, first), ("while", test, body)]

    def program(self):
        length = self.pick([name("n"), integer(LENGTH)])
        first = self.plain("Pair") if self.sins("sharing", 0.2) else NIL
        scope = Scope({"point": "Point", "tag": "Tag"})
        declarations = [("variable", n, "INTEGER", integer(LENGTH)) for n in ("n", "round")]
        declarations += [
            ("variable", n, kind, self.plain(kind)) for n, kind in scope.variables.items()
        ]
        declarations.append(("variable", "pairs", "Pairs", ("array", "Pairs", [(length, first)])))
        counter = ("variable", "i", "INTEGER", integer(0))
        declarations += [counter, ("procedures", [("peek", [], None, [], [self.show(scope)])])]
        body = self.filling(name("pairs"), length) if first is NIL else []
        if first is NIL and self.chance(0.4):
            parameters = [("into", "Pairs"), ("count", "INTEGER")]
            loop = self.filling(name("into"), name("count"))
            declarations.append(("procedures", [("fill", parameters, None, [counter], loop)]))
            body = [("call", "fill", [name("pairs"), length])]
        declarations += [self.procedure(scope, f"f{i}") for i in range(self.pick([2, 4, 6]))]
        for _ in range(self.pick([3, 6, 10])):
            body += [self.statement(scope, 1), ("call", "peek", [])]
        return declarations, body
