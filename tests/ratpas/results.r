writeln (early (1):2, early (0):2, named:2, simple (4):4:1, first_square (20):2)
early (n = val integer) : integer = { if n > 0 return 1 else return 2 }
named : integer = { named := 1 set_it set_it = { named := 3 } }
simple (x = val real) : real = x / 8
first_square (above = val integer) : integer = {
  search
  return 0
  search = { for k := 1 to 100 try }
  try = { if sqr (k) > above return k }
  k = var integer
}
(* out:  1 2 3 0.5 5 *)
