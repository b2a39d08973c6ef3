#!/bin/sh
# Checks that build tools are present and recent enough, and names all that are not.
# usage: require.sh [cc] [flex] [bison] [python]     $CC, $FLEX, $BISON and $PYTHON name them.
set -u
here=$(dirname "$0")

# Succeeds if the command's first version number is at least MAJOR.MINOR.
has_version() {
    # shellcheck disable=SC2086 # a command may carry options
    found=$($1 --version 2>/dev/null | sed -n '1s/^[^0-9]*\([0-9][0-9]*\.[0-9][0-9]*\).*/\1/p')
    [ -n "$found" ] || return 1
    [ "${found%.*}" -gt "$2" ] || { [ "${found%.*}" -eq "$2" ] && [ "${found#*.}" -ge "$3" ]; }
}

status=0
need() {
    has_version "$2" "$3" "$4" && return
    if [ -n "$found" ]; then
        echo "$1 $found is too old: pcat2c needs $3.$4 or later." >&2
    else
        echo "$1 is missing: '$2' does not run, and pcat2c needs version $3.$4 or later." >&2
    fi
    status=1
}

for tool in "$@"; do
    case $tool in
    flex) need Flex "${FLEX:-$(sh "$here/locate.sh" flex)}" 2 6 ;;
    bison) need Bison "${BISON:-$(sh "$here/locate.sh" bison)}" 3 8 ;;
    python) need Python "${PYTHON:-python3}" 3 9 ;;
    cc)
        # shellcheck disable=SC2086
        if ! echo '#include <stdio.h>' | ${CC:-cc} -E -x c - >/dev/null 2>&1; then
            echo "A C compiler is missing: '${CC:-cc}' does not run, or lacks the C library's headers." >&2
            status=1
        fi
        ;;
    esac
done
[ $status -eq 0 ] || echo "'make deps' installs what is missing." >&2
exit $status
