writeln (f) (* runtime error: this file is not open *)
f = var text
