(* flags: --passes=hidden-counters *)
for i := 1 to 3 write (i:1) (* last: 123 *)
i = var 1 .. 9
