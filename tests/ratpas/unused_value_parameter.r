(* The copy of the array is left out, and nothing else mentions the parameter. *)
count (row)
writeln  (* out:  1 2 3 *)
row = var line
line = array [1 .. 50] of integer
count (ignored = val line) = {
  for digit := 1 to 3 write (digit:2)
  digit = var 1 .. 9
}
