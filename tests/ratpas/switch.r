for i := -1 to 3 all
all = { number letter truth writeln }
number = { switch i case -1, two write ('a') case 0 skip default write ('b') }
letter = { switch chr (i + ord ('b')) case 'a', 'e' write ('v') }
truth = { switch odd (i) case true write ('o') case false write ('e') }
two = 2
i = var integer
(* out: avo *)
(* out: e *)
(* out: bo *)
(* out: ae *)
(* out: bvo *)
