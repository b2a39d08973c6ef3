writeln (round (2147483647.5)) (* runtime error: round(2147483647.5) is outside *)
