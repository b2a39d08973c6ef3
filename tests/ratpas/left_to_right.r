x := 1
writeln (x + bump:1, ' ', bump - x:1, ' ', x:1, ' ', bump:x div 11)
three (x, bump, x)
i := 1
row [i] := move
writeln (row [1]:1, row [2]:1, row [move] + i:1)
bump : integer = { x := x + 10 return x }
move : integer = { i := 3 - i return i }
three (a, b, c = val integer) = { writeln (a:3, b:3, c:3) }
x, i = var integer
row = var array [1 .. 2] of integer
(* out: 12 0 21 31 *)
(* out:  31 41 41 *)
(* out: 203 *)
