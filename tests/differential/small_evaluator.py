"""Runs a tree from small_generator by each language's rules. It shares nothing with the compiler."""

import math
import operator
import struct

from pcat_evaluator import ENDLESS, MOST_STEPS, Exit, Fault, Return, TooLong, divide, wrap
from small_generator import ROW

PLAIN = {"+": operator.add, "-": operator.sub, "*": operator.mul, "=": operator.eq}
PLAIN |= {"<>": operator.ne, "<": operator.lt, "<=": operator.le, ">": operator.gt}
PLAIN |= {">=": operator.ge, "and": operator.and_, "or": operator.or_}
ZEROS = {"integer": 0, "counter": 0, "real": 0.0, "boolean": False, "string": "", None: None}


def fresh(variables):
    return {n: dict.fromkeys(ROW, 0) if k == "row" else ZEROS[k] for n, k in variables.items()}


class Evaluator:
    """What the languages share. `names` is a list of dictionaries, the innermost first."""

    evaluates_both_sides = False
    truths = ("false", "true")

    def __init__(self, tree, given):
        procedures, variables, self.main = tree
        self.procedures = {procedure[0]: procedure for procedure in procedures}
        self.globals = fresh(variables)
        self.given = list(given)
        self.lines = []
        self.steps = 0

    def rounded(self, number):
        return wrap(number)

    def shown(self, value):
        return self.truths[value] if isinstance(value, bool) else str(value)

    def locate(self, node, names):
        holder = next(scope for scope in names if node[1] in scope)
        if node[0] == "name":
            return holder, node[1]
        index = self.value(node[2], names)
        if index not in ROW:
            raise Fault(f"index {index} is outside")
        return holder[node[1]], index

    def binary(self, sign, left, right):
        if sign == "^":
            if right < 0:
                raise Fault("an exponent of 0 or more")
            return wrap(pow(left, right, 2**32))
        if sign in PLAIN:
            return self.rounded(PLAIN[sign](left, right))
        name = "/" if isinstance(left, float) else "DIV" if sign == "/" else "MOD"
        return self.rounded(divide(name, left, right))

    def enter(self, procedure, arguments):
        _, parameters, _, own, _ = procedure
        return [dict(zip(parameters, arguments)) | fresh(own)]

    def call(self, procedure, arguments):
        result = {"result": ZEROS[procedure[2]]}
        try:
            self.run(procedure[4], [result, *self.enter(procedure, arguments)])
        except Return:
            pass
        return result["result"]

    def value(self, node, names):
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise TooLong
        kind = node[0]
        if kind == "literal":
            return node[1] if isinstance(node[1], str) else self.rounded(node[1])
        if kind == "negate":
            return self.rounded(-self.value(node[1], names))
        if kind == "not":
            return not self.value(node[1], names)
        if kind == "as":
            value = self.value(node[2], names)
            number = -value if isinstance(value, bool) else value
            return self.rounded({"integer": int, "real": float, "boolean": bool}[node[1]](number))
        if kind == "call":
            return self.call(self.procedures[node[1]], [self.value(a, names) for a in node[2]])
        if kind == "binary":
            left = self.value(node[2], names)
            if node[1] == ("or" if left is True else "and") and not self.evaluates_both_sides:
                return left
            return self.binary(node[1], left, self.value(node[3], names))
        holder, key = self.locate(node, names)
        return holder[key]

    def loop(self, test, body, watched, names):
        seen = set()
        try:
            while self.value(test, names):
                state = watched and self.value(("name", watched), names)
                if watched and state in seen:
                    raise Fault(ENDLESS)
                seen.add(state)
                self.run(body, names)
        except Exit:
            pass

    def assign(self, target, value, names):
        holder, key = self.locate(target, names)
        if value is None and not self.given:
            raise Fault("input")
        value = self.given.pop(0) if value is None else self.value(value, names)
        if isinstance(value, dict):
            holder[key].update(value)
        else:
            holder[key] = value

    def give_result(self, value, names):
        names[0]["result"] = self.value(value, names)

    def run(self, nodes, names):
        for kind, *parts in nodes:
            if kind in ("assign", "read"):
                self.assign(parts[0], parts[1] if kind == "assign" else None, names)
            elif kind == "write":
                self.lines.append(self.shown(self.value(parts[1], names)))
            elif kind == "call":
                self.value((kind, *parts), names)
            elif kind == "result":
                self.give_result(parts[0], names)
            elif kind == "if":
                self.run(parts[1] if self.value(parts[0], names) else parts[2], names)
            elif kind == "while":
                self.loop(*parts, names)
            elif kind == "for":
                counter = ("name", parts[0])
                advance = ("assign", counter, ("binary", "+", counter, ("literal", 1)))
                self.assign(counter, parts[1], names)
                self.loop(("binary", "<=", counter, parts[2]), [*parts[3], advance], None, names)
            elif self.value(parts[0], names):
                raise Exit

    def evaluate(self):
        """Gives the output, and the fault or None. Raises TooLong if it cannot tell."""
        fault = None
        try:
            self.run(self.main, [self.globals])
        except Fault as error:
            fault = error.args[0]
        except RecursionError as error:
            raise TooLong from error
        return "".join(line + "\n" for line in self.lines), fault


class Pascal0(Evaluator):
    pass


class Rat(Evaluator):
    def give_result(self, value, names):
        super().give_result(value, names)
        raise Return


class Icpl(Evaluator):
    evaluates_both_sides = True
    truths = ("0", "-1")

    def __init__(self, tree, given):
        super().__init__(tree, given)
        self.statics = {name: fresh(procedure[3]) for name, procedure in self.procedures.items()}

    def enter(self, procedure, arguments):
        return [self.statics[procedure[0]], self.globals]

    def rounded(self, number):
        if not isinstance(number, float):
            return wrap(number)
        try:
            return struct.unpack("f", struct.pack("f", number))[0]
        except OverflowError:
            return math.copysign(math.inf, number)

    def shown(self, value):
        if not isinstance(value, float) or not math.isfinite(value):
            return super().shown(value)
        candidates = (float(f"{value:.{digits}e}") for digits in range(9))
        return repr(next(short for short in candidates if self.rounded(short) == value))


class Listing(Rat):
    truths = ("0", "1")
