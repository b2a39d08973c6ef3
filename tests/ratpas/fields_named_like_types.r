new (first)
first^.date.day := 3
first^.integer := first^.date.day + 1
first^.top := 2
bump (first^.top)
writeln (first^.integer:1, first^.top:2)

bump (n = var small) = { n := n + 1 }
date = record day = 1 .. 31 end
top = 9
small = 0 .. top
entry = record date = date  integer = integer  top = small  rest = 1 .. top end
first = var ^entry
(* out: 4 3 *)
