"""Rat's dialects, and the course's three assignments."""

import json
import re

from .samples import diagnostics, one_line

TERMS = "11f 15s 15su 16s 16f 17f 18s 18f 19f 20su 20f 21su 21f 22f 23s 23f 24s 24f 25s 25f 26s 26f"
# The settings stand in angle brackets.
FUNCTION = "<function> twice <parameters> <begin> <return> a + a; <end>"
DECLARATIONS = "<integer> n; <boolean> seen;"
STATEMENTS = """<input> (n);
<while> (n > 10) <begin> n <assign> n - 10; <end> <end-while>
<if> (n <equal> 3) seen <assign> <true>; <else> n <assign> 0; <end-if>
<output> (seen); n <assign> <call>; <output> (n);"""
SIMPLE = "@ integer n; get (n); if (n > 1) put (n); fi @"


def program_in(bench, term):
    described = bench.pcat2c(f"--dialect=rat{term}", "--emit=dialect").out
    words = dict(re.findall(r"^([\w-]+) = (.*)$", described, re.MULTILINE))
    words["parameters"] = words["parameters"].replace("type", words["integer"])
    words["call"] = words["call"].replace("f", "twice ").replace("a", "n").replace("none", "n * 2")
    parts = {"F": FUNCTION, "D": DECLARATIONS, "S": STATEMENTS}
    text = "\n".join(parts.get(part, part) for part in words["layout"].split())
    text = re.sub(r"<([\w-]+)>", lambda found: words[found[1]].replace("none", ""), text)
    opener, _, closer = words["comment"].partition(" ")
    return described, text if opener == "none" else f"{opener} if; while {closer}\n{text}"


def test_every_term_is_detected_and_can_be_described(bench):
    for term in TERMS.split():
        described, text = program_in(bench, term)
        named = bench.pcat2c(f"--dialect=rat{term}", given=text)
        assert named.status == 0, (text, named)
        assert bench.pcat2c("--dialect", bench.write("d", described), given=text) == named
        assert bench.pcat2c(given=text).out.partition("\n")[2] == named.out.partition("\n")[2]
        assert bench.pcat2c("--check", bench.write(f"a.rat{term}", text)).status == 0
        bench.compile_c(named.data)
        assert bench.run_program(given="23").out == "true\n6\n", text

        (error,) = diagnostics(bench.pcat2c("--format=json", given=text.replace("- 10;", "- 10")))
        guessed = re.search(r"read as (\w+)", error["notes"][-1]["message"])[1]
        assert (
            "';'" in error["message"] and not bench.pcat2c(f"--dialect={guessed}", given=text).err
        )


def test_a_long_program_shows_its_term_late(bench):
    filling = "n = n + 1;\n" * 20000
    for ending, term in [("endif", "Rat23F"), ("fi", "Rat25F")]:
        text = f"# integer n; {filling} if (n > 0) put (n); {ending} #"
        assert term in bench.pcat2c("--lang=rat", given=text).out.partition("\n")[0]


def test_the_name_rat23s(bench):
    old, real = "%% put (1);", "# # put (1);"
    for text in [old, real]:
        assert bench.pcat2c("--check", "--lang=rat23s", given=text).status == 0
        assert bench.pcat2c("--check", bench.write("a.rat23s", text)).status == 0
    refused = bench.pcat2c("--dialect=rat23s", given=old)
    assert refused.status == 1 and "it parses as Rat18S" in refused.err
    assert (
        json.loads(bench.pcat2c("--emit=ast", "--format=json", given=old).out)["language"]
        == "rat23s"
    )


def test_messages_use_the_dialects_words(bench):
    for term, text, wanted in [
        ("17f", "%% floating x; x := true;", "must be floating"),
        ("18f", "$$ while (1 < 2) put (1); $$", "expected 'whileend'"),
        ("11f", "# # print (1, 2); #", "'print' takes one expression"),
        ("11f", "# function f (a : int) { return a; } # int a; a := f (a); #", "as in 'f [a]'"),
        ("18f", "function f (a int) { return a; } $$ put (1); $$", "'function f (a, b : int)'"),
        (
            "24s",
            "integer a; print (a);",
            "'$', any functions, '$', declarations, '$', statements, '$'",
        ),
        ("16s", "$$ integer a_; $$ printf (1); $$", "a name cannot end in '_'"),
        ("20su", "$$ integer a, b; put (a); $$", "a declaration of its own"),
        ("20su", "$$ integer a; a = 1.5; $$", "no real numbers"),
        ("15su", "$$ $$ if (1 => 2) write (1); fi $$", "no such comparison"),
    ]:
        result = bench.pcat2c("--check", f"--dialect=rat{term}", given=text)
        assert wanted in result.err and result.err.count(": error: ") == 1, result


def test_compat_works_in_every_term(bench):
    for term in TERMS.split():
        text = re.sub(r"\bseen\b", "seen12", program_in(bench, term)[1].replace("> 10", ">= 11"))
        assert bench.pcat2c("--check", "--compat", f"--dialect=rat{term}", given=text).status == 0
        assert (bench.pcat2c("--check", f"--dialect=rat{term}", given=text).status == 0) == (
            term == "26f"
        )


