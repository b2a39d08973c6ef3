#include "driver/command.h"

#include <stdlib.h>
#include <string.h>

static Source *set_source(Command *command, const char *path, const Text *bytes) {
    Source *source = new_source(&command->unit.arena, path, bytes == NULL ? "" : bytes->bytes,
                                bytes == NULL ? 0 : bytes->length);
    command->unit.source = source;
    return source;
}

bool refuse(Command *command, bool is_failure, const char *format, ...) {
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    report_error(&command->unit, NO_SPAN, "%s", text_finish(&message, &command->unit.arena));
    command->has_failed = is_failure;
    return false;
}

Source *read_source(Command *command, const char *path) {
    Text bytes = {0};
    const char *problem = read_file(&command->unit.arena, path, SOURCE_LIMIT, &bytes);
    bool is_too_large = bytes.length > SOURCE_LIMIT;
    Source *source = set_source(command, path == NULL ? "<stdin>" : path,
                                problem != NULL || is_too_large ? NULL : &bytes);
    text_free(&bytes);
    if (problem != NULL || is_too_large)
        refuse(command, problem != NULL, "%s",
               problem != NULL ? problem : "this source is too large: the limit is 64 MiB");
    return problem != NULL || is_too_large ? NULL : source;
}

static void list_source(const Source *source) {
    for (int line = 1; line <= source->line_starts.count; line++) {
        Span span = source_line(source, line);
        if (span.start < source->length)
            printf("%5d  %.*s\n", line, span.end - span.start, source->text + span.start);
    }
    fflush(stdout);
}

bool begin_command(Command *command, int count, char **arguments) {
    Options *options = &command->options;
    Arena *arena = &command->unit.arena;
    arena->prepare = prefer_large_pages;
    prepare_streams();
    const char *problem = parse_options(arena, options, count, arguments);
    command->unit.settings = options->settings;
    command->unit.settings.backtrace |= options->action == ACTION_RUN || options->settings.debug;
    set_source(command, options->command == NULL ? "pcat2c" : options->command, NULL);
    if (problem != NULL)
        return refuse(command, true, "%s (see --help)", problem);
    if (options->action == ACTION_HELP || options->action == ACTION_VERSION) {
        if (options->action == ACTION_HELP)
            write_help(&command->output.text, options);
        else
            text_add(&command->output.text, "pcat2c " VERSION "\n");

        return false;
    }
    if (options->emit == EMIT_RUNTIME) {
        emit_runtime(&command->output.text);
        return false;
    }
    if (options->output != NULL && is_same_file(options->input, options->output))
        return refuse(command, true, "writing '%s' would overwrite the source", options->output);
    if (uses_workbench(options))
        return true;
    if (!choose_language(command))
        return false;
    if (options->lists_source)
        list_source(command->unit.source);
    return true;
}

static bool drain(void *context) {
    Command *command = context;
    return stream_out(&command->unit.arena, &command->stream, command->options.output,
                      &command->output.text);
}

View new_view(Command *command) {
    enum { PIPE_WIDTH = 100 };
    const Options *options = &command->options;
    int width = options->output == NULL ? terminal_width() : 0;
    return (View){&command->unit,  command->language, options->emit,
                  options->format, &command->output,  width > 0 ? width : PIPE_WIDTH,
                  drain,           command,           .tree = NULL};
}

bool is_rejected(const Command *command) {
    const Unit *unit = &command->unit;
    return unit->error_count > 0 || (unit->settings.warnings_are_errors && unit->warning_count > 0);
}

static bool wants_color(const Options *options) {
    const char *veto = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if (options->color != COLOR_AUTO)
        return options->color == COLOR_ALWAYS;
    return is_terminal(stderr) && (veto == NULL || *veto == '\0') && terminal != NULL &&
           strcmp(terminal, "dumb") != 0;
}

void print_messages(Command *command) {
    const Options *options = &command->options;
    Text text = {0};
    text_add(&text, "");
    if (options->format == FORMAT_JSON)
        write_diagnostics_json(&text, &command->unit);
    else
        write_diagnostics(&text, &command->unit,
                          (MessageStyle){wants_color(options), options->command != NULL});
    fputs(text.bytes, stderr);
    text_free(&text);
    command->unit.diagnostics.count = 0;
}

// Returns the status of the program, if one is run.
static int deliver(Command *command) {
    const Options *options = &command->options;
    Arena *arena = &command->unit.arena;
    Job job = {&command->output.text, command->output.needs_maths_library, options->settings.debug,
               options->output, STATUS_DONE};
    bool compiles = options->action == ACTION_RUN || options->action == ACTION_BUILD;
    // Warnings should come before the program's own output.
    if (options->action == ACTION_RUN && options->format != FORMAT_JSON)
        print_messages(command);
    const char *problem = compiles ? compile_c(arena, &job)
                                   : end_stream(arena, &command->stream, options->output, job.c);
    if (problem != NULL)
        refuse(command, true, "%s", problem);
    return job.status;
}

int end_command(Command *command) {
    const Options *options = &command->options;
    bool was_rejected = is_rejected(command);
    if (command->language != NULL && command->unit.error_count > 0 && !command->has_failed)
        note_choice(command);
    int status = command->output.text.bytes != NULL ? deliver(command) : STATUS_DONE;
    print_messages(command);
    // So that `cc`, at the other end of the pipe, fails for the right reason.
    if (was_rejected && !command->has_failed && options->action == ACTION_EMIT &&
        !uses_workbench(options) && options->emit == EMIT_C && options->output == NULL &&
        !is_terminal(stdout))
        puts("#error \"pcat2c rejected the program; see its messages\"");
    text_free(&command->output.text);
    arena_free(&command->unit.arena);
    return command->has_failed ? STATUS_FAILED : was_rejected ? STATUS_REJECTED : status;
}
