(* in: a *)
readln
read (c) (* runtime error: reading past the end *)
c = var char
