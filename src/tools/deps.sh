#!/bin/sh
# Installs the build and test tools that are missing, with the system's package manager.
set -eu
here=$(dirname "$0")

missing=
for tool in cc flex bison python; do
    sh "$here/require.sh" "$tool" 2>/dev/null || missing="$missing $tool"
done
if [ -z "$missing" ]; then
    echo "All tools are present."
    exit 0
fi

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Gives the missing tools' packages, where the C compiler's are $1 and Python's is $2.
packages() {
    echo "$missing" | sed "s/ cc/ $1/; s/ python/ $2/"
}

has() {
    command -v "$1" >/dev/null 2>&1
}

echo "Installing:$missing"
# shellcheck disable=SC2046 # each package is a word
if has apt-get; then
    # One unreachable source fails the update, and need not stop the installation.
    as_root apt-get update || true
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $(packages "gcc libc6-dev" python3)
elif has dnf; then
    as_root dnf install -y $(packages gcc python3)
elif has zypper; then
    as_root zypper --non-interactive install $(packages gcc python3)
elif has pacman; then
    as_root pacman -S --needed --noconfirm $(packages gcc python)
elif has apk; then
    as_root apk add $(packages "gcc musl-dev" python3)
elif has brew; then
    brew install $(packages gcc python)
elif has pkg; then
    as_root pkg install -y $(packages gcc python3)
else
    echo "No known package manager was found. Please install:$missing" >&2
    exit 1
fi
sh "$here/require.sh" cc flex bison python
