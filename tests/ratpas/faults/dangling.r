new (p)
q := p
dispose (p)
new (p)
q^ := 1 (* runtime error: has been disposed of *)
p, q = var ^integer
