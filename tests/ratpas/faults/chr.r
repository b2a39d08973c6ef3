writeln (chr (-1)) (* runtime error: the value -1 is outside 0..255 *)
