"""The scripts that check for build tools, and bash completion."""

import hashlib
import os

from harness.bench import Skip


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


def script(bench, name, text):
    path = bench.folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


def system_with_an_old_bison(bench):
    """Its package managers talk a lot, and change nothing."""
    script(bench, "bin/bison", "echo 'bison (GNU Bison) 2.3'")
    script(bench, "bin/sudo", '"$@"')
    for manager in ["apt-get", "brew"]:
        script(bench, f"bin/{manager}", "echo noise")
    return {"PATH": f"{bench.folder}/bin:{os.environ['PATH']}", "BISON": "", "FLEX": ""}


def test_homebrews_bison_is_found_off_the_path(bench):
    env = system_with_an_old_bison(bench) | {"HOMEBREW_PREFIX": "brew"}
    script(bench, "brew/opt/bison/bin/bison", "echo 'bison (GNU Bison) 3.8.2'")
    found = bench.run("sh", bench.root / "src/tools/locate.sh", "bison", env=env)
    assert found.out == "brew/opt/bison/bin/bison\n"


def test_deps_builds_bison_where_the_system_has_an_old_one(bench):
    bench.need_tool("curl", "make")
    env = system_with_an_old_bison(bench) | {"HOMEBREW_PREFIX": "nowhere"}
    locate = ["sh", bench.root / "src/tools/locate.sh", "bison"]
    if bench.run(*locate, env=env).out != "bison\n":
        raise Skip
    script(bench, "bison-3.8.2/bison", "echo 'bison (GNU Bison) 3.8.2'")
    rule = "install:\\n\\tmkdir -p %s/bin && cp bison %s/bin\\n"
    script(bench, "bison-3.8.2/configure", f'printf "{rule}" "${{1#*=}}" "${{1#*=}}" >Makefile')
    bench.run("tar", "czf", "source.tar.gz", "bison-3.8.2")
    archive = bench.folder / "source.tar.gz"
    env["BISON_ADDRESS"] = archive.as_uri()
    deps = ["sh", bench.root / "src/tools/deps.sh", "cc", "bison"]

    refused = bench.run(*deps, env=env)
    assert refused.status == 1 and "checksum" in refused.err and "too old" in refused.err, refused
    env["BISON_CHECKSUM"] = hashlib.sha256(archive.read_bytes()).hexdigest()
    built = bench.run(*deps, env=env)
    assert built.status == 0 and "noise" not in built.out and not built.err, built
    assert bench.run(*locate, env=env).out == "build/tools/bin/bison\n"


def test_bsd_make_is_told_to_use_gmake(bench):
    bench.need_tool("bmake")
    result = bench.run("bmake", "-n", "-f", bench.root / "Makefile")
    assert result.status != 0 and "use gmake" in result.err.split("\n")[0], result
