"""The kinds of random program, and what each program is due to do."""

import random
from dataclasses import dataclass

import hashing
import nests
import pcat_accessors
import pcat_evaluator
import pcat_generator
import pcat_holders
import pcat_printer
import pcat_records
import ratpas_accessors
import ratpas_generator
import recursion
import small_evaluator
import small_generator
import small_printers

PCAT = {
    "pcat": pcat_generator,
    "records": pcat_records,
    "holders": pcat_holders,
    "accessors": pcat_accessors,
}
RATPAS = {"ratpas": ratpas_generator, "references": ratpas_accessors}
SMALL = {
    "pascal0": (".pas0", small_generator.PASCAL0, small_printers.Pascal0, small_evaluator.Pascal0),
    "rat": (".rat", small_generator.RAT, small_printers.Rat, small_evaluator.Rat),
    "icpl": (".icpl", small_generator.ICPL, small_printers.Icpl, small_evaluator.Icpl),
    "listing": (".rat", small_generator.SIMPLE_RAT, small_printers.Rat, small_evaluator.Listing),
}
SHAPES = {"hashing": hashing, "recursion": recursion, "nests": nests}
KINDS = [*PCAT, *RATPAS, *SMALL, *SHAPES]


@dataclass
class Case:
    extension: str
    text: str
    given: str
    output: str = None  # there is no evaluator for Ratpas
    fault: str = None  # part of a runtime error's message, or ENDLESS


def try_case(kind, chance):
    if kind in SHAPES:
        return Case(*SHAPES[kind].make_case(chance))
    if kind in RATPAS:
        text = RATPAS[kind].Generator(chance).program()
        given = chance.choices(["a", "7", " ", "\n", "\r\n"], k=chance.randrange(6))
        return Case(".r", text, "".join(given))
    if kind in PCAT:
        tree = PCAT[kind].Generator(chance).program()
        return Case(".pcat", pcat_printer.program(tree), "", *pcat_evaluator.evaluate(tree))
    extension, features, printer, evaluator = SMALL[kind]
    generator = small_generator.Generator(chance, features)
    tree, given = generator.program(), generator.input()
    output, fault = evaluator(tree, given).evaluate()
    # Pascal-0 cannot write a line end.
    output = output.replace("\n", "|") if kind == "pascal0" else output
    return Case(extension, printer().program(*tree), " ".join(map(str, given)), output, fault)


def make_case(kind, seed):
    """A program that its evaluator cannot finish is replaced."""
    chance = random.Random(seed)
    while True:
        try:
            return try_case(kind, chance)
        except pcat_evaluator.TooLong:
            continue
