writeln (spot)             (* error: argument 1 *) (* note: as in 'spot.across' *)
count := link              (* error: must be integer *) (* note: as in 'link^.across' *)
row [1, 2] := 0            (* error: 'row [1]' is integer *) (* note: one index too many *)
yes := key = 'y' or 'Y'    (* error: must be boolean *) (* note: (key = 'y') or (key = 'Y') *)
place = record across = integer end
spot = var place
link = var ^place
row = var array [1 .. 3] of integer
count = var integer
key = var char
yes = var boolean
