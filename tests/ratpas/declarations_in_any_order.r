fill
writeln (rows:1, ' ', low:1, ' ', greeting, ' ', ord (best):1, ' ', table [low]:1, minus_half:5:1)
fill = { for i := low to rows table [i] := i * columns }
table = var grid
grid = alias
alias = array [low .. rows] of whole
low = -rows
rows, columns = size
whole = integer
size = 3
greeting = words
words = 'it''s { text }'
best = green
shade = (red, green)
minus_half = -half
half = 5e-1
i = var whole
(* out: 3 -3 it's { text } 1 -9 -0.5 *)
