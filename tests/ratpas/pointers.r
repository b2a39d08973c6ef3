push (1)
push (2)
second := top^.next
writeln (top^.n:1, second^.n:2, second = top^.next, second <> top, second^.next = nil)
dispose (top)
new (top)
writeln (top^.n:1, top^.next = nil)
push (n = val integer) = { new (fresh) fresh^.n := n fresh^.next := top top := fresh fresh = var ^node }
node = record n = 1 .. 5 next = ^node end
top, second = var ^node
(* out: 2 1 true true true *)
(* out: 1 true *)
