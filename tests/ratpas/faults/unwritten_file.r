reset (f [true]) (* runtime error: has never been written *)
f = var array [boolean] of text
