"""Random Ratpas programs whose integers stay far from overflow.

A block calls only blocks that were finished before it, or itself while fuel lasts. Only an
orbit may never end: its variable goes round a few values, which may not hold the one awaited.
"""

from dataclasses import dataclass

PRELUDE = """\
colour = (red, green, blue)
digit = 0 .. 9
row = array [-1 .. 2] of integer
digits = set of digit
some = set of 0 .. 63
many = set of 0 .. 200
letters = set of char
pair = record left = integer cells = row shade = colour end
link = ^cell
cell = record body = pair next = link end
word = packed array [1 .. 3] of char
byte = 0 .. 255
tiny = -3 .. 3
letter = 'a' .. 'k'
sentence = array [1 .. 300] of char
table = array [1 .. 1200] of integer
fuel = var integer
saved = var file of pair
head = var link
more : boolean = { fuel := fuel + 1 return fuel < 25 }
echo (f = var text, c = var char) = { while not eof (f) one  one = { write ('[', c, f^, ']') get (f) } }
skim (n = var digit) = { if not eof (input) take
  take = { write (eoln, input^) read (c) n := ord (c) mod 10 c = var char } }
"""
PARTS = {
    "integer": [("row", "[{index}]"), ("pair", ".left"), ("table", "[({index}) * 300 + 400]")],
    "row": [("pair", ".cells")],
    "colour": [("pair", ".shade")],
    "pair": [("link", "^.body")],
    "link": [("link", "^.next")],
    "char": [("word", "[2]"), ("sentence", "[280]")],
}
FORMS = {
    "integer": "{integer} + {integer};{integer} - {integer};{integer} * {digit} mod 1000;"
    "-{integer};{integer} div (abs ({integer}) + 1);{integer} mod (-1 - {digit});ord ({colour});"
    "ord ({char});trunc ({real});round ({real});sqr ({digit});ord ({boolean});"
    "succ ({digit});pred ({byte});sqr ({byte}) - 70000;abs ({tiny});{byte} * {byte} - 200 * 200;"
    "({byte} + 128 * 2 - 999) div 7;-{byte};{tiny} * {byte};ord (pred ({letter})) - {byte};"
    "{digit} * {digit} - {digit} * 200;{digit} * 2 - {digit} * 3;sqr ({digit}) - sqr ({digit})",
    "boolean": "{integer} < {integer};{integer} >= {integer};{real} > {integer};not {boolean};"
    "{boolean} and {boolean};{boolean} or {boolean};{integer} in {digits};{digits} <= {digits};"
    "{colour} = {colour};{word} < {word};odd ({integer});{link} <> {link};"
    "{sentence} < {sentence};{letter} > {char};{tiny} < {byte};{byte} in {many};{integer} in {some};"
    "{some} = {digits};{many} >= {some};{many} <> {many};{some} <= {many};{char} in {letters};"
    "({integer} in {digits}) and ({tiny} in {some});({byte} in {some}) or ({digit} in {digits});"
    "not ({tiny} in {digits}) and not ({byte} in {some}) and not ({digit} in {digits});"
    "not ({digit} in {some}) or not ({integer} in {digits});"
    "{byte} in [1, 5, 9 .. 20, 64, 70, 130, 255];{tiny} in [0, 2, 4, 63];{digit} in [{digit} .. 7]",
    "some": "{digits} + {some};{many} * {some};{some} - {many};[{byte} mod 64, 31 .. 32];"
    "{many} * [0 .. 63];[{digit} .. {byte} div 5]",
    "many": "{many} + {some};{many} - [{byte}];{many} + [{byte} mod 201];{digits} + [63, 64, 200];"
    "[{digit} .. {byte} div 2];{many} * {many}",
    "letters": "{letters} + [{char}];{letters} - [{letter}];['a' .. 'c', 'e', 'z'];[{letter} .. 'k']",
    "byte": "abs ({integer}) mod 256",
    "tiny": "{integer} mod 4",
    "letter": "chr (98 + {digit})",
    "real": "{integer} mod 1000 / 4;-{real};abs ({real})",
    "digit": "abs ({integer}) mod 10",
    "char": "chr (97 + {digit})",
    "digits": "{digits} + {digits};{digits} * {digits};{digits} - {digits};[{digit}, 3];"
    "{many} * {digits};[{digit} .. {digit}];{digits} + [abs ({integer}) mod 10];"
    "[abs ({integer}) mod 9, 1 .. 2, {digit} .. abs ({integer}) mod 9]",
}
RESULTS = ["integer", "integer", "boolean", "real", "colour", "digit", "char", "byte", "tiny"]
TYPES = [
    *RESULTS,
    "integer",
    "row",
    "pair",
    "digits",
    "word",
    "letter",
    "sentence",
    "some",
    "many",
    "letters",
    "table",
    "table",
]
AWKWARD_NAMES = "begin then do with Main main a_b ab goto label program A a".split()
MOST_COST = 400


