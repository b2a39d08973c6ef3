#!/bin/sh
# A C compiler whose programs leave their line counts under FOLDER.
# usage: cc.sh FOLDER -o EXECUTABLE SOURCE [FLAG]...
set -eu
kept=$(mktemp -d "$1/XXXXXX")
executable=$3
cp "$4" "$kept/program.c"
shift 4
gcc --coverage -w -D__OPTIMIZE__ -c "$kept/program.c" -o "$kept/program.o" "$@"
gcc --coverage "$kept/program.o" -o "$executable" "$@"
