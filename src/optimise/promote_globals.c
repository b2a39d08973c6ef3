// A global that only the main body uses becomes its local, which C can keep in a register.
#include "optimise/optimise.h"

// More than this would only make a huge frame.
enum { MOST_LOCALISED = 200 };

void localise_globals(Program *program) {
    Variables variables = program->functions.items[0]->locals;
    for (int i = 0, moved = 0; i < variables.count && moved < MOST_LOCALISED; i++) {
        Variable *variable = variables.items[i];
        if (variable->storage == STORAGE_GLOBAL && variable->is_used && !variable->is_captured &&
            !is_aggregate(variable->type)) {
            variable->storage = STORAGE_LOCAL;
            moved++;
        }
    }
}
