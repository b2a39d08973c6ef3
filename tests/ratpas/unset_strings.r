same := early = 'ab' (* warning: 'early' is used as a string before it is set *)
same := early = 'cd'
early := 'ab'
fill (given)
card.age := 3
same := card.town = given (* warning: 'card.town' is used as a string *) (* note: blanks *)
spelt [1] := 'x'
copy := spelt
list
writeln (previous <> given) (* out:  true *)
fill (target = var word) = { target := 'ef' }
list = { for round := 1 to 2 step }
step = { recall  previous := copy  compare (given) }
recall = { if round > 1 same := (previous = early) or (never = early) } (* warning: 'never' is used *)
compare (other = val word) = { same := other = local  local := other (* warning: 'local' is used *)
  local = var word }
word = array [1 .. 2] of char
early, given, spelt, copy, previous, never = var word
card = var record age = integer town = word end
round = var integer
same = var boolean
