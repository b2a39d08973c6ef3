#include "ir/routines.h"

#define ROUTINE_ROW(routine, name, conduct) {name, conduct},

static const struct {
    const char *name;
    Conduct conduct;
} routines[] = {ROUTINES(ROUTINE_ROW)};

const char *routine_name(Routine routine) {
    return routines[routine].name;
}

Conduct routine_conduct(Routine routine) {
    return routines[routine].conduct;
}

bool is_input_or_output(Routine routine) {
    return routine >= ROUTINE_READ_INTEGER;
}
