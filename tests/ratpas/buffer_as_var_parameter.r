(* in: ab *)
(* in: c *)
show (input^)
letter := 'z'
relay (letter)
rewrite (numbers) write (numbers, 4, 5) reset (numbers)
step (numbers^)
writeln (ord (input^):3)

show (c = var char) = { relay (c) get (input) relay (c) get (input) relay (c) get (input) relay (c) get (input) }
relay (d = var char) = { write ('[', d, ']') }
step (n = var integer) = { write (n:2) get (numbers) write (n:2) }
letter = var char
numbers = var file of integer
(* out: [a][b][ ][c][z] 4 5 32 *)
