skip
two_loops = {
  while true skip
  repeat skip until true (* error: cannot follow a loop or a conditional *)
}
mixed = {
  skip
  if true skip (* error: cannot follow an action *)
}
late = {
  skip
  n = 1
  skip (* error: comes before its declarations *)
}
empty = { } (* error: has no statement *)
pascal = { if true then skip } (* error: has no 'then' *) (* note: leave it out *)
a, b = { skip } (* error: only one name *)
g = { p (n = val integer) } (* error: stands in a call *)
f (n : integer) : integer = n (* error: how a parameter is declared *) (* note: 'n = val integer' *)
