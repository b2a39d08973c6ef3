name := 'ab'
word := name
one := 'x'
show ('q')
writeln ('[', name, '][', word:7, '][', word:1, '][', '', one, ']')
writeln (name = 'ab', name < 'ac', word >= name, 'ab' = 'ab ', 'b' > 'ab', one = 'x', name [3] = ' ')
show (a = val alfa) = { writeln (a, '|') }
name = var packed array [1 .. 4] of char
word = var array [1 .. 4] of char
one = var array [1 .. 1] of char
(* out: q         | *)
(* out: [ab  ][   ab  ][a][x] *)
(* out:  true true true true true true true *)
