#include "ir/routines.h"

#define ROUTINE_ROW(routine, name, effect) {name, effect},

static const struct {
    const char *name;
    Effect effect;
} routines[] = {ROUTINES(ROUTINE_ROW)};

const char *routine_name(Routine routine) {
    return routines[routine].name;
}

Effect routine_effect(Routine routine) {
    return routines[routine].effect;
}

bool has_side_effects(Routine routine) {
    return routine_effect(routine) == ACTION || routine_effect(routine) == COLLECTS;
}

bool is_input_or_output(Routine routine) {
    return routine >= ROUTINE_READ_INTEGER;
}
