// The command line of the 1984 Ratpas translator: [-l] name.r [-f file...].
#include "driver/options.h"

#include "driver/system.h"

#include <string.h>

const char *original_command(const char *program) {
    static const char *const commands[] = {"rp", "rpi", "rpix"};
    for (const char *at = program; *at != '\0'; at++)
        if (*at == '/' || *at == '\\')
            program = at + 1;
    for (int i = 0; i < COUNT_OF(commands); i++) {
        size_t length = strlen(commands[i]);
        if (strncmp(program, commands[i], length) == 0 &&
            (program[length] == '\0' || equal_ignoring_case(program + length, ".exe")))
            return commands[i];
    }
    return NULL;
}

static bool is_identifier(const char *text) {
    const char *letters = "_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    return text[strspn(text, letters)] == '\0' && *text > '9';
}

const char *parse_original_options(Arena *arena, Options *options, int count, char **arguments) {
    bool names_files = false;
    for (int i = 1; i < count; i++) {
        const char *argument = arguments[i];
        if (strcmp(argument, "-l") == 0)
            options->lists_source = true;
        else if (strcmp(argument, "-f") == 0)
            names_files = true;
        else if (*argument == '-')
            return arena_format(arena, "unknown option '%s'", argument);
        else if (names_files && is_identifier(argument))
            APPEND(arena, options->heading_files, argument);
        else if (options->input == NULL)
            options->input = argument;
        else
            return arena_format(
                arena,
                names_files ? "'%s' is not an identifier, so it cannot name a file in the heading"
                            : "only one source file can be given, and '%s' is a second",
                argument);
    }
    if (options->input == NULL)
        return arena_format(arena, "no source file; usage: %s [-l] name.r [-f file...]",
                            options->command);

    APPEND(arena, options->heading_files, NULL);
    options->request.heading_files = options->heading_files.items;
    options->request.language = "ratpas";
    if (strcmp(options->command, "rp") == 0) {
        options->request.emit = "pascal";
        options->output = arena_format(arena, "%s.p", path_stem(arena, options->input));
    } else if (strcmp(options->command, "rpi") == 0) {
        options->action = ACTION_BUILD;
        options->output = executable_path(arena, "obj");
    } else {
        options->action = ACTION_RUN;
    }
    return NULL;
}
