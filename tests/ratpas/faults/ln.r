writeln (ln (0)) (* runtime error: ln needs a number above 0, not 0 *)
