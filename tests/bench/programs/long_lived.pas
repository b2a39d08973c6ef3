{$i twin.inc}
type Entry = ^Node; Node = record key: integer; next: Entry end;
var table: array of Entry; n, i, size: integer;
procedure toggle(key: integer);
var slot: integer; e, previous: Entry;
begin
  slot := key mod n; e := table[slot]; previous := nil;
  while (e <> nil) and (e^.key <> key) do begin previous := e; e := e^.next end;
  if e = nil then begin new(e); e^.key := key; e^.next := table[slot]; table[slot] := e; inc(size); exit end;
  if previous = nil then table[slot] := e^.next else previous^.next := e^.next;
  dispose(e); dec(size)
end;
begin
  read(n); setLength(table, n); size := 0;
  for i := 1 to 10 * n do toggle(nextRandom(4 * n));
  writeln(size)
end.
