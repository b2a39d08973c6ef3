begin := 1
Total := 2
total := 3
to_tal := 4
_ := 5
write_ := 6
r.type := 7
r.Type := 8
Integer := 'i'
hide (9)
writeln (begin:1, Total:1, total:1, to_tal:1, _:1, write_:1, r.type:1, r.Type:1, Integer, chr:1)
hide (whole = val whole) = { write (whole + TOTAL:1, ' ') TOTAL = 10 }
begin, Total, total, to_tal, _, write_ = var whole
whole = integer
Integer = var char
chr = 0
r = var record type, Type = integer end
(* out: 19 12345678i0 *)
