#!/usr/bin/env python3
"""Runs the programs of all five languages through many C compilers, and builds pcat2c with several."""

import argparse
import os
import platform
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import windows

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness import programs  # noqa: E402
from harness.bench import ROOT, STRICT  # noqa: E402

MINGW = "x86_64-w64-mingw32-gcc"
WASI = shlex.quote(str(Path(__file__).with_name("wasi.js")))
# `zig cc` is clang with macOS's headers and a linker for it.
ZIG = os.environ.get("ZIG") or shutil.which("zig") or str(ROOT / "build/zig/bin/zig")
GCC_16 = shutil.which("gcc-16") or str(ROOT / "build/gcc-16/bin/gcc")
X86 = "gcc-i686-linux-gnu libc6-dev-i386-cross qemu-user"
MACS = ["x86_64", "aarch64"]
WINE = "gcc-mingw-w64-x86-64 wine wine64"
# Ubuntu's gcc has these built in, and defines _FORTIFY_SOURCE itself whenever it optimises.
UBUNTU = (
    "-U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2 -fstack-protector-strong -fstack-clash-protection "
    "-Wformat -Wformat-security -fPIE -pie -Wl,-z,relro,-z,now"
) + " -fcf-protection" * (platform.machine() == "x86_64")
# Fedora builds its packages with these, and Ubuntu has had level 3 since 24.04.
FEDORA = UBUNTU.replace("SOURCE=2", "SOURCE=3") + (
    " -fexceptions -fasynchronous-unwind-tables -fno-omit-frame-pointer -Wl,--as-needed"
)


@dataclass
class Target:
    cc: str
    packages: str
    runner: str = ""
    without: str = ""
    is_quick: bool = False
    only_links: bool = False
    left_out: str = ""  # parts of the names of tests


TARGETS = {
    f"{cc}{level}-{standard}": Target(
        f"{cc} {STRICT} -std={standard} {level}",
        cc,
        is_quick=(cc, level, standard) == ("clang", "-O2", "c2x"),
    )
    for cc in ["gcc", "clang"]
    for level in ["-O0", "-O2"]
    for standard in ["c99", "c2x"]
} | {
    "tcc": Target("tcc -Wall -Werror", "tcc", is_quick=True),
    # The linker warns of pcc's start-up files, unless it is told this. pcc has no `#pragma once`,
    # cuts long names short, and takes !(x < y) for x >= y, which is wrong for a NaN.
    "pcc": Target(
        "pcc -Wl,-z,noexecstack",
        "pcc",
        left_out="tests/unit/ icpl/lexical.icpl lexical/longest_tokens.pcat expressions/reals.pcat",
    ),
    # -O3 is what --run passes.
    "ubuntu": Target(f"gcc {STRICT} -std=gnu17 -O3 {UBUNTU}", "gcc", is_quick=True),
    "fedora": Target(f"gcc {STRICT} -std=gnu17 -O2 {FEDORA}", "gcc", is_quick=True),
    "clang-22": Target(f"clang-22 {STRICT} -std=c23 -O2", "clang-22"),
    "gcc-16": Target(f"{GCC_16} {STRICT} -std=c23 -O2", ""),
    # The x87 works with more precision than a double has.
    "x86-gcc": Target(f"i686-linux-gnu-gcc {STRICT} -O2 -static", X86, "qemu-i386", "64-bit"),
    **{
        f"x86-{cc}": Target(
            f"{cc} --target=i686-linux-gnu -march=i686 {STRICT} -O2 -static",
            f"{cc} {X86}",
            "qemu-i386",
            "64-bit",
        )
        for cc in ["clang", "clang-22"]
    },
    **{
        f"macos-{processor}": Target(
            f"{ZIG} cc -target {processor}-macos {STRICT} -O2", "", only_links=True
        )
        for processor in MACS
    },
    "musl": Target(f"musl-gcc {STRICT} -O2 -static", "musl-tools"),
    # These three have fused multiply-add, which gcc uses unless a standard is named.
    "armhf": Target(
        f"arm-linux-gnueabihf-gcc {STRICT} -std=gnu17 -mfpu=vfpv4 -O2 -static",
        "gcc-arm-linux-gnueabihf libc6-dev-armhf-cross qemu-user",
        "qemu-arm",
        "64-bit",
    ),
    # The C library puts a tag in each address from malloc, and the processor checks it. qemu 7
    # crashes when the usual memset clears tagged memory, so another processor's is chosen.
    "aarch64-tagged": Target(
        f"aarch64-linux-gnu-gcc {STRICT} -std=gnu17 -O2 -static",
        "gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user",
        "env GLIBC_TUNABLES=glibc.mem.tagging=3:glibc.cpu.name=kunpeng920 qemu-aarch64 -cpu max",
    ),
    "s390x": Target(
        f"s390x-linux-gnu-gcc {STRICT} -std=gnu17 -O2 -static",
        "gcc-s390x-linux-gnu libc6-dev-s390x-cross qemu-user",
        "qemu-s390x",
    ),
    "wasm32-wasi": Target(
        f"clang --target=wasm32-wasi {STRICT} -O2",
        "clang lld wasi-libc libclang-rt-dev-wasm32 nodejs",
        # With fast calls, Node 20 aborts when WASI is used after memory has grown a lot.
        f"node --no-warnings --no-turbo-fast-api-calls {WASI}",
        "deep-stack 64-bit",
    ),
    "mingw": Target(f"{MINGW} {STRICT} -O2", WINE, "wine"),
}
HOSTS = {
    "built-by-gcc": Target("gcc", "gcc"),
    "built-by-gcc-16": Target(GCC_16, ""),
    "built-by-clang": Target("clang", "clang"),
    "built-by-tcc": Target("tcc", "tcc", is_quick=True),
    "built-as-ubuntu": Target(f"gcc {UBUNTU}", "gcc", is_quick=True),
    "built-as-fedora": Target(f"gcc {FEDORA} -flto=auto", "gcc", is_quick=True),
    "built-by-mingw": Target(MINGW, WINE, "wine"),
} | {
    f"built-for-macos-{processor}": Target(
        f"{ZIG} cc -target {processor}-macos", "", only_links=True
    )
    for processor in MACS
}


