n := 1.5 (* error: must be integer *)
n := c (* error: must be integer, but this is char *)
a := b (* error: must be *) (* note: look alike *)
word := 'too long' (* error: must be *) (* note: room for 3 *)
f := f (* error: cannot be assigned *)
change (n + 1) (* error: must be a variable *)
change (small) (* error: passed by reference, must be integer *)
writeln (a = a) (* error: cannot compare *)
writeln ([1] < [2]) (* error: cannot compare *)
writeln (c in [1]) (* error: cannot relate *)
writeln ([1, 'a'] = [1.0]) (* error: like the first *) (* error: ordinal type *)
writeln (n^, p.x) (* error: not a pointer or a file *) (* error: not a record *) (* note: 'p^' *)
one (* error: its result must be used *)
change (n:2) (* error: a field width belongs only *)
change (i = var integer) = { return 1 } (* error: can only stand in a function *)
one : integer = 1
n = var integer
c = var char
small = var 1 .. 2
a = var array [1 .. 2] of integer
b = var array [1 .. 2] of integer
word = var array [1 .. 3] of char
f = var text
p = var ^record x = real end
