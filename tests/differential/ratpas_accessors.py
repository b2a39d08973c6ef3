"""Short random Ratpas programs whose loops call small routines with `var` parameters.

A routine may change what its own argument's index depends on, or get one variable under two names.
"""

PRELUDE = """\
row = array [0 .. 15] of integer
place = 0 .. 15
holder = record count = integer cells = row end
left = var row  right = var row  box = var holder  link = var ^holder  spare = var ^holder
total = var integer  width = var integer  i = var integer  j = var integer
start = { new (link) new (spare) width := 3 fill  fill = { for i := 0 to 15 one }
  one = { left [i] := i mod 5 right [i] := i mod 3 link^.cells [i] := i mod 4 } }
show = { writeln (total, j, box.count, link^.count) lines  lines = { for i := 0 to 15 one }
  one = { writeln (left [i], right [i], box.cells [i], link^.cells [i], spare^.cells [i]) } }
"""
OUTER = {
    "row": "left;right;box.cells;link^.cells",
    "small": "i;j;j;1",
    "index": "{small};{small} + {small};{small} * width + {small};15 - {small}",
    "cell": "{row} [{index}];{row} [{index}];{row} [{index}];total;box.count;link^.count",
    "number": "{cell};{cell};{small};{cell} + {cell};{cell} - {small}",
    "change": "{cell} := ({number}) mod 7",
}
INNER = {"row": "a;a;a;left", "small": "p;p;1", "cell": OUTER["cell"] + ";x;x;x;x"}
UPSETS = {
    "small": "{small} + 9;{small} - 1;abs (total) mod 3",
    "cell": "width;{row} [abs (total)]",
    "change": "link := spare;total := (total + 1) mod 9;width := {small};a [0] := {small}",
}


class Generator:
    def __init__(self, random):
        self.random = random
        self.pick = random.choice
        self.upsets = self.pick([0, 0.05, 0.2])
        self.calls = {"number": [], "change": []}

    def text(self, kind, forms, calls):
        choices = forms[kind].split(";")
        if self.calls.get(kind) and self.random.random() < calls:
            choices, calls = self.calls[kind], calls / 4
        elif kind in UPSETS and self.random.random() < self.upsets:
            choices = UPSETS[kind].replace("a [", "{row} [").split(";")
        pieces = self.pick(choices).replace("}", "{").split("{")
        pieces[1::2] = [self.text(piece, forms, calls) for piece in pieces[1::2]]
        return f"({''.join(pieces)})" if kind == "small" else "".join(pieces)

    def routine(self, title):
        forms = OUTER | INNER
        steps = [self.text("change", forms, 0.2) for _ in range(self.pick([1, 2]))]
        number, has_result = self.text("number", forms, 0.2), self.random.random() < 0.4
        if has_result:
            body = f"{self.pick(['', steps[0]])} {self.pick(['return', title + ' :='])} {number}"
        else:
            body = self.pick([" ".join(steps)] * 2 + [f"if {number} > 1 {' else '.join(steps)}"])
        self.calls["number" if has_result else "change"].append(title + " ({row}, {cell}, {small})")
        row, index = self.pick(["var", "var", "var", "val"]), self.pick(["integer", "place"])
        heading = f"{title} (a = {row} row, x = var integer, p = val {index})"
        return f"{heading}{' : integer' * has_result} = {{ {body} }}"

    def loop(self, title):
        body = " ".join(self.text("change", OUTER, 0.8) for _ in range(self.pick([1, 2])))
        inner = self.pick(["0 to 2", "0 to width - 1", "2 downto 0"])
        own = self.pick(["", "i = var integer j = var integer"])
        parts = f"across = {{ for j := {inner} one }} one = {{ {body} }}"
        return f"{title} = {{ for i := 0 to 2 across {parts} {own} }}"

    def program(self):
        routines = [self.routine(f"f{i}") for i in range(self.pick([2, 4]))]
        loops = [self.loop(f"loop{i}") for i in range(3)]
        return "\n".join(["start loop0 show loop1 show loop2 show", *routines, *loops, PRELUDE])
