"""Runs a generated tree by the language's rules. It shares nothing with the compiler."""

import operator

MOST_STEPS = 30000
ENDLESS = "it never ends"  # stands where a fault would
PLAIN = {"+": operator.add, "-": operator.sub, "*": operator.mul, "<": operator.lt}
PLAIN |= {"<=": operator.le, ">": operator.gt, ">=": operator.ge}


class Fault(Exception):
    """A runtime error. The argument is part of its message."""


class TooLong(Exception):
    pass


class Exit(Exception):
    pass


class Return(Exception):
    pass


def wrap(number):
    return number if isinstance(number, (bool, float)) else (number + 2**31) % 2**32 - 2**31


def divide(sign, left, right):
    if right == 0:
        raise Fault("division by zero")
    if sign == "/":
        return left / right
    quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return wrap(quotient) if sign == "DIV" else left - quotient * right


def ring():
    node = {"count": 1, "weight": 0.5, "items": [2] * 4, "on": True}
    node["next"] = node
    return node


class Evaluator:
    """`names` maps a variable to a list that holds its value, and a procedure to a function."""

    def __init__(self, given):
        self.given = list(given)
        self.lines = []
        self.steps = 0

    def locate(self, node, names):
        if node[0] == "name":
            return names[node[1]], 0
        base = self.value(node[1], names)
        if node[0] == "field":
            if base is None:
                raise Fault(f"NIL, so it has no field '{node[2]}'")
            return base, node[2]
        index = self.value(node[2], names)
        if not 0 <= index < len(base):
            raise Fault(f"index {index} is outside")
        return base, index

    def binary(self, node, names):
        sign, left = node[1], self.value(node[2], names)
        if sign in ("AND", "OR"):
            return self.value(node[3], names) if left == (sign == "AND") else left
        right = self.value(node[3], names)
        if sign in ("=", "<>"):
            same = left == right if isinstance(left, (int, float)) else left is right
            return same == (sign == "=")
        return wrap(PLAIN[sign](left, right)) if sign in PLAIN else divide(sign, left, right)

    def array(self, elements, names):
        items = []
        for count, value in elements:
            copies = self.value(count, names) if count else 1
            items += [self.value(value, names)] * copies
        return items

    def value(self, node, names):
        self.steps += 1
        if self.steps > MOST_STEPS:
            raise TooLong
        kind = node[0]
        if kind == "literal":
            return node[1]
        if kind == "widen":
            return float(self.value(node[1], names))
        if kind == "binary":
            return self.binary(node, names)
        if kind == "unary":
            operand = self.value(node[2], names)
            return (
                not operand if node[1] == "NOT" else wrap(-operand) if node[1] == "-" else operand
            )
        if kind == "call":
            return names[node[1]](*[self.value(argument, names) for argument in node[2]])
        if kind == "record":
            return {name: self.value(value, names) for name, value in node[2]}
        if kind == "array":
            return self.array(node[2], names)
        holder, key = self.locate(node, names)
        return holder[key]

    def count(self, node, names):
        _, name, *limits, body = node
        first, last, step = [self.value(limit, names) if limit else 1 for limit in limits]
        counter = names[name]
        counter[0] = first
        while counter[0] <= last:
            self.run(body, names)
            if wrap(counter[0] + step) != counter[0] + step:
                break
            counter[0] += self.value(("literal", step), names)

    def loop(self, node, names):
        try:
            if node[0] == "for":
                self.count(node, names)
            seen = []
            while node[0] == "while" and self.value(node[1] or ("literal", True), names):
                # An orbit names the one variable that its course depends on.
                seen += [names[watched][0] for watched in node[3:]]
                if seen and seen[-1] in seen[:-1]:
                    raise Fault(ENDLESS)
                self.run(node[2], names)
        except Exit:
            pass

    def run(self, nodes, names):
        for node in nodes:
            kind = node[0]
            if kind == "assign":
                holder, key = self.locate(node[1], names)
                holder[key] = self.value(node[2], names)
            elif kind == "read":
                names[node[1]][0] = self.given.pop(0)
            elif kind == "call":
                self.value(node, names)
            elif kind == "write":
                values = [self.value(item, names) for item in node[1]]
                self.lines.append(
                    " ".join(str(v).upper() if isinstance(v, bool) else repr(v) for v in values)
                )
            elif kind == "if":
                self.run(
                    next((body for test, body in node[1] if self.value(test, names)), node[2]),
                    names,
                )
            elif kind == "exit":
                raise Exit
            elif kind == "return":
                raise Return(node[1] and self.value(node[1], names))
            else:
                self.loop(node, names)

    def procedure(self, declaration, names):
        name, parameters, result, *body = declaration

        def call(*arguments):
            own = {parameter: [value] for (parameter, _), value in zip(parameters, arguments)}
            try:
                self.body(*body, {**names, **own})
            except Return as returned:
                return returned.args[0]
            if result:
                raise Fault(f"'{name}' ended without a result")
            return None

        return call

    def body(self, declarations, nodes, names):
        for declaration in declarations:
            names = dict(names)
            if declaration[0] == "variable":
                names[declaration[1]] = [self.value(declaration[3], names)]
            else:
                names.update(
                    {member[0]: self.procedure(member, names) for member in declaration[1]}
                )
        self.run(nodes, names)


def evaluate(tree, given=()):
    """Gives the output, and the fault or None. Raises TooLong if the program may not end."""
    evaluator = Evaluator(given)
    fault = None
    try:
        evaluator.body(*tree, {"fuel": [40], "ring": ring})
    except Fault as error:
        fault = error.args[0]
    except RecursionError as error:
        raise TooLong from error
    return "".join(line + "\n" for line in evaluator.lines), fault
