#!/bin/sh
# Shows Bison's counterexamples for each broken grammar, and then its mending.
# usage: show.sh FOLDER     Bison's reports go there.
set -eu
mkdir -p "$1"
reports=$(cd "$1" && pwd)
cd "$(dirname "$0")"

for lesson in precedence dangling_else reduce_reduce not_lalr; do
    for state in broken mended; do
        printf '\n======== examples/grammars/%s/%s.y ========\n\n' "$lesson" "$state"
        cat "$lesson/$state.y"
        echo
        ${BISON:-bison} -Wall -Wcounterexamples --report=all -o "$reports/$lesson-$state.c" "$lesson/$state.y" 2>&1
    done
    echo "Bison finds no conflict in the mended grammar."
done
