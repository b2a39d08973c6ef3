writeln (1e308 * ten:5, -1e308 * ten:5:1)
rewrite (input) (* runtime error: input cannot be rewritten *)
ten : real = 10
(* out:  +Inf -Inf *)
