a.cells [2, 'y'] := 5
b := a
change (a, b)
writeln (a.cells [2]['y']:1, b.cells [2, 'y']:2, a.level:2, a.cells [1, 'x']:2, big [9999]:2)
change (own = val box, shared = var box) = {
  own.cells [2, 'y'] := 0 (* warning: change is lost *)
  shared.cells [2, 'y'] := shared.cells [2, 'y'] + 1
  big [9999] := 7
  spoil (big)
}
spoil (copy = val many) = { big [1] := 1 copy [9999] := copy [1] write (copy [9999]:1) }
box = record level = 3 .. 9 cells = array [1 .. 2, 'x' .. 'y'] of integer end
many = packed array [1 .. 9999] of integer
a, b = var box
big = var many
(* out: 05 6 3 0 7 *)
