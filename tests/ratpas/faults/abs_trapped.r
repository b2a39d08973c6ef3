(* flags: --trap-overflow *)
writeln (abs (-maxint - 1)) (* runtime error: integer overflow *)
