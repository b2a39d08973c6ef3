ask (size) (* in: 4 *)
grow (size)
rank (size, size)
halve (size) (* out: 0 *)
writeln (size:1) (* out: 1 *)
rank (low, high = val integer) = { if low > high turn
  turn = { low := high } } (* warning: 'low' is a copy *)
halve (rest = val integer) = { shrink writeln (rest:1)
  shrink = { while rest > 0 step }
  step = { rest := rest div 2 } }
ask (answer = val integer) = { read (answer) } (* warning: change is lost *) (* note: 'var' in place of 'val' *)
grow (answer = var integer) = { answer := answer + 1 }
size = var integer
