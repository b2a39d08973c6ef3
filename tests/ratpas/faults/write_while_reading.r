writeln (input) (* runtime error: open for reading *)
