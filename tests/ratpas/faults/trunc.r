writeln (trunc (3e9)) (* runtime error: trunc(3000000000) is outside *)
