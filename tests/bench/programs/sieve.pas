{$i twin.inc}
const limit = 500000;
function count(n: integer): integer;
var composite: array[2..limit] of boolean; i, j: integer;
begin
  fillChar(composite, sizeOf(composite), 0); result := 0;
  for i := 2 to n do
    if not composite[i] then begin
      inc(result); j := i + i;
      while j <= n do begin composite[j] := true; j := j + i end
    end
end;
var rounds, i, total: integer;
begin
  read(rounds); total := 0;
  for i := 1 to rounds do total := total + count(limit - i);
  write(total)
end.
