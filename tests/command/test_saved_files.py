"""Files as people really save them."""

import itertools

from .samples import ANSWERS, DOUBLER, bare, diagnostics, one_line


def mixed_line_ends(text):
    ends = itertools.cycle(["\r\n", "\r", "\n"])
    return "".join(line + next(ends) for line in text.splitlines()).encode()


def ways_to_save(text):
    accented = text.replace("NOTE", "café")
    yield from (
        accented.encode(encoding)
        for encoding in ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
    )
    yield b"\xfe\xff" + text.replace("NOTE", "abc\U0001f600").encode("utf-16-be")
    # In GBK, the second bytes of the last two characters are } and a backslash.
    yield text.replace("NOTE", "注释亇乗").encode("gbk")
    yield from (text.replace("\n", end).encode() for end in ["\r\n", "\r", "\r\r\n", "\f\n"])
    yield from (mixed_line_ends(text), text.rstrip().encode(), text.encode() + b"\x1a")


def test_each_way_gives_the_same_program(bench):
    for name, text in ANSWERS.items():
        bench.write(name, text)
        clean = bench.pcat2c(name)
        bench.compile_c(clean.data)
        assert bench.run_program().out.strip() == "42"
        for saved in ways_to_save(text):
            bench.write(name, saved)
            same = bench.pcat2c(name)
            assert not same.err and bare(same.out) == bare(clean.out), saved


def test_each_way_gives_the_same_lines(bench):
    for name, text in ANSWERS.items():
        for saved in ways_to_save(text.replace("* 7", "* seven")):
            (error,) = diagnostics(bench.pcat2c("--format=json", bench.write(name, saved)))
            assert error["line"] == 4 and "seven" in error["message"], saved


def test_strings_keep_their_characters(bench):
    for encoding in ["utf-8", "utf-16", "cp1252"]:
        bench.build('PROGRAM IS BEGIN WRITE("5 € “ok”"); END;'.encode(encoding), "--compat")
        assert bench.run_program().out == "5 € “ok”\n"
    unreadable = bench.pcat2c(
        "--compat", bench.write("a.pcat", 'PROGRAM IS BEGIN WRITE("你好世界"); END;'.encode("gbk"))
    )
    assert unreadable.status == 1 and "save the file as UTF-8" in unreadable.err


def test_a_path_stays_text(bench):
    name = "*+ %s??- \\n\"'д.pcat"
    for flags in [[], ["-g"]]:
        bench.build(DOUBLER, *flags, name=name)
        assert bench.run_program().err.startswith(f"{name}:1:")


def test_what_is_no_program(bench):
    for contents, complaint in [
        (b"", "empty"),
        (b" \r\n", "empty"),
        (b"\xef\xbb\xbf", "empty"),
        (bytes(range(256)) * 4, "binary"),
    ]:
        one_line(bench.pcat2c(bench.write("a.pcat", contents)), 1, complaint)
    one_line(bench.pcat2c(bench.setup.pcat2c), 1, "binary")


def test_a_program_reads_a_mark_and_crlf(bench):
    bench.build(DOUBLER)
    assert bench.run_program(given=b"\xef\xbb\xbf\r\n21\r\n").out == "n?\n42\n"
    bench.build("readln (c) read (d) writeln (c, d, eoln) c, d = var char", name="a.r")
    assert bench.run_program(given=b"\xef\xbb\xbfa\r\nb\r\n").out == "ab true\n"


def test_control_characters_in_a_comment_do_not_make_a_file_binary(bench):
    for junk in [b"\x1b[1m\x1b[0m\x07\x08", b"\x01\x02" * 40]:
        source = bench.write("a.pcat", b"(* " + junk + b" *) PROGRAM IS BEGIN WRITE(1); END;")
        assert bench.pcat2c("--check", source).status == 0
        source = bench.write("a.pcat", junk + b" PROGRAM IS BEGIN WRITE(1); END;")
        assert "binary file" in bench.pcat2c("--check", source).err


def test_a_nul_before_an_error(bench):
    for name, text in ANSWERS.items():
        bench.write(name, text.replace("NOTE", "\0").replace("* 7", "* * 7"))
        (error,) = diagnostics(bench.pcat2c("--format=json", name))
        assert error["line"] == 4, name
