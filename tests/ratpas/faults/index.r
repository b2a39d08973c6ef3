n := -3
row [n] := 1 (* runtime error: index -3 is outside -2..2 *)
n = var integer
row = var array [-2 .. 2] of real
