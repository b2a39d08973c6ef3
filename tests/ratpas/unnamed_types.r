new (count)
count^ := 7
flags [true] := 2
name := 'ab'
other := green shade := other nothing := none
fill
writeln (count^:1, flags [true]:2, flags [false]:2, name, '|', ord (shade):1, _1st:2)
fill = { _1st := twice }
twice : integer = { Twice := 4 return Twice * 2 Twice = var integer }
count = var ^integer
flags = var array [false .. true] of 1 .. 5
name = var alfa
shade = var green .. blue
other = var (red, green, blue)
nothing, none = var record end
_1st = var integer
(* out: 7 2 1ab        |1 8 *)
