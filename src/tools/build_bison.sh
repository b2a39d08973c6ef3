#!/bin/sh
# Builds Bison from its source into build/tools, for a system whose own is too old.
set -eu
name=bison-3.8.2
address=${BISON_ADDRESS:-https://ftp.gnu.org/gnu/bison/$name.tar.gz}
checksum=${BISON_CHECKSUM:-06c9e13bdf7eb24d4ceb6b59205a4f67c2c7e7213119644430fe82fbd14a0abb}
prefix=$PWD/build/tools
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

curl -fsSL -o source.tar.gz "$address" || wget -q -O source.tar.gz "$address"
found=$(sha256sum source.tar.gz || shasum -a 256 source.tar.gz || sha256 -q source.tar.gz)
if [ "${found%% *}" != "$checksum" ]; then
    echo "$address does not have the expected checksum." >&2
    exit 1
fi
tar xzf source.tar.gz
cd "$name"
unset MAKEFLAGS MFLAGS
./configure --prefix="$prefix" --disable-nls
"${MAKE:-make}" -j4 install
