(* flags: --passes=share-arguments *)
data [1] := 7
show (data) (* out: 7 *)
show (given = val row) = { writeln (given [1]:1) }
row = array [1 .. 100] of integer
data = var row
