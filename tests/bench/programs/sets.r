(* Ratpas sets: queens with a word for each direction, and classes of characters. *)
read (n)
place (1, [], [], [])
classify
writeln (solutions:1, ' ', letters:1, ' ', vowels:1)

place (row = val integer, columns, rising, falling = val lines) = {
  if row > n solutions := solutions + 1 else try_columns
  try_columns = { for c := 1 to n try }
  try = {
    if not (c in columns) and not (row + c in rising) and not (row - c + n in falling)
      place (row + 1, columns + [c], rising + [row + c], falling + [row - c + n])
  }
  c = var integer
}
classify = { for i := 1 to n * 2000000 look (chr (32 + i mod 95)) }
look (c = val char) = {
  count_letter
  count_vowel
  count_letter = { if c in ['a' .. 'z', 'A' .. 'Z'] letters := letters + 1 }
  count_vowel = { if c in ['a', 'e', 'i', 'o', 'u'] vowels := vowels + 1 }
}
lines = set of 0 .. 31
n, i, solutions, letters, vowels = var integer
