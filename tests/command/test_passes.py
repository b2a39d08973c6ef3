"""Each pass has a folder in tests/optimise, which docs/testing.md describes."""

from harness.passes import change_made, pass_names

from .samples import HELLO, one_line, own_part


def programs(bench, stem):
    folders = sorted((bench.root / "tests/optimise").iterdir())
    assert [folder.name for folder in folders] == sorted(pass_names(bench.setup.pcat2c))
    for folder in folders:
        (source,) = (path for path in folder.glob(f"{stem}.*") if path.suffix != ".ir")
        yield source


def test_each_pass_makes_its_change(bench):
    for source in programs(bench, "changed"):
        change = change_made(bench, source)
        expected = source.with_suffix(".ir")
        assert (
            change and expected.exists() and change == expected.read_text()
        ), f"{source}\n{change}"


def test_each_pass_leaves_alone_what_it_must(bench):
    for source in programs(bench, "left_alone"):
        assert not change_made(bench, source), f"{source}\n{change_made(bench, source)}"


def test_naming_every_pass_is_the_default(bench):
    source = bench.root / "examples/queens.pcat"
    usual, plain = bench.pcat2c(source).out, bench.pcat2c("-O0", source).out
    named = bench.pcat2c(f"--passes={','.join(pass_names(bench.setup.pcat2c))}", source).out
    assert own_part(named) == own_part(usual) != own_part(plain)


def test_a_wrong_name(bench):
    for names, wrong in [("inlin", "inlin"), ("inline,", ""), ("inline,nothing,inline", "nothing")]:
        one_line(bench.pcat2c(f"--passes={names}", given=HELLO), 2, f"cannot be '{wrong}'")
