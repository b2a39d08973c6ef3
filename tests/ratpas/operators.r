writeln (-7 div 2:3, (-7) mod 2:3, 7 mod (-2):3, 2 + 3 * 4:3, 7 / 2:4:1, 1e2:6:1, 2 - (3 - 4):2)
writeln (not 1 > 2 and 2 > 3, 1 < 2 or 2 < 1 and 3 < 2, false < true, 'a' < 'b')
writeln (zero <> 0 and 1 div zero > 0, zero = 0 or 1 div zero > 0, nil = nil)
zero = var integer
(* out:  -3 -1  1 14 3.5 100.0 3 *)
(* out: false true true true *)
(* out: false true true *)
