{$i twin.inc}
function solve(n: integer): integer;
var columns, rising, falling: array of boolean; count: integer;
  procedure mark(row, column: integer; used: boolean);
  begin columns[column] := used; rising[row + column] := used; falling[row - column + n] := used end;
  procedure place(row: integer);
  var column: integer;
  begin
    if row = n then begin inc(count); exit end;
    for column := 0 to n - 1 do
      if not columns[column] and not rising[row + column] and not falling[row - column + n] then begin
        mark(row, column, true); place(row + 1); mark(row, column, false)
      end
  end;
begin
  setLength(columns, n); setLength(rising, 2 * n); setLength(falling, 2 * n); count := 0;
  place(0); result := count
end;
var n: integer;
begin read(n); writeln(solve(n)) end.
