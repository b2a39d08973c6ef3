n := 0
take (n) (* runtime error: the value 0 is outside 1..3 *)
n = var integer
take (s = val small) = { skip }
small = 1 .. 3
