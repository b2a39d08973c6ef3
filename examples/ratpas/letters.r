(* Lists the letters that a sentence does not use.
   Shows: sets, and reading a line character by character. *)
unused := ['a' .. 'z']
read_sentence
write ('missing:')
list_unused
writeln

read_sentence = { while not eoln cross_off }
cross_off = { read (c) unused := unused - [c] }
list_unused = { for c := 'a' to 'z' list_one }
list_one = { if c in unused write (c:2) }
unused = var set of char
c = var char

(* in: the quick brown fox naps over the lazy cat *)
(* out: missing: d g j m *)
