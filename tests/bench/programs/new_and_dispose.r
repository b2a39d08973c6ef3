(* Ratpas pointers: search trees that are built, searched and disposed of. *)
read (rounds)
seed := 42
all_rounds
writeln (total:1)

all_rounds = { for r := 1 to rounds one_round }
one_round = { grow search release (root) root := nil }
grow = { for i := 1 to 20000 insert (root, random (100000)) }
search = { for i := 1 to 20000 total := total + ord (has (random (100000))) }
insert (t = var tree, key = val integer) = {
  if t = nil plant else descend
  plant = { new (t) t^.key := key t^.left := nil t^.right := nil }
  descend = { if key < t^.key insert (t^.left, key) else insert (t^.right, key) }
}
has (key = val integer) : boolean = {
  t := root
  walk
  return t <> nil
  walk = { while (t <> nil) and (t^.key <> key) step }
  step = { if key < t^.key t := t^.left else t := t^.right }
  t = var tree
}
release (t = val tree) = {
  if t <> nil both
  both = { release (t^.left) release (t^.right) dispose (t) }
}
random (limit = val integer) : integer = {
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773)
  wrap
  return seed mod limit
  wrap = { if seed < 0 seed := seed + 2147483647 }
}
tree = ^record key = integer left, right = tree end
root = var tree
rounds, r, i, seed, total = var integer
