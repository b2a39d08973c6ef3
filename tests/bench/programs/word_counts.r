(* Ratpas strings, as the keys of a hash table. *)
read (n)
seed := 42
count_all
writeln (different:1, ' ', most:1)

count_all = { for i := 1 to n count_one }
count_one = { make_word tally (current) }
make_word = {
  current := ' '
  spell
  spell = { for k := 1 to 2 + random (4) current [k] := chr (ord ('a') + random (7)) }
  k = var integer
}
hash (w = val word) : integer = {
  mix
  return h
  mix = { for k := 1 to length h := (h * 31 + ord (w [k])) mod size }
  h, k = var integer
}
tally (w = val word) = {
  slot := hash (w)
  probe
  claim
  table [slot].count := table [slot].count + 1
  note
  probe = { while (table [slot].count > 0) and (table [slot].key <> w) slot := (slot + 1) mod size }
  claim = { if table [slot].count = 0 enter }
  enter = { table [slot].key := w different := different + 1 }
  note = { if table [slot].count > most most := table [slot].count }
  slot = var integer
}
random (limit = val integer) : integer = {
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773)
  wrap
  return seed mod limit
  wrap = { if seed < 0 seed := seed + 2147483647 }
}
length = 12
size = 65521
word = array [1 .. length] of char
entry = record key = word count = integer end
table = var array [0 .. size] of entry
current = var word
n, i, seed, different, most = var integer
