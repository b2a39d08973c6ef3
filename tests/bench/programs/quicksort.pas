{$i twin.inc}
type Ints = array of integer;
procedure sort(var a: Ints; low, high: integer);
var i, j, pivot, swap: integer;
begin
  i := low; j := high; pivot := a[(low + high) div 2];
  while i <= j do begin
    while a[i] < pivot do inc(i);
    while a[j] > pivot do dec(j);
    if i <= j then begin swap := a[i]; a[i] := a[j]; a[j] := swap; inc(i); dec(j) end
  end;
  if low < j then sort(a, low, j);
  if i < high then sort(a, i, high)
end;
var a: Ints; n, i: integer;
begin
  read(n); setLength(a, n);
  for i := 0 to n - 1 do a[i] := nextRandom(1000000000);
  sort(a, 0, n - 1);
  writeln(a[0], ' ', a[n div 2], ' ', a[n - 1])
end.
