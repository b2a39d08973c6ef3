new (p)
p^.count := 1
outer (p^.count)

outer (n = var integer) = { inner (n) }
inner (m = var integer) = {
  writeln (m:1) (* out: 1 *)
  dispose (p)
  new (q)
  m := 2 } (* runtime error: the variable that 'm' stands for has been disposed of *)
cell = record count = integer end
p, q = var ^cell
