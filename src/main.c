// pcat2c's pipeline: text, tokens, tree, checked tree, IR, C.
#include "driver/command.h"
#include "emit/pascal/pascal.h"
#include "optimise/optimise.h"

#include <stdlib.h>

// Returns whether there is something to write.
static bool translate(Command *command) {
    Unit *unit = &command->unit;
    const Options *options = &command->options;
    const Language *language = command->language;

    Tokens tokens = scan_source(unit, &language->grammar);
    Procedure *tree = parse_tokens(unit, &language->grammar, &tokens);
    free(tokens.items);
    const CheckedProgram *checked = tree == NULL ? NULL : check_program(unit, language, tree);
    if (is_rejected(command) || options->action == ACTION_CHECK)
        return false;

    if (options->emit == EMIT_PASCAL) {
        emit_pascal(&command->output.text, unit, checked, options->heading_files.items,
                    options->heading_files.count);
        return true;
    }

    Program *program = lower_program(unit, checked);
    analyse_effects(program);
    for (int i = 0; !options->settings.debug && pass_at(i) != NULL; i++)
        pass_at(i)->run(program);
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
