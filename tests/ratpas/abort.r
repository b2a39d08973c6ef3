write ('last words')
stop
writeln ('never')
stop = { abort }
(* last: last words *)
(* status: 1 *)
