(* In a temporary file, a carriage return ends no line unless a line feed follows it. *)
(* needs: c *)
copy
copy = {
  rewrite (f)  writeln (f, 'a', chr (13), 'b', chr (13))  reset (f)
  read (f, first, second, third)
  writeln (first, ord (second):3, third, eoln (f):5)  (* out: a 13b true *)
  f = var text
  first, second, third = var char
}
