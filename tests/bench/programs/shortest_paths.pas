{$i twin.inc}
const size = 300;
var distance: array[1..size, 1..size] of integer;
function solve(r: integer): integer;
var i, j, k: integer;
begin
  for i := 1 to size do for j := 1 to size do distance[i, j] := 1 + (i * 7919 + j * j * r) mod 1000;
  for k := 1 to size do for i := 1 to size do for j := 1 to size do
    if distance[i, k] + distance[k, j] < distance[i, j] then distance[i, j] := distance[i, k] + distance[k, j];
  result := distance[1, size]
end;
var rounds, r, total: integer;
begin
  read(rounds); total := 0;
  for r := 1 to rounds do total := total + solve(r);
  writeln(total)
end.
