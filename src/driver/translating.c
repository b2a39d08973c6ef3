// Reads the files that the options name, and hands them to the library.
#include "driver/command.h"

static bool is_known_dialect(Command *command, const char *name) {
    return language_with_family()->family->member_named(&command->unit.arena, name) != NULL;
}

// The library has the last word on a dialect that is neither a term nor a file.
static bool names_dialect_file(Command *command) {
    const char *dialect = command->options.request.dialect;
    return dialect != NULL && !is_known_dialect(command, dialect) && file_exists(dialect);
}

static bool needs_source(Command *command) {
    const Options *options = &command->options;
    const Request *request = &options->request;
    if (request->dialect != NULL && request->dialect_file.bytes == NULL &&
        !is_known_dialect(command, request->dialect))
        return false;
    if (emits(options, "runtime") || (request->dialect != NULL && emits(options, "dialect")))
        return false;
    return options->input != NULL || needs_of(view_of(options)) != NEEDS_GRAMMAR;
}

static bool read_files(Command *command) {
    const Options *options = &command->options;
    Request *request = &command->options.request;
    if (names_dialect_file(command)) {
        if (options->output != NULL && is_same_file(request->dialect, options->output))
            return refuse(command, true, "writing '%s' would overwrite the dialect",
                          options->output);
        request->dialect_file = read_whole_file(command, request->dialect);
    }
    if (!command->has_failed && needs_source(command))
        request->source = read_whole_file(command, options->input);
    return !command->has_failed;
}

static void list_source(Arena *arena, File file) {
    const Source *source = new_source(arena, file.path, file.bytes, file.length);
    for (int line = 1; line <= source->line_starts.count; line++) {
        Span span = source_line(source, line);
        if (span.start < source->length)
            printf("%5d  %.*s\n", line, span.end - span.start, source->text + span.start);
    }
    fflush(stdout);
}

void use_library(Command *command) {
    if (!read_files(command))
        return;
    command->result = compile(&command->options.request);
    if (command->options.lists_source && command->result.language != NULL)
        list_source(&command->unit.arena, command->options.request.source);
}
