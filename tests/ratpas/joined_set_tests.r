few := [0, 5, 31]
more := [5, 63]
try (0, 63) (* out: TTFF *)
try (5, 0) (* out: FTFT *)
try (32, 5) (* out: FTFT *)
try (64, 69) (* out: FFTT *)
try (-59, -1) (* out: FFTT *)

try (a, b = val integer) = {
  show ((a in few) and (b in more))
  show ((a in few) or (b in more))
  show (not (a in few) and not (b in more))
  show (not (a in few) or not (b in more))
  writeln
}
show (holds = val boolean) = { if holds write ('T') else write ('F') }
few = var set of 0 .. 31
more = var set of 0 .. 63
