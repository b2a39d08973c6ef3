"""Random well-typed PCAT programs, as trees of tuples that start with their kind.

They lean on what translators get wrong: calls with effects inside expressions, captured and
aliased data, loops that change their own variable or array, faults, and allocation everywhere.
"""

from dataclasses import dataclass, field, replace

ELEMENTS = {"Ints": "INTEGER", "Reals": "REAL", "Grid": "Ints", "Nodes": "Node", "Pairs": "Pair"}
# A Point is small, and a Pair or a Tag is also never changed, in most programs.
RECORDS = {
    "Node": {
        "count": "INTEGER",
        "next": "Node",
        "weight": "REAL",
        "items": "Ints",
        "on": "BOOLEAN",
    },
    "Point": {"x": "INTEGER", "y": "REAL", "tag": "Tag"},
    "Pair": {"first": "REAL", "tag": "Tag"},
    "Tag": {"mark": "INTEGER", "flag": "BOOLEAN"},
}
SCALARS = ["INTEGER", "REAL", "BOOLEAN"]
TYPES = [*SCALARS, *RECORDS, *ELEMENTS]
COMMON_TYPES = [*TYPES, "INTEGER", "INTEGER", "INTEGER", "INTEGER", "Ints", "Node", "Point"]
NAMES = "a b c i j k n x y int main roots frame up stack t1 t2 heap exit NULL errno".split()
EDGES = [0, 1, 2, 3, 7, 100, 46341, 65536, 2147483646, 2147483647]
SAFE_LENGTH = 4  # arrays are at least this long, unless the generator is being reckless
SMALL_HELPERS = [
    ("moved", ["Point"], "Point"),
    ("filled", ["Ints"], "Ints"),
    ("joined", ["Point", "Point"], "Point"),
    ("measured", ["Point", "Ints"], "INTEGER"),
    ("changed", ["Point", "Point"], None),
]
FUEL = ("name", "fuel")


def integer(value):
    return ("literal", value) if value >= 0 else ("unary", "-", ("literal", -value))


def binary(left, operator, right):
    return ("binary", operator, left, right)


