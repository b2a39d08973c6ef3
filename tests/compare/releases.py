"""The earlier releases, and the wrong results of theirs that have since been corrected."""

import shutil
import subprocess
from fnmatch import fnmatch

from harness.bench import ROOT

# For each release, the names of the programs on which it was wrong, and how.
RELEASES = {
    "c3bc716": {
        "tests/ratpas/buffer_as_var_parameter.r": "a var parameter missed its buffer's next item",
        "tests/ratpas/faults/var_parameter_disposed.r": "a disposed cell was used with no error",
    },
    "f15ecb8": {
        "tests/pascal0/wrapping_products.pas0": "gcc took a product that wraps for one that cannot",
        "random/hashing*": "the same, in some of these; the release before it still checks them",
        "tests/ratpas/return_in_temporary_file.r": "chr (13) was read back as a line end",
    },
}


def correction(release, name):
    """Says how the release was wrong about this program, or gives None."""
    reasons = [why for pattern, why in RELEASES[release].items() if fnmatch(name, pattern)]
    return reasons[0] if reasons else None


def build_release(release):
    folder = ROOT / "build/releases" / release
    if not (folder / "pcat2c").exists():
        archive = subprocess.run(["git", "archive", release], cwd=ROOT, capture_output=True)
        if archive.returncode != 0:
            raise SystemExit(
                f"The release {release} is not in this copy's history. "
                "Use a clone, and if it is shallow, run 'git fetch --unshallow'."
            )
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(parents=True)
        subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
        subprocess.run(["make", "-s", "-j2", "MAKEFLAGS=", "pcat2c"], cwd=folder, check=True)
    return folder / "pcat2c"
