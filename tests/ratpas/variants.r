s.kind := curved
s.radius := 2
s.kind := angular
s.side := 3
new (p, angular, true)
writeln (s.side:1, ' ', s.radius:3:1, ' ', p^.sides:1)
dispose (p, angular, true)
form = (none, curved, angular)
shape = record
  switch kind = form
  case none
  case curved radius = real
  case angular
    sides = 3 .. 12
    switch boolean
    case true side = integer
    case false width, height = integer
end
s = var shape
p = var ^shape
(* out: 3 2.0 3 *)