@dataclass
class Scope:
    names: dict = field(default_factory=dict)  # to a type, or to (parameter types, result)
    own: set = field(default_factory=set)
    result: str = None
    level: int = 0
    counters: tuple = ()
    in_loop: bool = False

    def variables(self, wanted):
        return [name for name, meaning in self.names.items() if meaning == wanted]

    def procedures(self, result):
        return [n for n, m in self.names.items() if isinstance(m, tuple) and m[1] == result]


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.recklessness = self.pick([0, 0, 0, 0.001, 0.004, 0.015])
        self.may_spin = self.chance(0.15)
        self.unchanging = self.pick([["Pair", "Tag"], ["Pair", "Tag"], ["Tag"], []])

    def chance(self, probability):
        return self.random.random() < probability

    def is_reckless(self):
        return self.chance(self.recklessness)

    def index(self, scope, depth):
        if scope.counters and self.chance(0.75):
            counter = ("name", self.pick(scope.counters))
            if self.chance(8 * self.recklessness):
                return binary(counter, self.pick("+-*"), integer(self.pick([1, 2])))
            return self.pick([counter, counter, binary(integer(SAFE_LENGTH - 1), "-", counter)])
        if depth <= 0 or self.chance(0.4):
            return integer(self.random.randrange(SAFE_LENGTH))
        value = self.expression(scope, "INTEGER", depth - 1)
        if self.is_reckless():
            return value
        shifted = binary(binary(value, "MOD", integer(SAFE_LENGTH)), "+", integer(SAFE_LENGTH))
        return binary(shifted, "MOD", integer(SAFE_LENGTH))

    def place(self, scope, wanted, depth, is_target=False):
        """None if the scope has nothing of this type."""
        options = [("name", name) for name in scope.variables(wanted)]
        if depth > 0 and self.chance(0.55):
            holders = [(name, None) for name, element in ELEMENTS.items() if element == wanted]
            holders += [
                (record, name)
                for record, fields in RECORDS.items()
                for name, kind in fields.items()
                if kind == wanted and not (is_target and record in self.unchanging)
            ]
            holder, member = self.pick(holders or [(None, None)])
            base = holder and self.place(scope, holder, depth - 1)
            if base:
                return (
                    ("field", base, member)
                    if member
                    else ("index", base, self.index(scope, depth - 1))
                )
        return self.pick(options) if options else None

    def call(self, scope, result, depth):
        names = scope.procedures(result)
        if not names:
            return None
        name = self.pick(names)
        return ("call", name, [self.value(scope, kind, depth - 1) for kind in scope.names[name][0]])

    def value(self, scope, wanted, depth):
        """An expression where an integer may stand for a real, and NIL for a record."""
        if wanted == "REAL" and self.chance(0.25):
            return ("widen", self.expression(scope, "INTEGER", depth))
        if wanted in RECORDS and self.is_reckless():
            return ("literal", None)
        return self.expression(scope, wanted, depth)

    def array(self, scope, wanted, depth):
        count = integer(self.pick([4, 4, 5, 6, 70, 9000] if self.chance(0.1) else [4, 5]))
        if self.is_reckless():
            count = binary(self.expression(scope, "INTEGER", depth - 1), "MOD", integer(6))
        counts = [count] + [None] * self.pick([0, 0, 1, 2])
        self.random.shuffle(counts)
        return (
            "array",
            wanted,
            [(n, self.value(scope, ELEMENTS[wanted], depth - 1)) for n in counts],
        )

    def record(self, scope, wanted, depth):
        if depth <= 0 and wanted == "Node":
            return ("call", "ring", [])
        fields = self.random.sample(list(RECORDS[wanted].items()), len(RECORDS[wanted]))
        return (
            "record",
            wanted,
            [(name, self.value(scope, kind, depth - 1)) for name, kind in fields],
        )

    def number(self, scope, wanted, depth):
        if depth <= 0:
            if wanted == "REAL":
                return ("literal", self.pick([0.5, 0.1, 2.0, 1.25, 1000000.0, 0.001]))
            return integer(self.pick(EDGES) if self.chance(0.2) else self.random.randint(-3, 9))
        left = self.expression(scope, wanted, depth - 1)
        operator = self.pick(
            ["+", "-", "*", "+", "unary"] + (["/"] if wanted == "REAL" else ["DIV", "MOD"])
        )
        if operator == "unary":
            return ("unary", self.pick("+--"), left)
        if operator in "+-*" or self.is_reckless():
            return binary(left, operator, self.value(scope, wanted, depth - 1))
        if operator == "/" and self.chance(0.4):
            side = self.expression(scope, "REAL", depth - 1)
            least = ("literal", self.pick([0.5, 1.25, 0.0]))
            return binary(left, "/", binary(least, "+", binary(side, "*", side)))
        odd = binary(
            binary(self.expression(scope, "INTEGER", depth - 2), "*", integer(2)), "+", integer(1)
        )
        return binary(left, operator, self.pick([odd, integer(self.pick([-1, 2, 3, 10]))]))

    def condition(self, scope, depth):
        if depth <= 0:
            return ("literal", self.chance(0.5))
        form = self.pick(["AND", "OR", "NOT", "order", "order", "order", "same", "guard"])
        if form in ("AND", "OR"):
            return binary(
                self.expression(scope, "BOOLEAN", depth - 1), form, self.condition(scope, depth - 1)
            )
        if form == "NOT":
            return ("unary", "NOT", self.expression(scope, "BOOLEAN", depth - 1))
        node = self.place(scope, "Node", 1)
        if form == "guard" and node:
            return binary(binary(node, "<>", ("literal", None)), "AND", ("field", node, "on"))
        kind = self.pick(TYPES if form == "same" else ["INTEGER", "INTEGER", "REAL"])
        operator = self.pick(["=", "<>"] + ([] if form == "same" else ["<", "<=", ">", ">="]))
        left = self.expression(scope, kind, depth - 1)
        is_nil = kind in self.unchanging or (kind in RECORDS and self.chance(0.3))
        return binary(
            left, operator, ("literal", None) if is_nil else self.value(scope, kind, depth - 1)
        )

    def expression(self, scope, wanted, depth):
        found = None
        if depth > 0 and self.chance(0.22):
            found = self.call(scope, wanted, depth)
        if not found and self.chance(0.75 if depth <= 0 or wanted not in SCALARS else 0.4):
            found = self.place(scope, wanted, depth + 1 if depth >= 0 else 0)
        if found:
            return found
        if wanted in ELEMENTS:
            return self.array(scope, wanted, depth)
        if wanted in RECORDS:
            return self.record(scope, wanted, depth)
        return (
            self.condition(scope, depth)
            if wanted == "BOOLEAN"
            else self.number(scope, wanted, depth)
        )

    def assignment(self, scope, depth):
        kind = self.pick(COMMON_TYPES)
        target = self.place(scope, kind, 2, is_target=True)
        # A counter that runs wild would end most programs early.
        if not target or (target[1] in scope.counters and self.chance(0.8)):
            return self.write(scope)
        return ("assign", target, self.value(scope, kind, depth))

    def write(self, scope):
        return (
            "write",
            [self.expression(scope, self.pick(SCALARS), 2) for _ in range(self.pick([1, 2, 3]))],
        )

    def loop(self, scope, depth):
        name = self.pick(scope.variables("INTEGER"))
        counter = ("name", name)
        is_counted = self.chance(0.9)
        inner = replace(scope, in_loop=True, counters=scope.counters + (name,) * is_counted)
        body = self.statements(inner, depth - 1, self.pick([1, 2, 3]), self.pick([0, 1, 1, 2]))
        first = self.pick([integer(0), integer(0), self.index(scope, 1)])
        last = integer(SAFE_LENGTH - 1 + self.chance(5 * self.recklessness) * self.pick([1, 3]))
        if not is_counted:
            return [
                (
                    "for",
                    name,
                    integer(2147483645),
                    integer(2147483647),
                    self.pick([None, integer(2)]),
                    body,
                )
            ]
        form = self.pick(["for", "for", "for", "up", "down", "loop"])
        if form == "for":
            step = self.pick(
                [None, None, integer(2), binary(self.index(scope, 1), "+", integer(1))]
            )
            return [("for", name, first, self.pick([last, last, self.index(scope, 2)]), step, body)]
        first, last, sign, test = (
            (last, first, "-", ">=") if form == "down" else (first, last, "+", "<=")
        )
        body.append(("assign", counter, binary(counter, sign, integer(1))))
        if form == "loop":
            leave = ("if", [(binary(counter, ">", last), [("exit",)])], [])
            return [("assign", counter, first), ("while", None, [leave, *body])]
        sized = self.place(scope, "INTEGER", 2) if form == "up" and self.chance(0.3) else None
        goes_on = binary(counter, test, binary(sized, "MOD", integer(4)) if sized else last)
        while self.chance(0.4):
            goes_on = binary(goes_on, "AND", self.condition(inner, 2))
        return [("assign", counter, first), ("while", goes_on, body)]

    def orbit(self, scope):
        """One variable goes round a small set of values, which may never hold the one awaited."""
        variable = ("name", self.pick(scope.variables("INTEGER")))
        stretched = binary(binary(variable, "*", integer(self.pick([1, 3, 5]))), "+", integer(1))
        step = self.pick(
            [binary(stretched, "MOD", integer(8)), binary(variable, "DIV", integer(2))]
        )
        test = binary(variable, "<>", integer(self.pick([0, 1, 4])))
        return [("while", test, [("assign", variable, step)], variable[1])]

    def revisit(self, scope):
        """The same access before and after a change to something that it depends on."""
        kind = self.pick(["INTEGER", "Ints", "Node"])
        names = {held: scope.variables(held) for held in ("INTEGER", "Ints", "Node")}
        if not all(names.values()):
            return []
        at, cells, node = [("name", self.pick(choices)) for choices in names.values()]
        access = ("write", [("field", node, "count") if kind == "Node" else ("index", cells, at)])
        is_harmful = self.chance(40 * self.recklessness)
        harm = {"INTEGER": integer(-1), "Ints": ("array", "Ints", []), "Node": ("literal", None)}
        safe = self.index(scope, 1) if kind == "INTEGER" else self.value(scope, kind, 1)
        change = (
            "assign",
            {"INTEGER": at, "Ints": cells, "Node": node}[kind],
            harm[kind] if is_harmful else safe,
        )
        change = self.pick([change, ("if", [(self.condition(scope, 1), [change])], [])])
        return [("assign", at, self.index(scope, 1)), access, change, access]

    def leave(self, scope):
        if scope.in_loop and self.chance(0.7):
            return [("exit",)]
        return (
            [("return", scope.result and self.value(scope, scope.result, 2))] if scope.level else []
        )

    def statement(self, scope, depth, complexity):
        forms = ["assign"] * 5 + ["write"] + ["call", "leave", "revisit"] * (complexity > 1)
        form = self.pick(forms + ["if", "loop", "loop"] * (depth > 0))
        if self.may_spin and self.chance(0.02):
            return self.orbit(scope)
        if form == "loop":
            return self.loop(scope, depth)
        if form == "if":
            arms = [
                (self.condition(scope, 3), self.statements(scope, depth - 1, 2, complexity))
                for _ in range(self.pick([1, 1, 2, 3]))
            ]
            return [("if", arms, self.statements(scope, depth - 1, self.pick([0, 1]), complexity))]
        if form == "leave":
            return [("if", [(self.condition(scope, 2), self.leave(scope))], [])]
        if form == "revisit":
            return self.revisit(scope)
        if form == "write":
            return [self.write(scope)]
        return [form == "call" and self.call(scope, None, 3) or self.assignment(scope, complexity)]

    def statements(self, scope, depth, count, complexity=3):
        return [made for _ in range(count) for made in self.statement(scope, depth, complexity)]

    def walk_columns(self, scope):
        row, column = ("name", "at"), ("name", "counter")
        cell = ("index", ("index", ("name", "grid"), row), column)
        inner = ("for", "at", integer(0), integer(SAFE_LENGTH - 1), None, [("write", [cell])])
        change = ("assign", cell[1], self.array(scope, "Ints", 1))
        body = [inner, ("assign", row, self.index(scope, 0)), change][: self.pick([1, 1, 3])]
        last = integer(SAFE_LENGTH - 1 + self.chance(10 * self.recklessness))
        return [("for", "counter", integer(0), last, None, body)]

    def kernel(self, outer, name):
        """One tight loop in a procedure of its own: what the optimiser works hardest on."""
        parameters = [("cells", "Ints"), ("grid", "Grid"), ("node", "Node"), ("at", "INTEGER")]
        helpers = {n: m for n, m in outer.names.items() if n == "counter" or self.chance(0.2)}
        scope = Scope({**helpers, **dict(parameters)}, result="INTEGER", level=outer.level + 1)
        usual = self.recklessness
        self.recklessness *= 3
        body = self.loop(scope, 1) if self.chance(0.7) else self.walk_columns(scope)
        self.recklessness = usual
        return (name, parameters, "INTEGER", [], [*body, ("return", ("name", "at"))])

    def small_objects(self, outer):
        """Procedures that make, borrow and sometimes keep small objects, and one that uses them."""
        scope = Scope({n: m for n, m in outer.names.items() if self.chance(0.15)}, level=1)
        made = []
        for name, kinds, result in SMALL_HELPERS:
            own = dict(zip(["p", "q"], kinds), n="INTEGER")
            inner = Scope({**scope.names, **own}, result=result, level=1)
            body = [self.part_change(inner) for _ in range(self.pick([0, 1, 2]))]
            body += self.statements(inner, 1, self.pick([0, 0, 1]), 2)
            body += [("assign", ("name", f"kept{kinds[0]}"), ("name", "p"))] * self.chance(0.1)
            body.append(("return", result and self.mostly_new(inner, result)))
            made.append((name, list(own.items()), result, [], body))
            scope.names[name] = (list(own.values()), result)
        declarations = []
        for name, kind in dict(n="INTEGER", a="Point", b="Point", c="Ints", d="Ints").items():
            scope.names.pop(name, None)
            declarations.append(("variable", name, kind, self.mostly_new(scope, kind)))
            scope.names[name] = kind
        body = []
        for _ in range(self.pick([3, 6, 10])):
            kind = self.pick(["Point", "Ints"])
            renewal = ("assign", self.place(scope, kind, 1, True), self.mostly_new(scope, kind))
            body.append(
                self.pick(
                    [renewal, self.part_change(scope), self.write(scope), self.call(scope, None, 1)]
                )
            )
        rounds = ("for", "round", integer(1), integer(3), None, body)
        declarations.append(("variable", "round", "INTEGER", integer(0)))
        return [*made, ("objects", [], None, declarations, [rounds, self.write(scope)])]

    def mostly_new(self, scope, kind):
        if kind in SCALARS or self.chance(0.1):
            return self.value(scope, kind, 2)
        made = self.chance(0.5) and self.call(scope, kind, 1)
        return made or (self.record if kind in RECORDS else self.array)(scope, kind, 2)

    def part_change(self, scope):
        target = self.place(scope, "INTEGER", 1, is_target=True)
        return ("assign", target, self.value(scope, "INTEGER", 2))

    def fresh_name(self, scope):
        hidable = [name for name in NAMES if name not in scope.own]
        name = (
            self.pick(hidable)
            if hidable and self.chance(0.7)
            else f"v{scope.level}x{len(scope.own)}"
        )
        scope.own.add(name)
        return name

    def variable(self, scope, kind, name=None):
        value = self.value(scope, kind, 2)
        name = name or self.fresh_name(scope)
        scope.names[name] = kind
        return ("variable", name, kind, value)

    def procedure(self, outer, name, group, is_recursive):
        kinds, result = outer.names[name]
        scope = Scope(dict(outer.names), result=result, level=outer.level + 1)
        parameters = [(self.fresh_name(scope), kind) for kind in kinds]
        # Initial values are worked out before the fuel is checked, so they may not recurse.
        members = {member: scope.names.pop(member) for member in group}
        scope.names.update(parameters)
        declarations = self.declarations(scope, self.pick([0, 1, 2, 4]))
        if is_recursive:
            scope.names = {**members, **scope.names}
        body = self.statements(scope, 2, self.pick([1, 2, 3, 5]))
        if result and not self.is_reckless():
            body.append(("return", self.value(scope, result, 3)))
        if is_recursive:
            stop = ("return", result and self.expression(Scope(), result, 0))
            spend = ("assign", FUEL, binary(FUEL, "-", integer(1)))
            body = [("if", [(binary(FUEL, "<=", integer(0)), [stop])], []), spend, *body]
        return (name, parameters, result, declarations, body)

    def group(self, scope):
        is_recursive = self.chance(0.3)
        names = [self.fresh_name(scope) for _ in range(self.pick([1, 2]) if is_recursive else 1)]
        for name in names:
            kinds = [self.pick(COMMON_TYPES) for _ in range(self.pick([0, 1, 2, 3]))]
            scope.names[name] = (kinds, self.pick([None, None, None, *COMMON_TYPES]))
        return ("procedures", [self.procedure(scope, name, names, is_recursive) for name in names])

    def declarations(self, scope, count):
        return [
            self.group(scope)
            if scope.level < 3 and self.chance(0.55 if scope.level == 0 else 0.3)
            else self.variable(scope, self.pick(COMMON_TYPES))
            for _ in range(count)
        ]

    def program(self):
        scope = Scope()
        declarations = [self.variable(scope, "INTEGER", "counter")]
        declarations += [
            self.variable(scope, kind) for kind in ["INTEGER", "Ints", "Node", "Grid", "Point"]
        ]
        declarations += self.declarations(scope, self.random.randint(3, 10))
        body = self.statements(scope, 3, self.random.randint(4, 10))
        for name in ["kernel1", "kernel2", "kernel3", "kernel4"]:
            kernel = self.kernel(scope, name)
            declarations.append(("procedures", [kernel]))
            # An empty scope gives new objects, which the collector has yet to move.
            arguments = [self.value(self.pick([scope, Scope()]), kind, 1) for _, kind in kernel[1]]
            body.insert(self.random.randrange(len(body)), ("write", [("call", name, arguments)]))
        declarations += [self.variable(scope, kind, f"kept{kind}") for kind in ("Point", "Ints")]
        body.append(("write", [("field", ("name", "keptPoint"), "x")]))
        declarations += [("procedures", [made]) for made in self.small_objects(scope)]
        body.insert(self.random.randrange(len(body)), ("call", "objects", []))
        body += [("write", [("name", name)]) for kind in SCALARS for name in scope.variables(kind)]
        for name in scope.variables("Ints"):
            body.append(
                ("write", [("index", ("name", name), integer(i)) for i in range(SAFE_LENGTH)])
            )
        return declarations, body
