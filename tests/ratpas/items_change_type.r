rewrite (numbers)
write (numbers, 3, 4)
reset (numbers)
read (numbers, ratio, digit)
reset (input)
rewrite (output)
writeln (ratio / 2:3:1, digit:2)
pack_them
pack_them = { loose [2] := 'b' loose [3] := 'c' pack (loose, second, tight) writeln (tight) }
second : integer = 2
numbers = var file of integer
ratio = var real
digit = var 0 .. 9
loose = var array [1 .. 3] of char
tight = var packed array [1 .. 2] of char
(* out: 1.5 4 *)
(* out: bc *)
