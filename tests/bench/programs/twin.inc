{ What the Pascal twins share. }
{$mode objfpc}
var seed: integer = 42;

function nextRandom(limit: integer): integer;
begin
  seed := 16807 * (seed mod 127773) - 2836 * (seed div 127773);
  if seed < 0 then seed := seed + 2147483647;
  result := seed mod limit
end;
