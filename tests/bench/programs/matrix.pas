{$i twin.inc}
type Matrix = array of array of integer;
function make(n, limit: integer): Matrix;
var i, j: integer;
begin
  result := nil; setLength(result, n, n);
  for i := 0 to n - 1 do for j := 0 to n - 1 do result[i][j] := nextRandom(limit)
end;
procedure multiply(const a, b: Matrix; var c: Matrix; n: integer);
var i, j, k, sum: integer;
begin
  for i := 0 to n - 1 do for j := 0 to n - 1 do begin
    sum := 0;
    for k := 0 to n - 1 do sum := sum + a[i][k] * b[k][j];
    c[i][j] := sum mod 100
  end
end;
var a, b, c: Matrix; n, i, trace: integer;
begin
  read(n); a := make(n, 100); b := make(n, 100); c := make(n, 1); trace := 0;
  for i := 1 to 8 do begin multiply(a, b, c, n); multiply(c, b, a, n) end;
  for i := 0 to n - 1 do trace := trace + a[i][i];
  writeln(trace)
end.
