(* A large value parameter is a copy, even where none needs to be made. *)
data [1] := 1
writeln (first (data):2, changes_global (data):2, changes_own (data):2, data [1]:2)
(* out:  1 1 9 2 *)
writeln (changes_other (data, data):2, sum (data, changes_global (data)):2, data [1]:2)
(* out:  2 6 4 *)
new (cell)  cell^ [1] := 5
writeln (disposes (cell^):2, by_inner (data):2, data [1]:2)
(* out:  5 7 4 *)

first (v = val row) : integer = { return v [1] }
changes_global (v = val row) : integer = { data [1] := data [1] + 1  return first (v) }
changes_own (v = val row) : integer = { v [1] := 9  return v [1] }
changes_other (v = val row, w = var row) : integer = { w [1] := 3  return v [1] }
sum (v = val row, n = val integer) : integer = { return v [1] + n }
disposes (v = val row) : integer = { dispose (cell)  new (cell)  return v [1] }
by_inner (v = val row) : integer = { poke  return v [1]  poke = { v [1] := 7 } }
row = array [1 .. 100] of integer
data = var row
cell = var ^row