def test_a_dialect_file_of_format_1(bench):
    flag = f"--dialect={bench.root}/tests/command/saved/format_1.dialect"
    text = """~ def half [x float] do give x * .5; done <! a comment !>
        ~ whole a_b, a$b, A_b; float r; ask (r); a_b <- 1; a$b <- 2;
        as (A_b ~= 3) A_b <- A_b + 1; od when (a_b ?= a$b) say (no); or say (half [r]); fi"""
    bench.build(text, flag, name="a.txt")
    assert bench.run_program(given="5").out == "2.5\n"
    listed = bench.pcat2c(flag, "--emit=listing", given="~ ~ whole n; when (n < 1) say (-n); fi")
    assert (
        listed.out.split()[:20]
        == "1 PUSHM 42 2 PUSHI 1 3 LES 4 BZ 9 5 PUSHI 0 6 PUSHM 42 7 MINUS 8".split()
    )


def test_mistakes_in_a_dialect_file(bench):
    for line, complaint in [
        ("ouptut = say", "did you mean 'output'"),
        ("output say", "expected a setting"),
        ("output = two words", "one word, or up to 4"),
        ("output = scan", "stands for both 'input' and 'output'"),
        ("assign = +", "one meaning in every dialect"),
        ("layout = F D S", "a mark comes before D"),
        ("layout = $ D S", "has an F if"),
        ("call = f{a}", "one of: f(a), f[a], none"),
        ("integer = none", "cannot be 'none'"),
        ("like = rat99", "'like' is set twice"),
        ("format = 2", "only format 1"),
    ]:
        bench.write("d", f"\ufeff# mine\r\nlike = Rat24S\r\n{line}\r\n")
        result = bench.pcat2c("--dialect=d", given=SIMPLE)
        assert (
            result.status == 2 and result.err.startswith("d:3:") and complaint in result.err
        ), result
    one_line(bench.pcat2c("--dialect=rat99", given=SIMPLE), 2, "Rat26F")


def lexemes(bench, text, *flags):
    return bench.pcat2c("--emit=lexemes", *flags, given=text).out.split()[2:]


def test_lexemes_of_any_text(bench):
    wanted = (
        "separator $ separator $ operator > operator = unknown 1. unknown é unknown ' identifier a"
    )
    assert lexemes(bench, "$$ >= 1. é 'a [* b *]", "--dialect=rat24s") == wanted.split()
    assert lexemes(bench, "$$ x1", "--dialect=rat18f") == "separator $$ unknown x1".split()
    assert lexemes(bench, "while (a <= 2) a = 3.0; endwhile")[-2:] == ["keyword", "endwhile"]
    assert len(lexemes(bench, "? (" * 500)) == 2000
    assert lexemes(bench, 'WRITE("a")', "--lang=pcat")[4:6] == ["string", '"a"']


def test_productions_are_the_parse_tree_in_preorder(bench):
    for source in ["queens.pcat", "rat/binomial.rat", "ratpas/ring.r"]:
        nodes, tokens = (
            json.loads(bench.pcat2c(view, "--format=json", bench.root / "examples" / source).out)[
                key
            ]
            for view, key in [("--emit=tree", "nodes"), ("--emit=productions", "tokens")]
        )
        shown = [
            item
            for token in tokens
            for item in [rule.split()[0] for rule in token["productions"]] + [token["lexeme"]]
        ]
        assert list(filter(None, shown)) == [node["text"] or f"<{node['kind']}>" for node in nodes]


def test_the_listing_labels_each_if(bench):
    text = "{} if (1 < 2) return; else if (1 > 2) put (true); {} {} {}"
    start = "1 PUSHI 1 2 PUSHI 2 3 LES 4 JUMPZ 7 5 JUMP {} 6 JUMP {} 7 PUSHI 1 8 PUSHI 2 9 GRT"
    start += " 10 JUMPZ 13 11 PUSHI 1 12 STDOUT "
    for parts, wanted in [
        (("%%", "endif", "endif", ""), start.format(13, 13)),
        (("$", "endif", "endif", "$"), start.format(15, 14) + "13 LABEL 14 LABEL"),
    ]:
        result = bench.pcat2c("-w", "--emit=listing", given=text.format(*parts))
        assert result.out.partition("Symbol")[0].split() == wanted.split() and not result.err


def test_the_listing_names_its_rivals_and_its_limits(bench):
    result = bench.pcat2c("--emit=listing", "-Werror", given="# integer n; get (n); #")
    assert (
        result.status == 0
        and "for Rat25F, but the program also fits Rat23F and Rat21F" in result.err
    )
    assert not bench.pcat2c("--emit=listing", given=SIMPLE).err
    for text, complaint in [
        (
            "function f [a : real] { return a; } %% real x; put (f (x));",
            ":1:10: error: a listing cannot have functions",
        ),
        ("%% int n; real x; put (n);", ":1:16: error: a listing cannot have real variables"),
        (
            "%% while (1 > 2) if (1.0 < 2.0) put (1); endif",
            ":1:22: error: a listing cannot have real numbers",
        ),
    ]:
        result = bench.pcat2c("--emit=listing", given=text)
        assert (result.status, result.out) == (1, "") and complaint in result.err, result
    one_line(bench.pcat2c("--emit=listing", bench.root / "examples/hello.pcat"), 2, "only Rat")
