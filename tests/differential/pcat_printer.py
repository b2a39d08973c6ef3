"""Writes a generated tree as PCAT, with only the parentheses that the manual's precedence needs."""

PRELUDE = """\
PROGRAM IS
TYPE Ints IS ARRAY OF INTEGER; AND Reals IS ARRAY OF REAL; AND Grid IS ARRAY OF Ints;
AND Nodes IS ARRAY OF Node; AND Pairs IS ARRAY OF Pair;
AND Point IS RECORD x : INTEGER; y : REAL; tag : Tag; END;
AND Pair IS RECORD first : REAL; tag : Tag; END;
AND Tag IS RECORD mark : INTEGER; flag : BOOLEAN; END;
AND Node IS RECORD count : INTEGER; next : Node; weight : REAL; items : Ints; on : BOOLEAN; END;
VAR fuel := 40;
PROCEDURE ring() : Node IS
  VAR node := Node{count := 1; next := NIL; weight := 0.5; items := Ints{4 OF 2}; on := TRUE};
BEGIN node.next := node; RETURN node; END;
"""
NOT, COMPARISON, SIGN = 3, 4, 7
LEVELS = {"OR": 1, "AND": 2, "+": 5, "-": 5, "*": 6, "/": 6, "DIV": 6, "MOD": 6}


def operation(node, least):
    operator = node[1]
    if node[0] == "unary":
        level = NOT if operator == "NOT" else SIGN
        text = f"{operator} {expression(node[2], level)}"
    else:
        level = LEVELS.get(operator, COMPARISON)
        left = expression(node[2], level + (level == COMPARISON))
        text = f"{left} {operator} {expression(node[3], level + 1)}"
    return text if level >= least else f"({text})"


def element(count, value):
    return f"{expression(count)} OF {expression(value)}" if count else expression(value)


def expression(node, least=0):
    kind, first = node[:2]
    if kind == "literal":
        return "NIL" if first is None else str(first).upper()
    if kind == "name":
        return first
    if kind == "widen":
        return expression(first, least)
    if kind == "field":
        return f"{expression(first)}.{node[2]}"
    if kind == "index":
        return f"{expression(first)}[{expression(node[2])}]"
    if kind == "call":
        return f"{first}({', '.join(map(expression, node[2]))})"
    if kind == "record":
        return (
            first
            + "{"
            + "; ".join(f"{name} := {expression(value)}" for name, value in node[2])
            + "}"
        )
    if kind == "array":
        return first + "{" + ", ".join(element(*item) for item in node[2]) + "}"
    return operation(node, least)


def compound(node):
    if node[0] == "if":
        for number, (condition, body) in enumerate(node[1]):
            yield f"{'ELSIF' if number else 'IF'} {expression(condition)} THEN"
            yield from statements(body)
        yield from ["ELSE", *statements(node[2])] if node[2] else []
    elif node[0] == "while":
        yield f"WHILE {expression(node[1])} DO" if node[1] else "LOOP"
        yield from statements(node[2])
    else:
        _, name, first, last, step, body = node
        stride = f" BY {expression(step)}" if step else ""
        yield f"FOR {name} := {expression(first)} TO {expression(last)}{stride} DO"
        yield from statements(body)
    yield "END;"


def statement(node):
    kind = node[0]
    if kind == "assign":
        return [f"{expression(node[1])} := {expression(node[2])};"]
    if kind == "call":
        return [f"{expression(node)};"]
    if kind == "read":
        return [f"READ({node[1]});"]
    if kind == "write":
        return ["WRITE(" + ', " ", '.join(map(expression, node[1])) + ");"]
    if kind == "exit":
        return ["EXIT;"]
    if kind == "return":
        return [f"RETURN {expression(node[1])};" if node[1] else "RETURN;"]
    return compound(node)


def statements(nodes):
    return ["  " + line for node in nodes for line in statement(node)]


def body(declarations, nodes):
    for declaration in declarations:
        if declaration[0] == "variable":
            _, name, kind, value = declaration
            yield f"VAR {name} : {kind} := {expression(value)};"
            continue
        for number, (name, parameters, result, *parts) in enumerate(declaration[1]):
            heading = "; ".join(f"{parameter} : {kind}" for parameter, kind in parameters)
            yield f"{'AND' if number else 'PROCEDURE'} {name}({heading}){f' : {result}' if result else ''} IS"
            yield from ("  " + line for line in body(*parts))
    yield from ["BEGIN", *statements(nodes), "END;"]


def program(tree):
    return PRELUDE + "".join(line + "\n" for line in body(*tree))
