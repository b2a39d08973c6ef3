writeln (abs (-3):2, abs (-1.5):4:1, sqr (-3):2, sqr (1.5):5:2, odd (-3), ord ('A'):3, chr (66))
writeln (succ ('a'), pred (10):2, ord (succ (false)):2, trunc (-1.9):3, round (2.5):2, round (-0.5):3)
writeln (sin (1):7:4, cos (1):7:4, arctan (1):7:4, exp (1):7:4, ln (2):7:4, sqrt (2):7:4, maxint)
loose [5] := 'p'
loose [6] := 'q'
pack (loose, 5, tight)
unpack (tight, loose, 0)
writeln (tight, loose [1])
loose = var array [0 .. 6] of char
tight = var packed array [1 .. 2] of char
(* out:  3 1.5 9 2.25 true 65B *)
(* out: b 9 1 -1 3 -1 *)
(* out:  0.8415 0.5403 0.7854 2.7183 0.6931 1.4142 2147483647 *)
(* out: pqq *)
