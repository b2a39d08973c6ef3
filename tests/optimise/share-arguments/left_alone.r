(* flags: --passes=share-arguments *)
(* The procedure changes the argument, and its parameter must keep the old value. *)
data [1] := 7
show (data) (* out: 7 *)
show (given = val row) = { data [1] := 8  writeln (given [1]:1) }
row = array [1 .. 100] of integer
data = var row