def install_from_conda(program, package):
    """For the compilers that Debian lacks. Each goes in a folder of its name under build/."""
    if Path(program).exists():
        return
    if not shutil.which("micromamba"):
        sys.exit(f"These targets need {package}: put it or micromamba on the path.")
    prefix = ROOT / "build" / package.replace("=", "-")
    command = ["micromamba", "create", "-qy", "-p", prefix, "-c", "conda-forge", package]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)


def test_programs(target):
    options = ["--kind=programs", "--kind=unit", f"--cc={target.cc}", f"--runner={target.runner}"]
    options += [f"--without={need}" for need in target.without.split()]
    options += ["--compile-only"] * target.only_links
    if target.left_out:
        tests = [*programs.find(), *(ROOT / "tests/unit").glob("*.c")]
        names = [str(test.relative_to(ROOT)) for test in tests]
        options += [name for name in names if not any(map(name.count, target.left_out.split()))]
    result = subprocess.run(
        [sys.executable, ROOT / "tests/run.py", *options],
        stdout=subprocess.PIPE,
        text=True,
        check=False,
    )
    return result.returncode == 0, result.stdout.strip()


def test_host(name, target):
    """pcat2c must write the same bytes whoever builds it."""
    built = f"build/{name}/pcat2c.exe"
    settings = [f"CC={target.cc}", "CFLAGS=-O2 -Werror", f"BUILD=build/{name}", f"PCAT2C={built}"]
    subprocess.run(["make", "-s", f"-j{os.cpu_count()}", *settings, built], cwd=ROOT, check=True)
    if target.only_links:
        return True, "linked"
    sources = [source.relative_to(ROOT) for source in programs.find()]
    for source in sources:
        ours, theirs = [
            subprocess.run([*command, source], cwd=ROOT, capture_output=True, check=False)
            for command in (["./pcat2c"], [*target.runner.split(), built])
        ]
        if (ours.returncode, ours.stdout, ours.stderr) != (
            theirs.returncode,
            theirs.stdout,
            theirs.stderr.replace(b"\r\n", b"\n"),
        ):
            return False, f"differs on {source}"
    if target.runner == "wine":
        windows.test_running(ROOT / built, MINGW)
    return True, f"the same C and messages for {len(sources)} programs"


def main():
    everything = TARGETS | HOSTS
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"some of {', '.join(everything)}")
    parser.add_argument("--quick", action="store_true")
    arguments = parser.parse_args()
    names = arguments.names or [
        name for name, target in everything.items() if target.is_quick or not arguments.quick
    ]
    subprocess.run(
        [
            "sh",
            ROOT / ".ci/install",
            *" ".join(everything[name].packages for name in names).split(),
        ],
        check=True,
    )
    if any(everything[name].only_links for name in names):
        install_from_conda(ZIG, "zig")
    if any(everything[name].cc.startswith(GCC_16) for name in names):
        install_from_conda(GCC_16, "gcc=16")
    outcomes = []
    with tempfile.TemporaryDirectory() as prefix:
        os.environ.update(WINEPREFIX=prefix, WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=")
        uses_wine = any(everything[name].runner == "wine" for name in names)
        if uses_wine:
            # A server that a test started would hold that test's pipes open.
            for command in (["wineserver", "-p"], ["wineboot"]):
                subprocess.run(
                    command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True
                )
        try:
            for name in names:
                passed, summary = (
                    test_host(name, HOSTS[name]) if name in HOSTS else test_programs(TARGETS[name])
                )
                print(f"{name}: {summary}", flush=True)
                outcomes.append(passed)
        finally:
            if uses_wine:
                subprocess.run(["wineserver", "-k"], check=False)
    return not all(outcomes)


if __name__ == "__main__":
    sys.exit(main())
