writeln (sqrt (-1)) (* runtime error: sqrt needs a number of 0 or more, not -1 *)
