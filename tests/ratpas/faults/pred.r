writeln (pred (-maxint - 1)) (* runtime error: pred is out of range *)
