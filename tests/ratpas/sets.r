n := 4
s := [1, n .. n + 2, 9 .. 8]
t := s * [5 .. 9] + [0] - [6]
writeln (5 in t, 6 in t, 0 in t, n * 100 in s, -n in s, t = [0, 5], [] <= t, s >= [n], s <> s)
writeln (blue in [red .. blue] - [green], 'z' in ['a' .. 'y'])
s, t = var set of 0 .. 9
n = var integer
colour = (red, green, blue)
(* out:  truefalse truefalsefalse true true truefalse *)
(* out:  truefalse *)
