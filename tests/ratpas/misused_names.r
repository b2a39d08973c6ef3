new (* error: argument *)
pack (n) (* error: 3 arguments *)
writeln (1 in n) (* error: a set *)
n := writeln (* error: gives no value *)
limit := 1 (* error: a variable *)
choose
choose = { switch n case n skip } (* error: constant *)
n = var integer
limit = 3
