#include "ir/verify/verify.h"

void require_that(Verifier *verifier, bool holds, const char *fault) {
    if (holds || verifier->fault != NULL)
        return;
    verifier->fault = fault;
    verifier->fault_span = verifier->span;
}

bool verify_program(const Program *program, const char *stage) {
    Unit *unit = program->unit;
    Verifier verifier = {program, .slots = NEW_ARRAY(&unit->arena, int, program->variable_count)};
    for (int i = 0; i < program->functions.count && verifier.fault == NULL; i++) {
        verifier.function = program->functions.items[i];
        verify_forms(&verifier);
        verify_flow(&verifier);
        verify_early_reads(&verifier);
    }
    if (verifier.fault != NULL)
        add_hint(unit,
                 report_error(unit, verifier.fault_span, "internal error: after the stage '%s', %s",
                              stage, verifier.fault),
                 "this is a fault in pcat2c, not in the program");
    return verifier.fault == NULL;
}
