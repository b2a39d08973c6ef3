for small := 2 to 4 skip (* runtime error: the value 4 is outside 1..3 *)
small = var 1 .. 3
