// pcat2c's pipeline: text, tokens, tree, checked tree, IR, C.
#include "driver/command.h"
#include "lower/lower.h"

#include <stdlib.h>

// Returns whether there is something to write.
static bool translate(Command *command) {
    Unit *unit = &command->unit;
    const Language *language = command->language;

    Tokens tokens = scan_source(unit, &language->grammar);
    Procedure *tree = parse_tokens(unit, &language->grammar, &tokens);
    free(tokens.items);
    const CheckedProgram *checked = tree == NULL ? NULL : check_program(unit, language, tree);
    if (is_rejected(command) || command->options.action == ACTION_CHECK)
        return false;

    Program *program = lower_program(unit, checked);
    analyse_effects(program);
    place_variables(program);
    emit_c(&command->output, program);
    return true;
}

int main(int count, char **arguments) {
    Command command = {0};
    if (begin_command(&command, count, arguments))
        command.has_output = translate(&command);
    return end_command(&command);
}
