{$i twin.inc}
var parent: array of integer;
function find(x: integer): integer;
begin
  while parent[x] <> x do begin parent[x] := parent[parent[x]]; x := parent[x] end;
  result := x
end;
var n, pass, i, a, b, merges: integer;
begin
  read(n); setLength(parent, n); merges := 0;
  for pass := 1 to 30 do begin
    for i := 0 to n - 1 do parent[i] := i;
    for i := 1 to n do begin
      a := find(nextRandom(n)); b := find(nextRandom(n));
      if a <> b then begin parent[a] := b; inc(merges) end
    end
  end;
  writeln(merges)
end.
