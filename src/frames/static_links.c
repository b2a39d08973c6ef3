// Static links, which give nested procedures in plain C. A function keeps the variables that inner
// functions use in a frame struct. An inner function takes `up`, a pointer to its parent's frame,
// and follows the chain of such pointers to reach frames further out:
//
//     a variable x of the parent        up->v_x
//     a variable y of the grandparent   up->up->v_y
//
// Only functions that need a link take one, and only those that a chain passes through store it. A
// link cannot dangle: procedures are not values, so an inner one runs only while its parent is
// active.
#include "frames/frames.h"

typedef struct {
    Arena *arena;
    Functions linked; // the functions found so far to take a static link
} LinkState;

// Builds the chain of links from `function` to the frame of `owner`, which is the function itself
// or one that encloses it.
static void link_to_owner(LinkState *state, Function *function, Function *owner) {
    for (Function *inner = function; inner != owner; inner = inner->parent) {
        inner->stores_static_link |= inner != function;
        inner->parent->has_frame = true;
        if (!inner->takes_static_link)
            APPEND(state->arena, state->linked, inner);
        inner->takes_static_link = true;
    }
}

void add_static_links(Program *program) {
    LinkState state = {.arena = &program->unit->arena};
    const Functions *callers = callers_of_each(program);
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];

        for (int j = 0; j < function->free_variables.count; j++) {
            function->free_variables.items[j]->storage = STORAGE_FRAME;
            link_to_owner(&state, function, function->free_variables.items[j]->owner);
        }
    }
    // A caller must be able to reach the frame that it passes as the link. That may give the caller
    // a link too, so the list grows as a worklist.
    for (int i = 0; i < state.linked.count; i++) {
        const Function *callee = state.linked.items[i];
        for (int j = 0; j < callers[callee->number].count; j++)
            link_to_owner(&state, callers[callee->number].items[j], callee->parent);
    }
}
