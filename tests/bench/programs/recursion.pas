{$i twin.inc}
function fib(n: integer): integer;
begin if n < 2 then result := n else result := fib(n - 1) + fib(n - 2) end;
function tak(x, y, z: integer): integer;
begin
  if y >= x then result := z
  else result := tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))
end;
var n: integer;
begin read(n); writeln(fib(n), ' ', tak(n - 7, n div 2 + 2, n div 4 + 1)) end.
