#!/bin/sh
# Prints the first Flex or Bison that is recent enough, or else just its name.
# usage: locate.sh flex|bison
#
# `make deps` may have built one. Homebrew and MacPorts keep theirs off the path, behind the old
# ones that macOS ships.
set -u
here=$(dirname "$0")
for candidate in "$1" "build/tools/bin/$1" "${HOMEBREW_PREFIX:-/opt/homebrew}/opt/$1/bin/$1" \
    "/usr/local/opt/$1/bin/$1" "/opt/local/bin/$1"; do
    if FLEX=$candidate BISON=$candidate sh "$here/require.sh" "$1" 2>/dev/null; then
        echo "$candidate"
        exit 0
    fi
done
echo "$1"
