n := 3
s := [n, n * n, n + 1 .. n + 2, 0 .. 1]
writeln (s = [0, 1, 3, 4, 5, 9], [n, 1 .. n] * s = [1, 3], 4 in [n, n .. 5])
s = var set of 0 .. 9
n = var integer
(* out:  true true true *)
