d := 3
c := 'a'
writeln (abs (d + d):3, abs (d * d - (d + d) * d):3, abs (ord (c) + d):4, abs (2 * d):2, abs (n - d):2)
writeln (d * d - (d + d) * d:3, (d + d) div (-2):3, d * d > -1, -(d + d):3, d * d - (d + d) * d < 0)
writeln ((d * d - (d + d) * d) / 2:5:1, sqr (d * d - (d + d) * d):3, (d * d - d * d * d) div d:3)
writeln (d * 2 - d * 3:3, d * 200 - d * 300:5, sqr (d) - sqr (d + 1):3, pred (d) * 2 - sqr (d) * 2:4)
d = var 0 .. 9
c = var char
n = var integer
(* out:   6  9 100 6 3 *)
(* out:  -9 -3 true -6 true *)
(* out:  -4.5 81 -6 *)
(* out:  -3 -300 -7 -14 *)
