up (2, 4)
up (5, 1)
up (maxint, maxint)
letters
narrow (1, 3)
narrow (2, 0)
narrow (9, 2)
others
up (a, b = val integer) = { count writeln ('/', i:1) count = { for i := a to b write (i:1) } }
letters = { count writeln ('/', c) count = { for c := 'c' downto 'a' write (c) } }
narrow (a, b = val integer) = { count writeln ('/', s:1) count = { for s := a to b write (s:1) } }
others = { grow shrink writeln (i:1)
  grow = { repeat i := i div 1000 until true }
  shrink = { while i > 9 and halve > 0 skip }
  halve : integer = { i := i div 2 return i }
}
i = var integer
c = var char
s = var 1 .. 3
(* out: 234/4 *)
(* out: /1 *)
(* out: 2147483647/2147483647 *)
(* out: cba/a *)
(* out: 123/3 *)
(* out: /2 *)
(* out: /2 *)
(* out: 8 *)
