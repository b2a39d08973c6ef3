p^ := 1 (* runtime error: this pointer is nil *)
p = var ^integer