@dataclass
class Block:
    variables: dict
    routines: dict  # from a name to its parameters, result and cost
    cost: int = 1


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.count = 0
        self.is_reckless = random.random() < 0.15
        self.may_spin = random.random() < 0.15
        self.spare_names = random.sample(AWKWARD_NAMES, len(AWKWARD_NAMES))

    def chance(self, probability):
        return self.random.random() < probability

    def fresh_name(self):
        self.count += 1
        return self.spare_names.pop() if self.spare_names and self.chance(0.2) else f"n{self.count}"

    def place(self, block, kind, depth):
        if kind in PARTS and depth >= 0 and self.chance(0.5):
            holder, selector = self.pick(PARTS[kind])
            number = self.expression(block, "integer", depth - 1) if "{" in selector else ""
            index = f"abs ({number}) mod {5 if self.is_reckless and self.chance(0.1) else 4} - 1"
            return self.place(block, holder, depth - 1) + selector.format(index=index)
        names = [name for name, held in block.variables.items() if held == kind]
        return names[-1] if kind == "table" else self.pick(names)

    def value(self, block, kind, depth):
        text = self.expression(block, kind, depth)
        return f"{text} mod 1000" if kind == "integer" else text

    def call(self, block, result, depth):
        names = [
            n
            for n, (_, given, cost) in block.routines.items()
            if given == result and cost < MOST_COST
        ]
        if not names:
            return None
        name = self.pick(names)
        parameters, _, cost = block.routines[name]
        block.cost += cost
        return name + self.arguments(block, parameters, depth)

    def arguments(self, block, parameters, depth):
        make = {"val": self.value, "var": self.place}
        # Pascal has no `var` argument inside a packed array.
        words = [
            make[mode](block, kind, -1 if kind == "char" else depth - 1)
            for mode, kind in parameters
        ]
        return f" ({', '.join(words)})" if words else ""

    def expression(self, block, kind, depth):
        """Always a factor."""
        called = depth > 0 and self.chance(0.25) and self.call(block, kind, depth)
        form = self.pick(FORMS.get(kind, "").split(";"))
        if called:
            return called
        if depth > 0 and form and self.chance(0.7):
            pieces = form.replace("}", "{").split("{")
            pieces[1::2] = [self.expression(block, operand, depth - 1) for operand in pieces[1::2]]
            return f"({''.join(pieces)})"
        literals = {
            "integer": "0 1 2 7 250",
            "colour": "red green blue",
            "real": "0.5 2.25",
            "digit": "0 4 9",
        }
        literals |= {"word": "'abc' 'zz'", "boolean": "true false"} if depth > 1 else {}
        return (
            self.pick(literals[kind].split())
            if kind in literals and self.chance(0.4)
            else self.place(block, kind, depth)
        )

    def file_routine(self, block, name):
        """Fills a file of some kind, and reads it back."""
        kind = self.pick(["digit", "tiny", "colour", "pair", "text", "saved"])
        held = {"text": "digit", "saved": "pair"}.get(kind, kind)
        file = "saved" if kind == "saved" else "own_file"
        items = [
            self.expression(Block(block.variables, {}), held, 2)
            for _ in range(self.pick([0, 1, 3]))
        ]
        routines = ["write", "writeln"] if kind == "text" else ["write"]
        steps = [f"{self.pick(routines)} ({file}, {item})" for item in items]
        target = self.place(block, held, -1)
        step = self.pick([f"read ({file}, {target})", f"{target} := {file}^ get ({file})"])
        drain = f"drain = {{ while not eof ({file}) step  step = {{ {step} write ('+') }} }}"
        reading = f"echo ({file}, {file}^)" if kind == "text" else f"drain {drain}"
        own = {"text": "own_file = var text", "saved": ""}.get(
            kind, f"own_file = var file of {kind}"
        )
        block.routines[name] = ([], None, 20)
        return [f"{name} = {{ rewrite ({file})", *steps, f"reset ({file}) {reading} {own} }}"]

    def action(self, block):
        form = self.pick(["assign"] * 4 + ["write"] * 2 + ["call"] * 4 + ["link", "read"])
        if form == "read":
            return f"skim ({self.place(block, 'digit', -1)})"
        if form == "write":
            widths = {"integer": ":5", "boolean": "", "real": ":8:2", "digit": "", "word": ""}
            kinds = self.random.sample(list(widths), 2)
            return f"writeln ({', '.join(self.expression(block, kind, 3) + widths[kind] for kind in kinds)})"
        if form == "link":
            return self.pick(["grow", "head := head^.next"] + ["shrink"] * self.is_reckless)
        kind = self.pick(TYPES)
        called = form == "call" and self.call(block, None, 3)
        return called or f"{self.place(block, kind, 2)} := {self.value(block, kind, 3)}"

    def control(self, block, itself):
        form = self.pick(["if", "switch", "for", "for", "while", "repeat", "recurse"])
        test, action = self.expression(block, "boolean", 3), self.action(block)
        if self.may_spin and self.chance(0.3):
            variable = self.place(block, "integer", -1)
            step = self.pick([f"({variable} * 3 + 1) mod 8", f"{variable} div 2"])
            return f"while {variable} <> {self.pick([0, 1, 4])} {variable} := {step}"
        if form == "if":
            other = self.expression(block, "boolean", 2)
            return f"if {test} {action} elif {other} skip else {self.action(block)}"
        if form == "switch":
            rest = self.pick(["", f" default {self.action(block)}"])
            number = self.expression(block, "integer", 2)
            return f"switch {number} mod 4 case 0, -1 {action} case 2 skip{rest}"
        if form == "for":
            bounds = [self.expression(block, "integer", 2) + " mod 4" for _ in range(2)]
            block.cost *= 7
            counter = self.place(block, "integer", -1)
            if self.chance(0.3):
                action = f"{self.place(block, 'table', -1)} [{counter} mod 2 * 300 + 400] := 5"
                action = self.pick([action, action.replace("mod 2 * 300 + 400", "+ 400")])
            return (
                f"for {counter} := {bounds[0]} {self.pick(['to', 'downto'])} {bounds[1]} {action}"
            )
        if form == "recurse":
            return f"if more {itself}"
        return (
            f"while {test} and more {action}"
            if form == "while"
            else f"repeat {action} until (not more) or {test}"
        )

    def declarations(self, block, level, count):
        lines = []
        for _ in range(count):
            name = self.fresh_name()
            if self.chance(0.15):
                lines += self.file_routine(block, name)
            elif level < 3 and self.chance(0.6):
                lines += self.routine(block, name, level + 1)
            else:
                block.variables[name] = self.pick([kind for kind in TYPES if kind != "word"])
                lines.append(f"{name} = var {block.variables[name]}")
        return lines

    def routine(self, outer, name, level):
        block = Block(dict(outer.variables), dict(outer.routines))
        result = self.pick([None, None, self.pick(RESULTS)])
        named = {
            self.fresh_name(): (self.pick(["val", "var"]), self.pick(TYPES))
            for _ in range(self.pick([0, 1, 2]))
        }
        parameters = list(named.values())
        block.variables.update({parameter: kind for parameter, (_, kind) in named.items()})
        declarations = self.declarations(block, level, self.pick([0, 0, 1, 3]))
        if result is None and self.chance(0.6):
            body = [self.control(block, name + self.arguments(block, parameters, 1))]
        else:
            body = [self.action(block) for _ in range(self.pick([1, 2, 4]))]
        if result:
            body.append(self.pick(["return ", f"{name} := "]) + self.value(block, result, 3))
        outer.routines[name] = (parameters, result, block.cost)
        heading = ", ".join(
            f"{parameter} = {mode} {kind}" for parameter, (mode, kind) in named.items()
        )
        heading = name + (f" ({heading})" if named else "") + (f" : {result}" if result else "")
        return [f"{heading} =", "{", *body, *declarations, "}"]

    def program(self):
        variables = {f"the_{kind}": kind for kind in TYPES}
        block = Block({**variables, "head": "link"}, {})
        lines = self.declarations(block, 0, self.random.randint(6, 14))
        lines += [f"{name} = var {kind}" for name, kind in variables.items()]
        lines.append("grow = { new (added) added^ := head^ head^.next := added added = var link }")
        lines.append("shrink = { dispose (head^.next) head^.next := head }")
        start = "new (head) head^.next := head the_word := 'mno' the_char := 'c'"
        body = [self.action(block) for _ in range(self.random.randint(8, 20))]
        end = "writeln (the_integer, the_row [0], the_pair.left, head^.body.left, fuel)"
        return "\n".join([start, *body, end, *lines, PRELUDE])
