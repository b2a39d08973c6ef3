n := 4
small := n (* runtime error: the value 4 is outside 1..3 *)
n = var integer
small = var 1 .. 3
