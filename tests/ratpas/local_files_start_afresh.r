for round := 1 to 3 visit

visit = { keep (round) dirty if_last  if_last = { if round = 3 writeln } }
dirty = { for i := 1 to 900 junk [i] := -1  junk = var array [1 .. 900] of integer  i = var integer }
keep (n = val integer) = {
  rewrite (digits) reset (digits) write (eof (digits))
  rewrite (digits) write (digits, n, n + 1) reset (digits)
  read (digits, k) write (k:2, digits^:2)
  rewrite (shelf.notes ['}']) write (shelf.notes ['}'], n:1) reset (shelf.notes ['}'])
  read (shelf.notes ['}'], c, d) write (c, ord (d):3, eof (shelf.notes ['}']))
  digits = var file of 1 .. 10
  shelf = var record notes = array ['{' .. '}'] of text end
  k = var integer
  c, d = var char }
round = var integer
(* out:  true 1 21 32 true true 2 32 32 true true 3 43 32 true *)
