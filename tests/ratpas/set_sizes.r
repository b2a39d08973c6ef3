(* Sets of 32, 64 and 256 bits meet one another. *)
small := [0, 31]  middle := small + [32, 63]  large := middle + [64, 200]
writeln (small <= middle, large >= middle, middle = large, large - [64 .. 255] = middle)
(* out:  true truefalse true *)
i := 64
writeln (i in small, i in middle, i in large, i - 65 in small, i * 4 + 200 in large)
(* out: falsefalse truefalsefalse *)
small := large * [i - 40 .. i - 33] + [i div 2 - 2]
middle := [1 .. i * 2] - [3 .. 255]
writeln (small = [30, 31], middle = [1, 2], [i] <= small, small - [i] = small)
(* out:  true truefalse true *)
large := large - [i]  large := large + [i + 1]
writeln (i in large, 65 in large, 'q' in ['a' .. 'f', 'q'], i in [1, 3, 5, 7, 64, 130], 63 in [1, 3, 5, 63])
(* out: false true true true true *)
small := middle + [i - 33]
small := small + [i - 32]  (* runtime error: the set member 32 is outside 0..31 *)

small = var set of 0 .. 31
middle = var set of 0 .. 63
large = var set of 0 .. 200
i = var integer
