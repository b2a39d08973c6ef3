#!/bin/sh
# Installs those of the tools that are missing or too old, with the system's package manager.
# usage: deps.sh [cc] [flex] [bison] [python]
set -eu
here=$(dirname "$0")

has() {
    command -v "$1" >/dev/null 2>&1
}

lacks() {
    ! sh "$here/require.sh" "$1" 2>/dev/null
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; elif has sudo; then sudo "$@"; else doas "$@"; fi
}

# Shows what a command wrote only if it fails.
quietly() {
    said=$("$@" 2>&1) && return
    printf '%s\n' "$said" >&2
    return 1
}

# Gives the missing tools' packages, where the C compiler's are $1 and Python's is $2.
packages() {
    echo "$missing" | sed "s/ cc/ $1/; s/ python/ $2/"
}

# shellcheck disable=SC2046 # each package is a word
install_packages() {
    if has brew && [ "$(uname)" = Darwin ]; then
        brew install $(packages gcc python)
    elif has apt-get; then
        # One unreachable source fails the update, and need not stop the installation.
        as_root apt-get update || true
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
            $(packages "gcc libc6-dev" python3)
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
    elif has port; then
        as_root port -N install $(packages gcc python312)
    elif has pkg; then
        as_root pkg install -y $(packages gcc python3)
    elif has pkg_add; then
        as_root pkg_add -I $(packages gcc python3)
    else
        echo "No known package manager was found to install:$missing"
        return 1
    fi
}

missing=
for tool in "$@"; do
    if lacks "$tool"; then missing="$missing $tool"; fi
done
[ -n "$missing" ] || exit 0

echo "Installing:$missing"
quietly install_packages || true
case $missing in *bison*)
    if [ -z "${BISON:-}" ] && lacks bison; then
        echo "This system has no Bison 3.8. Building one in build/tools, which takes a minute or two."
        quietly sh "$here/build_bison.sh" || true
    fi
    ;;
esac
if sh "$here/require.sh" "$@" 2>&1 | grep -v "make deps" >&2; then
    exit 1
fi
