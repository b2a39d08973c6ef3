read (i, c, x)
writeln (i:1, c, x:5:1, input^, eoln)
readln
readln (word)
read (rest, c)
writeln (word, '|', rest, '|', c, '|', eof)
i = var 0 .. 99
c = var char
x = var real
word, rest = var array [1 .. 3] of char
(* in:  12, 2.5e1x ignored *)
(* in: abcdef *)
(* in: z *)
(* out: 12, 25.0xfalse *)
(* out: abc|z  | | true *)
