(* Solves the Towers of Hanoi.
   Shows: a program read from the top down, with each name declared after its use. *)
move (discs, 'A', 'C', 'B')
writeln (moves:1, ' moves')

move (n = val integer, source, target, spare = val char) =
{
    if n > 0 by_way_of_spare

    by_way_of_spare =
    {
        move (n - 1, source, spare, target)
        writeln ('disc ', n:1, ': ', source, ' to ', target)
        moves := moves + 1
        move (n - 1, spare, target, source)
    }
}
discs = 2
moves = var integer

(* out: disc 1: A to B *)
(* out: disc 2: A to C *)
(* out: disc 1: B to C *)
(* out: 3 moves *)
