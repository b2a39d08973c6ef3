if false faults else writeln ('fine')
faults = {
  small := 3 (* warning: 3 is outside 1 .. 2 *)
  row [0] := 1 div 0 (* warning: index 0 is outside *) (* warning: divisor is zero *)
  writeln (chr (300), succ (true), 1 in [300])
}
small = var 1 .. 2
row = var array [1 .. 2] of integer
(* out: fine *)
