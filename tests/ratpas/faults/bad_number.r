(* in: x1 *)
read (n) (* runtime error: expected an integer, found "x1" *)
n = var integer
