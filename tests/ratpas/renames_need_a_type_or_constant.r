skip
a = v (* error: 'v' is a variable, not a constant *)
b = p (* error: 'p' is a procedure, not a constant *)
c = nowhere (* error: not declared *)
d = -flag (* error: must be a number *)
v = var integer
p = { skip }
flag = true
