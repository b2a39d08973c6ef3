rewrite (store)
item.n := -2
item.x := 0.5
item.marks := [1, 200]
item.name := 'abc'
write (store, item)
item.n := 7
write (store, item, item)
reset (store)
read (store, item)
writeln (item.n:1, item.x:4:1, 200 in item.marks, item.name, store^.n:2, eof (store))
get (store)
get (store)
writeln (eof (store))
entry = record n = integer x = real marks = set of 0 .. 255 name = array [1 .. 3] of char end
store = var file of entry
item = var entry
(* out: -2 0.5 trueabc 7false *)
(* out:  true *)
