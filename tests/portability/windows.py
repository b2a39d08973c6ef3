"""--run and --build under Wine.

Wine has no C compiler of its own. A stand-in called gcc.exe checks its arguments, and delivers an
executable that the cross compiler made from the same C.
"""

import os
import subprocess
import tempfile
from pathlib import Path

STAND_IN = r"""
#include <stdio.h>
#include <string.h>
#include <windows.h>
int main(int count, char **words) {
    puts("the compiler speaks");
    return count != 5 || strcmp(words[1], "-DA=b \"c\\") != 0 || getchar() != EOF ||
           fopen(words[4], "r") == NULL || !CopyFileA("ready.exe", words[3], FALSE);
}
"""
PROGRAM = "PROGRAM IS VAR n := 0; BEGIN READ(n); WRITE(84 DIV n); END;"


def test_running(pcat2c, cross_compiler):
    with tempfile.TemporaryDirectory(prefix="a b ") as name:
        folder = Path(name)

        def wine(*command, given=b"", **settings):
            env = {**os.environ, "CFLAGS": "'-DA=b \"c\\'", **settings}
            return subprocess.run(
                ["wine", *command], input=given, cwd=folder, env=env, capture_output=True
            )

        def cross_compile(code, output):
            command = [cross_compiler, "-x", "c", "-", "-o", output]
            subprocess.run(command, input=code, cwd=folder, check=True)

        (folder / "a.pcat").write_text(PROGRAM)
        cross_compile(wine(pcat2c, "a.pcat").stdout, "ready.exe")
        missing = wine(pcat2c, "--run", "a.pcat")
        assert missing.returncode == 2 and b"cannot start the C compiler" in missing.stderr, missing
        cross_compile(STAND_IN.encode(), "gcc.exe")

        ran = wine(pcat2c, "--run", "a.pcat", given=b"2\r\n")
        assert (ran.returncode, ran.stdout) == (0, b"42\n") and b"speaks" in ran.stderr, ran
        assert wine(pcat2c, "--run", "a.pcat", given=b"0").returncode == 70
        assert wine(pcat2c, "--build", "a.pcat").returncode == 0
        assert wine("a.exe", given=b"4").stdout == b"21\n"
        assert not list(Path(os.environ["WINEPREFIX"]).glob("drive_c/users/**/pcat2c-*"))
