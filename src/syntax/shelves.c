#include "syntax/shelves.h"

void *shelve(Arena *arena, Shelves *shelves, size_t size, int reach) {
    if (size > shelves->room) {
        Shelf shelf = {arena_allocate(arena, SPARE_PIECE), 0};
        APPEND(arena, shelves->list, shelf);
        shelves->room = SPARE_PIECE;
    }
    LAST(shelves->list).reach = reach;
    shelves->room -= size;
    return LAST(shelves->list).memory + SPARE_PIECE - shelves->room - size;
}

void clear_shelves(Arena *arena, Shelves *shelves, int offset) {
    while (shelves->cleared < shelves->list.count &&
           shelves->list.items[shelves->cleared].reach < offset)
        arena_reuse(arena, shelves->list.items[shelves->cleared++].memory, SPARE_PIECE);
}
