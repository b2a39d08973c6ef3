#!/bin/sh
# Writes NAME.tar.gz: the project, and Flex's and Bison's output. usage: dist.sh NAME GENERATED
set -eu
name=$1
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

mkdir "$stage/$name"
cp -R Makefile README.md lexer.l parser.y .ci .clang-format .clang-tidy docs examples runtime src tests "$stage/$name"
cp -R "$2" "$stage/$name/generated"
find "$stage" -name __pycache__ -prune -exec rm -rf {} +
# With one time for everything, make finds no generated file out of date.
touch "$stage/now"
find "$stage/$name" -exec touch -r "$stage/now" {} +
(cd "$stage" && tar cf "$name.tar" "$name" && gzip -9 "$name.tar")
mv "$stage/$name.tar.gz" .
echo "$name.tar.gz"
