(* Ratpas text, a character at a time: input to a disk file, and that to the output. *)
rewrite (scratch)
save_lines
reset (scratch)
show_lines
writeln (words:1)

save_lines = { while not eof save_line }
save_line = { save_characters readln writeln (scratch) }
save_characters = { while not eoln save_character }
save_character = { read (c) shift write (scratch, c) }
shift = { if (c >= 'a') and (c <= 'z') c := chr (ord (c) - 32) }
show_lines = { while not eof (scratch) show_line }
show_line = { show_characters readln (scratch) writeln }
show_characters = { while not eoln (scratch) show_character }
show_character = { read (scratch, c) count write (c) }
count = { if c = ' ' words := words + 1 }
scratch = var text
c = var char
words = var integer
