{$i twin.inc}
function min(a, b: integer): integer; inline;
begin if a < b then result := a else result := b end;
function distance(n: integer): integer;
var s, t, above, row, swap: array of integer; i, j, cost: integer;
begin
  setLength(s, n); setLength(t, n); setLength(above, n + 1); setLength(row, n + 1);
  for i := 0 to n - 1 do begin s[i] := nextRandom(4); t[i] := nextRandom(4) end;
  for j := 0 to n do above[j] := j;
  for i := 1 to n do begin
    row[0] := i;
    for j := 1 to n do begin
      if s[i - 1] = t[j - 1] then cost := 0 else cost := 1;
      row[j] := min(min(above[j], row[j - 1]) + 1, above[j - 1] + cost)
    end;
    swap := above; above := row; row := swap
  end;
  result := above[n]
end;
var n: integer;
begin read(n); writeln(distance(n)) end.
