n := 256
writeln (1 in [0 .. n]) (* runtime error: the set member 256 is outside 0..255 *)
n = var integer
