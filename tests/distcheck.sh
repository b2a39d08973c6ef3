#!/bin/sh
# Installs from NAME.tar.gz without Flex or Bison, and from a git clone. usage: distcheck.sh NAME
set -eu
project=$PWD
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
unset MAKEFLAGS MFLAGS

# Installs from the folder $1, and tries the result while that folder is away.
try_installing() {
    folder=$1
    shift
    root="$stage/a root"
    make -s -j2 -C "$folder" install CFLAGS= DESTDIR="$root" PREFIX=/opt "$@"
    mv "$folder" "$stage/away"
    mkdir "$stage/elsewhere"
    (
        cd "$stage/elsewhere"
        PATH="$root/opt/bin:$PATH"
        pcat2c "$project/examples/queens.pcat" | cc -x c -
        ./a.out | grep -qx 'solutions: 92'
        rpix "$project/examples/ratpas/ring.r" | grep -qx 'player 31 wins'
        pcat2c --emit=html "$project/examples/hello.pcat" | grep -q '"states": ...'
    )
    test -f "$root/opt/share/man/man1/rpix.1"
    test -f "$root/opt/share/bash-completion/completions/pcat2c"
    make -s -C "$stage/away" uninstall DESTDIR="$root" PREFIX=/opt
    test -z "$(find "$root" ! -type d)"
    rm -rf "$stage/away" "$stage/elsewhere"
}

tar xzf "$1.tar.gz" -C "$stage"
make -s -C "$stage/$1" clean
try_installing "$stage/$1" BISON=false FLEX=false
echo "The tarball installs without Flex or Bison."

if [ -e .git ]; then
    git -c advice.detachedHead=false clone -q "file://$project" "$stage/clone"
    try_installing "$stage/clone"
    echo "A clone installs."
fi
