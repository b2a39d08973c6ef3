"""Writes a tree from small_generator in each language, with only the parentheses that it needs."""

from small_generator import ROW

ATOM = 9


class Printer:
    """`levels` gives the precedence of each operator, and `words` any other spelling."""

    words = {}

    def word(self, name):
        return self.words.get(name, name)

    def operand_levels(self, sign):
        return self.levels[sign], self.levels[sign] + 1

    def call(self, name, arguments):
        return f"{name}({', '.join(map(self.expression, arguments))})"

    def expression(self, node, least=0):
        kind, first = node[:2]
        level = ATOM
        if kind == "as":
            return self.expression(node[2], least)
        if kind == "literal":
            text = f"'{first}'" if isinstance(first, str) else str(first).lower()
        elif kind in ("name", "index"):
            text = first if kind == "name" else f"{first}[{self.expression(node[2])}]"
        elif kind == "call":
            text = self.call(first, node[2])
        elif kind == "binary":
            level = self.levels[first]
            left, right = map(self.expression, node[2:], self.operand_levels(first))
            text = f"{left} {self.word(first)} {right}"
        else:
            level = self.levels[kind]
            text = f"{'not' if kind == 'not' else '-'} {self.expression(first, level + 1)}"
        return text if level >= least else f"({text})"

    def statement(self, node):
        return getattr(self, f"write_{node[0]}")(*node[1:])

    def write_call(self, name, arguments):
        return self.call(name, arguments)

    def write_assign(self, target, value):
        return f"{self.expression(target)} := {self.expression(value)}"


def levels(*groups):
    return {sign: level for level, group in enumerate(groups, 1) for sign in group.split()}


class Pascal0(Printer):
    levels = levels("= <> < <= > >=", "+ - or", "* / mod and", "not negate")
    words = {"/": "div", "counter": "integer", "row": f"array[{ROW[0]}..{ROW[-1]}] of integer"}

    def operand_levels(self, sign):
        return max(self.levels[sign], 2), self.levels[sign] + 1

    def block(self, nodes):
        return "begin\n" + ";\n".join(map(self.statement, nodes)) + "\nend"

    def write_read(self, target):
        return f"{self.expression(target)} := readint()"

    def write_write(self, kind, value):
        text = self.expression(value)
        if kind == "boolean":
            return f"if {text} then writestr('true|') else writestr('false|')"
        return f"write{kind[:3]}({text}); writestr('|')"

    def write_result(self, value):
        return f"{self.function} := {self.expression(value)}"

    def write_if(self, test, yes, no):
        otherwise = f" else {self.block(no)}" if no else ""
        return f"if {self.expression(test)} then {self.block(yes)}{otherwise}"

    def write_while(self, test, body, _):
        return f"while {self.expression(test)} do {self.block(body)}"

    def write_for(self, name, first, last, body):
        bounds = f"{self.expression(first)} to {self.expression(last)}"
        return f"for {name} := {bounds} do {self.block(body)}"

    def write_break(self, test):
        return f"if {self.expression(test)} then break"

    def typed(self, variables):
        return "; ".join(f"{name} : {self.word(kind)}" for name, kind in variables.items())

    def program(self, procedures, variables, body):
        lines = ["program random;"]
        for self.function, parameters, result, own, nodes in reversed(procedures):
            heading = f"{self.function}({self.typed(parameters)})"
            lines.append(f"function {heading} : {result};" if result else f"procedure {heading};")
            lines.append(f"var {self.typed(own)};\n{self.block(nodes)};")
        return "\n".join([*lines, f"var {self.typed(variables)};", self.block(body) + "."])


class Rat(Printer):
    levels = levels("= <> < <= > >=", "+ -", "* /", "negate")
    words = {"=": "==", "<>": "^=", "<=": "=<", ">=": "=>", "integer": "int", "counter": "int"}

    def block(self, nodes):
        return "{\n" + "\n".join(map(self.statement, nodes)) + "\n}"

    def write_assign(self, target, value):
        return f"{target[1]} = {self.expression(value)};"

    def write_read(self, target):
        return f"get ({target[1]});"

    def write_write(self, _, value):
        return f"put ({self.expression(value)});"

    def write_result(self, value):
        return f"return {self.expression(value)};"

    def write_if(self, test, yes, no):
        otherwise = f" else {self.block(no)}" if no else ""
        return f"if ({self.expression(test)}) {self.block(yes)}{otherwise} endif"

    def write_while(self, test, body, _):
        return f"while ({self.expression(test)}) {self.block(body)}"

    def declared(self, variables):
        return " ".join(f"{self.word(kind)} {name};" for name, kind in variables.items())

    def program(self, procedures, variables, body):
        lines = []
        for name, parameters, _, own, nodes in procedures:
            heading = ", ".join(f"{each} : {self.word(kind)}" for each, kind in parameters.items())
            lines.append(f"function {name} [{heading}] {self.declared(own)} {self.block(nodes)}")
        return "\n".join([*lines, "%%", self.declared(variables), *map(self.statement, body)])


class Icpl(Printer):
    # A sign stands where a sum may, and covers a term. So does `not`, for a relation.
    levels = levels("and or not", "= <> < <= > >=", "+ - negate", "* / mod", "^")
    words = {"<>": "#", "counter": "integer", None: "void"}

    def call(self, name, _):
        return name

    def block(self, nodes):
        return "\n" + ";\n".join(map(self.statement, nodes)) + "\n"

    def write_read(self, target):
        return f"get {target[1]}"

    def write_write(self, _, value):
        return f"put {self.expression(value)}; putln"

    def write_result(self, value):
        return f"result := {self.expression(value)}"

    def write_if(self, test, yes, no):
        otherwise = f"else {self.block(no)}" if no else ""
        return f"if {self.expression(test)} then {self.block(yes)}{otherwise}end if"

    def write_while(self, test, body, _):
        return f"loop {self.block([('break', ('not', test)), *body])} end loop"

    def write_break(self, test):
        return f"when {self.expression(test)} exit"

    def declared(self, variables):
        return " ".join(f"{self.word(kind)} {name};" for name, kind in variables.items())

    def program(self, procedures, variables, body):
        lines = ["program random", self.declared(variables)]
        for name, _, result, own, nodes in procedures:
            lines.append(f"{self.word(result)} procedure {name}; {self.declared(own)}")
            lines.append(f"begin {self.block(nodes)} end {name}.")
        return "\n".join([*lines, f"begin {self.block(body)} end random."])
