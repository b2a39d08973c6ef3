"""The layout of Ratpas's typed files is promised to last. These bytes must never change."""

import struct

from .samples import runtime_error

DECLARATIONS = """
item = record
    count = integer  weight = real  mark = char  flag = boolean  shade = colour  small = 1 .. 9
    members = set of 0 .. 255  pair = array [0 .. 1] of integer
    switch kind = boolean case true letter = char case false number = integer
end
colour = (red, green, blue)
data = var file of item
it = var item
"""
WRITER = """it.count := -2 it.weight := 1.5 it.mark := 'A' it.flag := true it.shade := blue it.small := 7
it.members := [0, 9, 255] it.pair [1] := 258 it.kind := true it.letter := 'z'
rewrite (data) write (data, it, it)"""
READER = """reset (data) read (data, it, it)
writeln (it.count:1, it.weight:4:1, it.mark, it.flag, ord (it.shade):2, it.small:2)
writeln (it.members = [0, 9, 255], it.pair [1]:4, it.letter, eof (data))"""
MEMBERS = (1 | 1 << 9 | 1 << 255).to_bytes(32, "little")
ITEM = struct.pack("<idc?ii32sii?ci", -2, 1.5, b"A", True, 2, 7, MEMBERS, 0, 258, True, b"z", 0)


def test_the_layout_that_is_written(bench):
    bench.build(WRITER + DECLARATIONS, name="a.r")
    assert bench.run_program().status == 0
    assert (bench.folder / "data").read_bytes() == ITEM * 2


def test_the_layout_that_is_read(bench):
    bench.build(READER + DECLARATIONS, name="a.r")
    bench.write("data", ITEM * 2)
    assert bench.run_program().out == "-2 1.5A true 2 7\n true 258z true\n"
    for damaged, complaint in [
        (ITEM[:-1], "in the middle of an item"),
        (b"\xff" * 200, "value 255 is outside 0..1"),
    ]:
        bench.write("data", damaged)
        runtime_error(bench.run_program(), complaint)


SMALL_SETS = """
data = var file of sets
sets = record low = set of 0 .. 31  high = array [1 .. 2] of set of 3 .. 63 end
it = var sets
"""
# As release 1.0.0 wrote them, when every set had 32 bytes in memory too.
SMALL_ITEM = b"".join(bits.to_bytes(32, "little") for bits in (1 | 1 << 31, 0, 1 << 3 | 1 << 63))


def test_a_small_set_takes_its_full_size(bench):
    writer = "it.low := [0, 31] it.high [2] := [3, 63] rewrite (data) write (data, it)"
    bench.build(writer + SMALL_SETS, name="a.r")
    assert bench.run_program().status == 0 and (bench.folder / "data").read_bytes() == SMALL_ITEM
    reader = "reset (data) read (data, it) write (it.low = [0, 31], it.high [2] = [3, 63], it.high [1] = [])"
    bench.build(reader + SMALL_SETS, name="a.r")
    assert bench.run_program().out.split() == ["true"] * 3
    bench.write("data", (1 << 40).to_bytes(96, "little"))
    runtime_error(bench.run_program(), "40 is outside 0..31")


def test_an_item_larger_than_any_buffer(bench):
    declarations = """
    data = var file of record mark = char row = array [1 .. 30000] of integer end
    i, total = var integer
    fill = { for i := 1 to 30000 data^.row [i] := i }
    add = { for i := 1 to 30000 total := total + data^.row [i] }"""
    steps = (
        "rewrite (data) data^.mark := 'x' fill put (data) put (data) reset (data) get (data) add"
    )
    bench.build(f"{steps} write (total:1, data^.mark)" + declarations, name="a.r")
    assert bench.run_program().out == f"{30000 * 30001 // 2}x"
    item = b"x" + struct.pack("<30000i", *range(1, 30001))
    assert (bench.folder / "data").read_bytes() == item * 2
