(* Large value parameters in Ratpas: one is only read, and one is changed. *)
read (rounds)
seed := 42
fill
all_rounds
writeln (total:1)

fill = { for i := 1 to size data [i] := random (1000) }
all_rounds = { for r := 1 to rounds one_round }
one_round = {
  data [1 + random (size)] := random (1000)
  total := (total + window (data, 1 + random (size - 20)) + folded (data)) mod 1000003
}
window (v = val vector, start = val integer) : integer = {
  add
  return sum
  add = { for k := start to start + 19 sum := sum + v [k] }
  k, sum = var integer
}
folded (v = val vector) : integer = {
  fold
  return v [1]
  fold = { for k := 1 to 50 v [51 - k] := v [52 - k] + v [size - k] }
  k = var integer
}
random (limit = val integer) : integer = {
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773)
  wrap
  return seed mod limit
  wrap = { if seed < 0 seed := seed + 2147483647 }
}
size = 1000
vector = array [1 .. size] of integer
data = var vector
rounds, r, i, seed, total = var integer
