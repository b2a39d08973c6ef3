// libFuzzer's way in: from bytes to C, through the command's own pipeline. The build sets LANGUAGE.
#define main command_main
#include "main.c" // NOLINT(bugprone-suspicious-include): for `translate`
#undef main

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

// The length chooses the options, so that an input is still an ordinary source file.
static Options options_for(size_t length, const Language *language) {
    static const Emit others[] = {EMIT_PASCAL,      EMIT_TOKENS,  EMIT_TRACE, EMIT_TREE,
                                  EMIT_AST,         EMIT_SYMBOLS, EMIT_IR,    EMIT_LEXEMES,
                                  EMIT_PRODUCTIONS, EMIT_LISTING};
    Options options = {.verifies = true, .format = length % 5 < 2 ? FORMAT_JSON : FORMAT_TEXT};
    if (length % 3 == 0)
        options.emit = others[length / 3 % COUNT_OF(others)];
    if (length % 3 == 1 || options.emit == EMIT_PASCAL)
        options.emit = language->translates_to_pascal && length % 2 == 0 ? EMIT_PASCAL : EMIT_C;
    options.settings = (Settings){.compat = length % 4 != 0,
                                  .debug = length % 7 == 0,
                                  .backtrace = length % 13 < 4,
                                  .trap_overflow = length % 11 == 0,
                                  .real_digits = SHORTEST_DIGITS};
    return options;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Command command = {.language = language_named(LANGUAGE)};
    Unit *unit = &command.unit;
    command.options = options_for(length, command.language);
    unit->settings = command.options.settings;
    unit->source = new_source(&unit->arena, "fuzzed", (const char *)bytes, length);
    if (command.language->family != NULL)
        command.language = command.language->family->choose_member(unit, NULL);
    if (command.options.emit == EMIT_LISTING && command.language->machine == NULL)
        command.options.emit = EMIT_C;
    if (unit->source->length > 0)
        translate(&command);
    if (command.has_failed)
        abort();
    write_diagnostics(&command.output.text, unit, (MessageStyle){0});
    write_diagnostics_json(&command.output.text, unit);
    text_free(&command.output.text);
    arena_free(&unit->arena);
    return 0;
}
