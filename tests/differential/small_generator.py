"""Random programs in the three small languages, as trees of tuples that start with their kind.

A procedure calls only earlier ones, or itself with a smaller `depth`. The only loops that may not
end are orbits: one variable goes round a small set of values, which may never hold the one awaited.
"""

from dataclasses import dataclass, field, replace

EDGES = [0, 1, 2, 3, 7, 100, 46341, 65536, 2147483646, 2147483647]
LITERALS = {
    "real": [0.0, 0.5, 0.1, 2.0, 1.25, 1000000.0, 0.001, 16777217.0],
    "boolean": [True, False],
    "string": ["", "a", "ab", "b c", "%d", "??/", "\\n"],
}
ORDERS = ["=", "<>", "<", "<=", ">", ">="]
ROW = range(2, 6)  # the indices of Pascal-0's arrays
NAMES = "a b c i j k n x y main stack frame up errno index signal printf".split()


@dataclass(frozen=True)
class Features:
    types: tuple
    operators: tuple  # on numbers
    has_logic: bool = True  # and, or, not, and comparisons as values
    has_procedures: bool = True  # without a result
    has_parameters: bool = True
    has_break: bool = True
    mixes_types: bool = False
    most_procedures: int = 5


PASCAL0 = Features(("integer", "integer", "boolean", "string", "row"), ("+", "-", "*", "/", "mod"))
RAT = Features(
    ("integer", "integer", "boolean", "real"),
    ("+", "-", "*", "/"),
    has_logic=False,
    has_procedures=False,
    has_break=False,
)
# What the course's third assignment allows.
SIMPLE_RAT = replace(RAT, types=("integer", "integer", "boolean"), most_procedures=0)
ICPL = Features(
    ("integer", "integer", "boolean", "real", "string"),
    ("+", "-", "*", "/", "mod", "^"),
    has_parameters=False,
    mixes_types=True,
)


@dataclass
class Scope:
    variables: dict
    procedures: dict = field(default_factory=dict)  # from a name to its parameters and result
    result: str = None
    counters: tuple = ()
    in_loop: bool = False

    def holding(self, kind):
        return [name for name, held in self.variables.items() if held == kind]


def integer(value):
    return ("literal", value) if value >= 0 else ("negate", ("literal", -value))


def binary(left, sign, right):
    return ("binary", sign, left, right)


def change(name, sign, amount):
    return ("assign", ("name", name), binary(("name", name), sign, integer(amount)))


