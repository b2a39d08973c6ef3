(* Ratpas reals, in fields with a fixed number of decimals. *)
read (n)
rows
rows = { for i := 1 to n writeln (i:8, i / 7:14:4, i * 0.37:12:2) }
n, i = var integer
