skip
nested = { while true if true skip } (* error: found 'if' *) (* note: one action only *)
signs = { writeln (2 * -1) } (* error: found '-' *)
nots = { writeln (not not true) } (* error: found 'not' *)
semicolon = { skip; skip } (* error: has no ';' *)
shape (a = val array [1 .. 2] of char) = { skip } (* error: found 'array' *) (* note: name of a type *)
