x := y
new (x) new (x^) new (x^^)
writeln (x = y, x^^^ = nil)
a = ^^a
x = var ^a
y = var a
(* out: false true *)
