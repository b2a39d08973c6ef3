(* Ratpas variant records: an interpreter of expression trees. *)
read (rounds)
seed := 42
formula := build (12)
all_rounds
writeln (total:1)

all_rounds = { for x := 1 to rounds total := (total + value (formula)) mod 1000003 }
build (depth = val integer) : tree = {
  new (t)
  fill
  return t
  fill = { if depth = 0 leaf else branch }
  leaf = { if random (2) = 0 t^.kind := variable else constant }
  constant = { t^.kind := number t^.amount := random (100) }
  branch = { choose t^.left := build (depth - 1) t^.right := build (depth - 1) }
  choose = {
    switch random (3)
    case 0 t^.kind := sum
    case 1 t^.kind := product
    default t^.kind := larger
  }
  t = var tree
}
value (t = val tree) : integer = {
  switch t^.kind
  case number return t^.amount
  case variable return x
  case sum return value (t^.left) + value (t^.right)
  case product return value (t^.left) mod 1009 * (value (t^.right) mod 1009)
  case larger return max (value (t^.left), value (t^.right))
}
max (a, b = val integer) : integer = { if a > b return a else return b }
random (limit = val integer) : integer = {
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773)
  wrap
  return seed mod limit
  wrap = { if seed < 0 seed := seed + 2147483647 }
}
form = (number, variable, sum, product, larger)
tree = ^record
  switch kind = form
  case number amount = integer
  case sum, product, larger left, right = tree
end
formula = var tree
rounds, x, seed, total = var integer
