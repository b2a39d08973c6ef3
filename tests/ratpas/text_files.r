copy
copy
copy = {
  rewrite (notes)
  writeln (notes, 1:2, 2:2)
  notes^ := '3'
  put (notes)
  writeln (notes)
  reset (notes)
  readln (notes, a, b)
  writeln (a + b:1, notes^, eof (notes))
  get (notes)
  writeln (eoln (notes))
  notes = var text
  a, b = var integer
}
(* out: 33false *)
(* out:  true *)
(* out: 33false *)
(* out:  true *)