class Generator:
    def __init__(self, random, features):
        self.random = random
        self.pick = random.choice
        self.features = features
        self.recklessness = self.pick([0, 0, 0, 0.01, 0.05])
        self.may_spin = random.random() < 0.15
        self.spare_names = random.sample(NAMES, len(NAMES))
        self.count = 0

    def chance(self, probability):
        return self.random.random() < probability

    def fresh_name(self):
        self.count += 1
        return self.spare_names.pop() if self.spare_names else f"v{self.count}z"

    def index(self, scope, depth):
        if scope.counters and self.chance(0.7):
            shift = ROW[0] + self.chance(4 * self.recklessness)
            return binary(("name", self.pick(scope.counters)), "+", integer(shift))
        if depth <= 0 or not self.chance(0.5):
            return integer(self.pick(ROW))
        spread = 3 if self.chance(4 * self.recklessness) else 2
        rest = binary(self.expression(scope, "integer", depth - 1), "mod", integer(spread))
        return binary(rest, "+", integer(ROW[1]))

    def place(self, scope, kind, depth):
        if kind == "integer" and scope.holding("row") and self.chance(0.4):
            return ("index", self.pick(scope.holding("row")), self.index(scope, depth))
        return ("name", self.pick(scope.holding(kind)))

    def call(self, scope, result, depth):
        names = [name for name, (_, given) in scope.procedures.items() if given == result]
        if not names:
            return None
        name = self.pick(names)
        # Rat's arguments are plain names.
        make = self.expression if self.features.has_logic else self.place
        return ("call", name, [make(scope, kind, depth - 1) for kind in scope.procedures[name][0]])

    def arithmetic(self, scope, kind, depth):
        sign = self.pick(self.features.operators + ("negate",))
        left = self.expression(scope, kind, depth - 1)
        if sign == "negate":
            return ("negate", left)
        if kind == "real" and sign in ("mod", "^"):
            sign = "*"
        right = self.value(scope, kind, depth - 1)
        if sign in ("/", "mod", "^") and not self.chance(self.recklessness):
            safe = [2, 3, 0, 31] if sign == "^" else [2, 3, -1, 10]
            right = ("literal", 0.3) if kind == "real" else integer(self.pick(safe))
        sides = [left, right]
        if sign in "+-*":
            self.random.shuffle(sides)
        return binary(sides[0], sign, sides[1])

    def condition(self, scope, depth):
        if self.features.has_logic and depth > 0 and self.chance(0.4):
            left, right = (self.value(scope, "boolean", depth - 1) for _ in range(2))
            return self.pick([("not", left), binary(left, "and", right), binary(left, "or", right)])
        kinds = ["integer", "integer"] + ["real"] * ("real" in self.features.types)
        kinds += ["string"] * self.features.mixes_types + ["boolean"] * (self.features != PASCAL0)
        kind = self.pick(kinds)
        sign = self.pick(ORDERS[:2] if kind == "boolean" else ORDERS)
        return binary(
            *(self.expression(scope, kind, depth - 1), sign),
            self.expression(scope, kind, depth - 1),
        )

    def expression(self, scope, kind, depth):
        called = depth > 0 and self.chance(0.15) and self.call(scope, kind, depth)
        if called:
            return called
        if depth > 0 and kind in ("integer", "real") and self.chance(0.7):
            return self.arithmetic(scope, kind, depth)
        if depth > 0 and kind == "boolean" and self.features.has_logic and self.chance(0.7):
            return self.condition(scope, depth)
        if kind == "row" or self.chance(0.6):
            return self.place(scope, kind, depth)
        if kind == "integer":
            return integer(self.pick(EDGES) if self.chance(0.2) else self.random.randint(-3, 9))
        return ("literal", self.pick(LITERALS[kind]))

    def value(self, scope, kind, depth):
        """An expression of any type that the language would convert."""
        others = {
            "integer": ["boolean"],
            "real": ["integer", "boolean"],
            "boolean": ["integer", "real"],
        }
        if self.features.mixes_types and kind in others and self.chance(0.2):
            return ("as", kind, self.expression(scope, self.pick(others[kind]), depth))
        return self.expression(scope, kind, depth)

    def orbit(self, scope):
        name, other = self.random.sample(scope.holding("integer")[-2:], 2)
        variable = ("name", name)
        stretched = binary(binary(variable, "*", integer(self.pick([1, 3, 5]))), "+", integer(1))
        rest = binary(stretched, "-", binary(binary(stretched, "/", integer(8)), "*", integer(8)))
        step = self.pick([rest, binary(variable, "/", integer(2))])
        test = binary(variable, "<>", integer(self.pick([0, 1, 4])))
        return ("while", test, [("assign", variable, step), change(other, "+", 1)], name)

    def loop(self, scope, depth):
        name = self.pick([name for name in scope.holding("counter") if name not in scope.counters])
        inner = replace(scope, counters=scope.counters + (name,), in_loop=True)
        body = self.statements(inner, depth - 1, self.pick([1, 2, 3]))
        last = integer(len(ROW) - 1)
        if self.features == PASCAL0 and self.chance(0.6):
            moving = binary(self.expression(scope, "integer", 1), "mod", integer(len(ROW)))
            return [("for", name, integer(0), self.pick([last, moving]), body)]
        test = binary(("name", name), "<=", last)
        while self.features.has_logic and self.chance(0.4):
            test = binary(test, "and", self.condition(inner, 2))
        start = ("assign", ("name", name), integer(0))
        return [start, ("while", test, [*body, change(name, "+", 1)], None)]

    def statement(self, scope, depth):
        forms = ["assign"] * 5 + ["write"] * 2 + ["call", "read", "leave"]
        form = self.pick(forms + ["if", "if", "loop", "loop"] * (depth > 0))
        kind = self.pick(self.features.types)
        if self.may_spin and self.chance(0.03):
            return [self.orbit(scope)]
        if form == "loop":
            return self.loop(scope, depth)
        if form == "if":
            yes, no = (self.statements(scope, depth - 1, count) for count in (2, self.pick([0, 1])))
            return [("if", self.condition(scope, 2), yes, no)]
        if form == "leave" and scope.in_loop and self.features.has_break:
            return [("break", self.condition(scope, 1))]
        if form == "leave" and scope.result:
            given = ("result", self.value(scope, scope.result, 2))
            return [("if", self.condition(scope, 1), [given], [])]
        if form == "read":
            return [("read", self.place(scope, "integer", 1))]
        if form == "write" and kind != "row":
            return [("write", kind, self.expression(scope, kind, 3))]
        called = form == "call" and self.call(scope, None, 2)
        return [called or ("assign", self.place(scope, kind, 1), self.value(scope, kind, 3))]

    def statements(self, scope, depth, count):
        return [made for _ in range(count) for made in self.statement(scope, depth)]

    def variables(self):
        kinds = [*self.features.types, self.pick(self.features.types), *["counter"] * 3]
        return {self.fresh_name(): kind for kind in kinds}

    def recursion(self, name, parameters, result, scope):
        """Only one call at a time is pending, so a depth of three keeps the work small."""
        again = ("call", name, [("name", parameter) for parameter in parameters])
        call = ("assign", self.place(scope, result, 0), again) if result else again
        depth = ("name", next(iter(parameters), "depth"))
        within = [("if", binary(depth, "<", integer(4)), [change(depth[1], "-", 1), call], [])]
        return ("if", binary(depth, ">", integer(0)), within, [])

    def procedure(self, outer):
        features = self.features
        name = self.fresh_name()
        results = [kind for kind in features.types if kind != "row"]
        result = self.pick(results + [None, None] * features.has_procedures)
        kinds = ["integer"] + [self.pick(features.types) for _ in range(self.pick([0, 1, 2]))]
        parameters = {self.fresh_name(): kind for kind in kinds if features.has_parameters}
        own = self.variables()
        shared = {n: k for n, k in outer.variables.items() if k != "counter"}
        visible = {**({} if features.has_parameters else shared), **parameters, **own}
        scope = Scope(visible, dict(outer.procedures), result)
        body = self.statements(scope, 2, self.pick([1, 2, 4]))
        if self.chance(0.4):
            body.insert(0, self.recursion(name, parameters, result, scope))
        if result:
            body.append(("result", self.value(scope, result, 3)))
        outer.procedures[name] = (list(parameters.values()), result)
        return name, parameters, result, own, body

    def program(self):
        scope = Scope({"depth": "integer", **self.variables()})
        count = self.random.randint(0, self.features.most_procedures)
        procedures = [self.procedure(scope) for _ in range(count)]
        body = [("read", ("name", name)) for name in scope.holding("integer")]
        body += self.statements(scope, 3, self.random.randint(6, 12))
        for name, kind in scope.variables.items():
            if kind != "counter":
                shown = ("index", name, integer(ROW[1])) if kind == "row" else ("name", name)
                body.append(("write", "integer" if kind == "row" else kind, shown))
        return procedures, scope.variables, body

    def input(self):
        count = self.pick([20, 400, 400, 400])
        return [
            self.pick([3, 2, self.random.randint(-99, 99), -self.pick(EDGES)]) for _ in range(count)
        ]
