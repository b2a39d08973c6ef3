(* Ratpas: Floyd and Warshall's algorithm, with a procedure for each loop. *)
read (rounds)
all_rounds
writeln (total:1)

all_rounds = { for r := 1 to rounds round }
round = { fill solve total := total + distance [1, size] }
fill = {
  for i := 1 to size fill_row
  fill_row = { for j := 1 to size distance [i, j] := 1 + (i * 7919 + j * j * r) mod 1000 }
  i, j = var integer
}
solve = {
  for k := 1 to size by_way_of (k)
  by_way_of (k = val integer) = { for i := 1 to size improve_row (i, k) i = var integer }
  improve_row (i, k = val integer) = {
    for j := 1 to size improve
    improve = {
      if distance [i, k] + distance [k, j] < distance [i, j]
        distance [i, j] := distance [i, k] + distance [k, j]
    }
    j = var integer
  }
  k = var integer
}
size = 300
distance = var array [1 .. size, 1 .. size] of integer
rounds, r, total = var integer
