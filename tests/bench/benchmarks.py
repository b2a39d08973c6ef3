"""The benchmark programs, and what each is given to read."""

import random
from pathlib import Path

PROGRAMS = Path(__file__).resolve().parent / "programs"
INPUTS = {
    "matrix.pcat": 300,
    "edit_distance.pcat": 15000,
    "quicksort.pcat": 4000000,
    "mandelbrot.pcat": 1400,
    "recursion.pcat": 40,
    "queens.pcat": 13,
    "union_find.pcat": 300000,
    "short_lived.pcat": 15000,
    "long_lived.pcat": 500000,
    "input_output.pcat": 2000000,
    "sieve.pas0": 200,
    "shortest_paths.r": 15,
    "complex_numbers.pcat": 1300,
    "particles.pcat": 24000,
    "write_reals.pcat": 700000,
    "deep_lists.pcat": 1000000,
    "balanced_tree.pcat": 1500000,
    "knights.pcat": 7,
    "sets.r": 13,
    "text_filter.r": 500000,
    "word_counts.r": 3000000,
    "new_and_dispose.r": 50,
    "variant_records.r": 15000,
    "value_parameters.r": 3000000,
    "typed_files.r": 2000000,
    "byte_code.pas0": 10000000,
    "integrals.rat": 6000000,
    "dice_game.icpl": 7000000,
    "insertion_sort.pas0": 45000,
    "knapsack.pcat": 20000,
    "flood_fill.pcat": 60,
    "real_table.r": 600000,
    "bodies.pcat": 200000,
    "accessors.pcat": 200,
    "cache.pcat": 25000000,
    "fourier.pcat": 6000,
    "ranks.pas0": 28000,
    "rays.pcat": 3500,
}


def input_for(name, size):
    generator = random.Random(1)
    if name.startswith("text_filter"):
        lines = ["".join(generator.choices("etaoin shrdlu", k=60)) + "\n" for _ in range(1000)]
        return "".join(generator.choices(lines, k=size))
    count = size if name.startswith("input_output") else 0
    return "".join(
        f"{number}\n" for number in [size, *(generator.randrange(10**9) for _ in range(count))]
    )
