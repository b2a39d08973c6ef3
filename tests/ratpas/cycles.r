skip
a = b (* error: a -> b -> c -> a *)
b = -c
c = a
whole = record part = array [1 .. 2] of whole end (* error: whole -> whole *) (* note: pointer *)
x = y (* error: x -> y -> x *)
y = x
v = var x
w = var array [a .. b] of whole
list = ^record next = list end
