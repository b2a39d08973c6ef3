// Promotion of globals: a global variable that only the main body uses becomes a local of the main
// body, which the C compiler can keep in a register.
//
//     static int32_t v_i;  void program(void) {...}  =>  void program(void) { int32_t v_i; ... }
//
// It is safe because no procedure mentions the variable, and the main body runs once and outlasts
// every call.
#include "optimise/optimise.h"

// Promoting more than this would only make the main body's frame huge.
enum { MOST_PROMOTED = 200 };

void promote_globals(Program *program) {
    Variables variables = program->functions.items[0]->locals;
    for (int i = 0, moved = 0; i < variables.count && moved < MOST_PROMOTED; i++) {
        Variable *variable = variables.items[i];
        if (variable->storage == STORAGE_GLOBAL && variable->is_used && !variable->is_captured &&
            !is_aggregate(variable->type)) {
            variable->storage = STORAGE_LOCAL;
            moved++;
        }
    }
}
