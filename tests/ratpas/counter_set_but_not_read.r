(* The body reads the hidden counter, and C must not warn that the loop's variable is only set. *)
count
writeln  (* out:  1 2 3 *)
count = {
  for digit := 1 to 3 write (digit:2)
  digit = var 1 .. 9
}
