new (p)
dispose (p)
dispose (p) (* runtime error: has been disposed of *)
p = var ^integer
