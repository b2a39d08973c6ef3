{$i twin.inc}
function escapes(n: integer): integer;
var row, column, count: integer; x, y, next, re, im, size: double;
begin
  result := 0; size := n;
  for row := 0 to n - 1 do for column := 0 to n - 1 do begin
    re := 3 * column / size - 2; im := 2 * row / size - 1; x := 0; y := 0; count := 0;
    while (count < 200) and (x * x + y * y <= 4) do begin
      next := x * x - y * y + re; y := 2 * x * y + im; x := next; inc(count)
    end;
    result := result + count
  end
end;
var n: integer;
begin read(n); writeln(escapes(n)) end.
