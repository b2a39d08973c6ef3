a := 'same' b := 'same'
writeln (a = b, a < b, a = 'same')
b [290] := '!'
writeln (a = b, a < b, a >= b, 'same' <> b)
c [2] := 'x' d [2] := 'y'
writeln (c < d, c = d)
a, b = var array [1 .. 300] of char
c, d = var array [1 .. 3] of char
(* out:  truefalse true *)
(* out: false truefalse true *)
(* out:  truefalse *)
