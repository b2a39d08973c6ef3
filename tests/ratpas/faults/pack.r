pack (loose, 3, tight) (* runtime error: indices 3..4 are outside 1..3 *)
loose = var array [1 .. 3] of real
tight = var array [1 .. 2] of real
