{$i twin.inc}
var n, i, number, total: integer;
begin
  read(n); total := 0;
  for i := 1 to n do begin
    read(number); total := (total + number) mod 1000000007; writeln(i, ' ', total)
  end
end.
