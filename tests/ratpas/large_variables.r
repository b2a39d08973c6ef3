(* needs: scale *)
global [7] := 1
spoil (global)
spoil (global)
writeln (global [7]:1)

spoil (copy = val table) = {
  write (local [3000000]:1, copy [7]:2, ' ')
  copy [7] := 5
  local := copy
  local [3000000] := 9
  inner
  inner = { write (local [7]:1, ' ') }
  local = var table }
table = array [1 .. 3000000] of integer
global = var table
(* out: 0 1 5 0 1 5 1 *)
