"""Characters from slides and web pages, in the files that describe a language."""

from .samples import diagnostics

SPACE, MINUS, DASH = "\u00a0", "\u2212", "\u2013"
GRAMMAR = "%token N\n%%\nsum: sum '-' N | N;\n"
SCANNER = "%%\n[0-9]+ { return N; }\n- return '-';\n\\n ;\n"


def remarks(result):
    """The severity, line and text of each message about a place."""
    return [
        (each["severity"], each["line"], each["message"])
        for each in diagnostics(result)
        if each.get("line")
    ]


def check(bench, grammar=GRAMMAR, scanner=SCANNER, given="1-2\n"):
    bench.need_tool("bison", "flex")
    files = ["--grammar", bench.write("a.y", grammar), "--scanner", bench.write("a.l", scanner)]
    return bench.pcat2c(*files, "--check", "--format=json", given=given)


def assert_named(result, severity, line, name):
    found = [each for each in remarks(result) if each[0] == severity]
    assert found and found[0][1] == line and f"found {name} (U+" in found[0][2], result
    assert severity != "error" or len(found) == 1, result


def test_in_a_grammar(bench):
    for grammar, line, name in [
        (GRAMMAR.replace(" ", SPACE), 1, "a no-break space"),
        (GRAMMAR.replace(" ", SPACE).encode("cp1252"), 1, "a no-break space"),
        (GRAMMAR.replace("'-'", "\u2018-\u2019"), 3, "a curly quote"),
        (GRAMMAR.replace("'-'", "'{\u2019"), 3, "a curly quote"),
        (GRAMMAR.replace("-", MINUS), 3, "a minus sign"),
        (GRAMMAR.replace(":", "\uff1a"), 3, "a full-width character"),
    ]:
        assert_named(check(bench, grammar=grammar), "error", line, name)


def test_in_a_scanner_that_flex_refuses(bench):
    for scanner, line, name in [
        (f"%%\n[0-9]+{SPACE}{{\n  return N;\n}}\n", 2, "a no-break space"),
        (f"DIGIT{SPACE}[0-9]\n{SCANNER}", 1, "a no-break space"),
        (f"%x A B\n%%\n<A,{SPACE}B>x ;\n", 3, "a no-break space"),
        (f"{SCANNER}\u201c(\u201d ;\n", 5, "a curly quote"),
        (f'{SCANNER}"+\u201d ;\n', 5, "a curly quote"),
    ]:
        assert_named(check(bench, scanner=scanner), "error", line, name)


def test_a_pattern_that_quietly_matches_something_else(bench):
    for old, new, line, name in [
        ("+ ", f"+{SPACE} ", 2, "a no-break space"),
        ("0-9", f"0{DASH}9", 2, "an en dash"),
        ("\n- ", f"\n{MINUS} ", 3, "a minus sign"),
    ]:
        result = check(bench, scanner=SCANNER.replace(old, new))
        assert result.status == 1
        assert_named(result, "note", line, name)


def test_code_is_read_as_it_was_meant(bench):
    result = check(bench, scanner=SCANNER.replace("return N", f"return{SPACE}N"))
    assert result.status == 0
    assert_named(result, "note", 2, "a no-break space")


def test_comments_strings_and_classes_may_hold_them(bench):
    text = f"\u201c{SPACE}{MINUS}\u201d"
    grammar = f'/* {text} */\n%token M "{text}"\n' + GRAMMAR.replace(";", f'{{ f("{text}"); }};')
    scanner = SCANNER + f'"{text}" return M; /* {text} */\n[{text}] ;\n\u2264 return M;\n'
    result = check(bench, grammar, scanner)
    assert result.status == 0 and "U+" not in result.err, result


def test_in_the_input_of_the_workbench(bench):
    assert "the input has a minus sign" in check(bench, given=f"1{MINUS}2\n").err
    result = bench.pcat2c("--grammar=a.y", "--check", given=f"N{SPACE}- N")
    assert "the input has a no-break space" in result.err, result


def test_in_a_dialect(bench):
    for line, name in [
        (f"output{SPACE}= print", "a no-break space"),
        (f"output = print{SPACE}", "a no-break space"),
        (f"end{DASH}if = fi", "an en dash"),
        ("assign = \u201c:=\u201d", "a curly quote"),
    ]:
        dialect = bench.write("d", f"# \u201c{SPACE}\u201d\nlike = rat24s\n{line}\n")
        result = bench.pcat2c("--dialect", dialect, "--check", "--format=json")
        assert_named(result, "error", 3, name)


def test_quotes_round_a_mark_stay_part_of_it_and_draw_a_warning(bench):
    def run(line, statement):
        dialect = bench.write("d", f"like = rat18s\n{line}\n")
        return bench.pcat2c("--dialect", dialect, "--check", given=f"%% int n; {statement}")

    for line, statement, status in [
        ('assign = ":="', 'n ":=" 1; put (n);', 0),
        ('assign = ":="', "n := 1; put (n);", 1),
        ("comment = '/*' '*/'", "put (n);", 0),
        ('comment = "/* */"', "put (n);", 0),
    ]:
        result = run(line, statement)
        assert result.status == status and "warning: the quotes in" in result.err, result
    assert "quotes" not in run('comment = """ """', "put (n);").err
    assert "no quotes round it" in run('output = "print"', "").err
