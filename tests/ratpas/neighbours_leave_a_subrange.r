digit := 9
letter := 'a'
shade := green
byte := 255
writeln (succ (digit):1, pred (letter), ord (succ (shade)):2, succ (byte):4, sqr (byte):6)
byte := 0
writeln (pred (byte):1, (byte + 100 * 200 - 30000) div 7:6, (wide * wide * 2 - byte - 90000):7)
digit = var 0 .. 9
byte = var 0 .. 255
letter = var 'a' .. 'z'
shade = var red .. green
colour = (red, green, blue)
wide = 200
(* out: 10` 2 256 65025 *)
(* out: -1 -1428 -10000 *)
