tell (i = 5)
tell (i = 0)
both (i, i)
tell (fact = val Boolean) = { writeln (fact) }
both (a = val integer, b = var integer) = { writeln (a = b) }
i = var integer
(* out: false *)
(* out:  true *)
(* out:  true *)
