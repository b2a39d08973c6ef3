reset (absent) (* runtime error: cannot open the file 'absent' *)
absent = var text
