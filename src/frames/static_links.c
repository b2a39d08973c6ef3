// Nested procedures in plain C. A function whose variables are captured keeps those in a frame
// struct, and an inner function that needs them takes a link to its parent's frame.
#include "frames/frames.h"

typedef struct {
    Arena *arena;
    Functions linked;
} Linker;

// Lets `function` find the frame of `owner`, which is itself or an ancestor.
static void connect(Linker *linker, Function *function, Function *owner) {
    for (Function *inner = function; inner != owner; inner = inner->parent) {
        inner->stores_static_link |= inner != function;
        inner->parent->has_frame = true;
        if (!inner->takes_static_link)
            APPEND(linker->arena, linker->linked, inner);
        inner->takes_static_link = true;
    }
}

void link_frames(Program *program) {
    Linker linker = {.arena = &program->unit->arena};
    const Functions *callers = callers_of_each(program);
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];

        for (int j = 0; j < function->free_variables.count; j++) {
            function->free_variables.items[j]->storage = STORAGE_FRAME;
            connect(&linker, function, function->free_variables.items[j]->owner);
        }
    }
    // A caller must find the link that it is to pass.
    for (int i = 0; i < linker.linked.count; i++) {
        const Function *callee = linker.linked.items[i];
        for (int j = 0; j < callers[callee->number].count; j++)
            connect(&linker, callers[callee->number].items[j], callee->parent);
    }
}
