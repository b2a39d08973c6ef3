(* Counts round a ring of players, and removes every third until one is left.
   Shows: pointers, new and dispose, and a type that needs no helper declaration. *)
seat_players
play
writeln ('player ', current^.number:1, ' wins')

seat_players =
{
    new (current)
    current^.number := 1
    current^.next := current
    seat_others
    seat_others = { for n := 2 to players seat }
    seat =
    {
        new (guest)
        guest^.number := n
        guest^.next := current^.next
        current^.next := guest
        current := guest
    }
    n = var integer
}
play =
{
    while current^.next <> current remove_third
    remove_third =
    {
        current := current^.next^.next
        guest := current^.next
        current^.next := guest^.next
        dispose (guest)
    }
}
players = 41
ring = ^record number = 1 .. players next = ring end
current, guest = var ring

(* out: player 31 wins *)
