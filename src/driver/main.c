// The pcat2c command. It reads the options and the files, and leaves the translating to the
// library, whose stages are in compile/pipeline.c.
#include "driver/command.h"

#include <stdlib.h>

static void give_up(Memory *memory) {
    (void)memory;
    fputs("pcat2c: error: out of memory\n", stderr);
    exit(STATUS_FAILED);
}

int main(int count, char **arguments) {
    Memory memory = {give_up, .prepare = prefer_large_pages};
    Command command = {.unit.arena.memory = &memory};
    if (begin_command(&command, count, arguments))
        call_with_room(&command, uses_workbench(&command.options) ? use_workbench : use_library);
    int status = end_command(&command);
    release_all(&memory);
    return status;
}
