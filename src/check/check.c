#include "check/checker.h"

CheckedProgram *check_program(Unit *unit, const Language *language, Procedure *main) {
    CheckedProgram *program = NEW(&unit->arena, CheckedProgram);
    program->language = language;
    program->main = main;
    Checker checker = {.unit = unit,
                       .arena = &unit->arena,
                       .rules = &language->rules,
                       .words = &language->words,
                       .program = program};

    make_basic_types(&checker);
    declare_predefined(&checker);
    main->symbol = NEW(&unit->arena, Symbol);
    *main->symbol = (Symbol){SYMBOL_PROCEDURE, program->symbol_count++, .type = checker.nothing};
    main->symbol->inner = open_scope(&checker, main);
    check_body(&checker, main);

    check_returns_through_calls(&checker);
    spread_hazards(&checker);
    warn_of_constant_indices(&checker);
    if (unit->error_count == 0 && unit->line_repairs == NULL && !unit->settings.hide_warnings) {
        warn_of_loops(&checker);
        warn_of_lost_changes(&checker);
        warn_of_unset_strings(&checker);
    }
    warn_of_unused(&checker);
    return unit->error_count == 0 ? program : NULL;
}
