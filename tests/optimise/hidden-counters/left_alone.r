(* flags: --passes=hidden-counters *)
(* The body changes the variable, but not the counter. *)
for i := 1 to 3 step (i) (* last: 246 *)
step (n = val integer) = { i := 2 * n  write (i:1) }
i = var integer
