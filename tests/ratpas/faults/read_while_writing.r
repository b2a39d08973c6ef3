rewrite (f)
readln (f) (* runtime error: open for writing *)
f = var text
