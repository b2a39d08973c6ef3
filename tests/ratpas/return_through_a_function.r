writeln (outer)
outer : integer = {
  return inner
  inner : integer = { leave return 1 } (* error: 'leave', which returns from the outer function *)
  leave = { return 2 }
}
