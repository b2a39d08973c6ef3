writeln (abs ('a'), odd (1.0), ord (1.5), sqrt (1, 2)) (* error: a number *) (* error: integer *) (* error: ordinal *) (* error: takes 1 *)
writeln (hue) (* error: a number, a character, a boolean or a string *)
writeln (1:2:3) (* error: a value with decimals must be real *)
read (flag) (* error: a number, a character or a string *)
read (3) (* error: must be a variable *)
write (* error: at least 1 argument *)
readln (numbers) (* error: must be a text file *)
write (numbers, 'a') (* error: must be integer *)
reset (flag) (* error: must be a file *)
new (flag) (* error: must be a pointer *)
pack (flag, 1, flag) (* error: must be an array *)
hue = var (red, green)
flag = var boolean
numbers = var file of integer
