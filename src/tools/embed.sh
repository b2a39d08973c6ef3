#!/bin/sh
# Writes C that holds files, each after a form feed, as one string: embed.sh NAME FILE...
# The bytes are numbers because C compilers limit the length of string literals.
set -eu
name=$1
shift
echo "const unsigned char ${name}[] = {"
for file in "$@"; do
    echo "12,"
    bytes=$(od -An -v -tu1 "$file")
    printf '%s\n' "$bytes" | sed 's/[0-9][0-9]*/&,/g'
done
echo "0};"
