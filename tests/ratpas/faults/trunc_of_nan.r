x := 1e308
x := x * 10
writeln (trunc (x - x)) (* runtime error: nan *)
x = var real
