rewrite (f)
reset (f)
get (f) (* runtime error: reading past the end *)
f = var file of real
