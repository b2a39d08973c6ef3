{$i twin.inc}
type Tree = ^Node; Node = record left, right: Tree end;
function build(depth: integer): Tree;
begin
  new(result); result^.left := nil; result^.right := nil;
  if depth > 0 then begin result^.left := build(depth - 1); result^.right := build(depth - 1) end
end;
function size(t: Tree): integer;
begin if t^.left = nil then result := 1 else result := 1 + size(t^.left) + size(t^.right) end;
procedure release(t: Tree);
begin if t^.left <> nil then begin release(t^.left); release(t^.right) end; dispose(t) end;
var n, i, total: integer; t: Tree;
begin
  read(n); total := 0;
  for i := 1 to n do begin t := build(4 + i mod 9); total := total + size(t); release(t) end;
  writeln(total)
end.
