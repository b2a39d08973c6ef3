"""The scripts that check for build tools, and bash completion."""


def test_a_missing_or_old_tool_is_named(bench):
    bench.write("old", "#!/bin/sh\necho 'bison (GNU Bison) 2.3'\n").chmod(0o755)
    env = {"BISON": "./old", "FLEX": "no-such-flex", "CC": "false"}
    result = bench.run("sh", bench.root / "src/tools/require.sh", "cc", "flex", "bison", env=env)
    assert result.status == 1
    for complaint in [
        "Bison 2.3 is too old",
        "Flex is missing",
        "A C compiler is missing",
        "make deps",
    ]:
        assert complaint in result.err, result


def test_completion(bench):
    bench.need_tool("bash")
    bench.write("a b.pcat", "")
    script = (
        '. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _pcat2c; printf "%s," "${COMPREPLY[@]}"'
    )
    for words, wanted in [
        ("pcat2c --tr", "--trap-overflow,"),
        ("pcat2c --emit = tr", "trace,tree,"),
        ("rp -", "-l,-f,"),
        ("pcat2c a", "a b.pcat,"),
    ]:
        assert (
            bench.run(
                "bash", "-c", script, bench.root / "src/tools/completion.bash", *words.split()
            ).out
            == wanted
        )
