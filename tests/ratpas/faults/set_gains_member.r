n := 10
digits := digits + [n] - [n]
digits := [1] + [n] + digits (* runtime error: the set member 10 is outside 0..9 *)
n = var integer
digits = var set of 0 .. 9
