// pcat2c's pipeline: text, tokens, tree, checked tree, IR, C. A dump stops it early.
#include "diagnose/diagnose.h"
#include "driver/command.h"
#include "emit/pascal/pascal.h"
#include "ir/verify/verify.h"
#include "lower/lower.h"
#include "optimise/optimise.h"

// Returns NULL if the program is rejected, or nothing more is wanted of it.
static const CheckedProgram *analyse(Command *command, View *view) {
    Unit *unit = &command->unit;
    Emit emit = command->options.emit;
    int needs = needs_of(emit);
    if (needs != NEEDS_GRAMMAR)
        scan_for_view(view);
    if (needs == NEEDS_GRAMMAR || needs == NEEDS_TOKENS)
        return NULL;
    view->tree = parse_for_view(view);
    bool checks = needs != NEEDS_STEPS || emit == EMIT_HTML;
    if (view->tree != NULL && checks)
        view->checked = check_program(unit, command->language, view->tree);
    if (view->tree == NULL || unit->error_count > 0)
        diagnose(unit, command->language, view->tree != NULL, checks);
    bool is_done =
        command->options.action == ACTION_CHECK || emit == EMIT_AST || emit == EMIT_SYMBOLS;
    return is_done || is_rejected(command) ? NULL : view->checked;
}

static void end_stage(Command *command, View *view, const char *name, Program *program) {
    note_stage(view, name, program);
    if (command->options.verifies && !command->has_failed)
        command->has_failed = !verify_program(program, name);
}

static void generate(Command *command, View *view, const CheckedProgram *checked) {
    Passes passes = chosen_passes(&command->unit.arena, &command->unit.settings);
    bool unboxes = false;
    for (int i = 0; i < passes.count; i++)
        unboxes |= passes.items[i]->run == NULL;
    Program *program = lower_program(&command->unit, checked, unboxes);
    analyse_effects(program);
    end_stage(command, view, "lower", program);
    for (int i = 0; i < passes.count; i++) {
        if (passes.items[i]->run == NULL)
            continue;
        passes.items[i]->run(program);
        end_stage(command, view, passes.items[i]->name, program);
    }
    place_variables(program);
    end_stage(command, view, "place-variables", program);
    if (view->emit != EMIT_IR && !command->has_failed)
        emit_c(&command->output, program);
}

static void translate(Command *command) {
    const Options *options = &command->options;
    View view = new_view(command);
    command->output.wants_origins = options->emit == EMIT_HTML;
    const CheckedProgram *checked = analyse(command, &view);
    if (checked != NULL && options->emit == EMIT_PASCAL)
        emit_pascal(&command->output.text, &command->unit, checked, options->heading_files.items,
                    options->heading_files.count);
    else if (checked != NULL && options->emit == EMIT_LISTING)
        write_listing(command, checked);
    else if (checked != NULL)
        generate(command, &view, checked);
    finish_view(&view);
}

int main(int count, char **arguments) {
    Command command = {0};
    if (begin_command(&command, count, arguments))
        call_with_room(&command, uses_workbench(&command.options) ? use_workbench : translate);
    return end_command(&command);
}
