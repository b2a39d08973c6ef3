writeln (f)
f : integer = { if false f := 1 } (* runtime error: 'f' ended without a result *)
