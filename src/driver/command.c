#include "driver/command.h"

#include <stdlib.h>
#include <string.h>

// The command's own messages are about this file, but quote nothing from it.
static void set_subject(Command *command, const char *path) {
    command->unit.source = new_source(&command->unit.arena, path, "", 0);
}

bool refuse(Command *command, bool is_failure, const char *format, ...) {
    Text message = new_text(&command->unit.arena);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    report_error(&command->unit, NO_SPAN, "%s", text_finish(&message, &command->unit.arena));
    command->has_failed = is_failure;
    return false;
}

File read_whole_file(Command *command, const char *path) {
    const char *name = path == NULL ? "<stdin>" : path;
    Text bytes = new_text(&command->unit.arena);
    text_add(&bytes, "");
    set_subject(command, name);
    const char *problem = read_file(&command->unit.arena, path, SOURCE_LIMIT, &bytes);
    if (problem == NULL)
        return (File){name, bytes.bytes, bytes.length};
    refuse(command, true, "%s", problem);
    return (File){name, NULL, 0};
}

bool take_output(void *context, const char *bytes, size_t *length) {
    Command *command = context;
    Text text = {NULL, (char *)bytes, *length, 0};
    bool wants_more =
        stream_out(&command->unit.arena, &command->stream, command->options.output, &text);
    *length = text.length;
    return wants_more;
}

static bool wants_color(const Options *options) {
    const char *veto = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if (options->color != COLOR_AUTO)
        return options->color == COLOR_ALWAYS;
    return is_terminal(stderr) && (veto == NULL || *veto == '\0') && terminal != NULL &&
           strcmp(terminal, "dumb") != 0;
}

static void complete_request(Command *command) {
    const Options *options = &command->options;
    Request *request = &command->options.request;
    request->only_checks = options->action == ACTION_CHECK;
    request->settings.backtrace |= options->action == ACTION_RUN;
    request->style = (MessageStyle){wants_color(options), options->command != NULL};
    request->width = options->output == NULL ? terminal_width() : 0;
    request->take_output = take_output;
    request->context = command;
    request->prepare_memory = prefer_large_pages;
}

bool begin_command(Command *command, int count, char **arguments) {
    Options *options = &command->options;
    Arena *arena = &command->unit.arena;
    prepare_streams();
    const char *problem = parse_options(arena, options, count, arguments);
    complete_request(command);
    command->unit.settings = options->request.settings;
    command->output.text = new_text(arena);
    set_subject(command, options->command == NULL ? "pcat2c" : options->command);
    if (problem != NULL)
        return refuse(command, true, "%s (see --help)", problem);
    if (options->action == ACTION_HELP)
        write_help(&command->output.text, options);
    else if (options->action == ACTION_VERSION)
        text_add(&command->output.text, "pcat2c " VERSION "\n");
    else if (options->output != NULL && !emits(options, "runtime") &&
             is_same_file(options->input, options->output))
        refuse(command, true, "writing '%s' would overwrite the source", options->output);
    return options->action < ACTION_HELP && !command->has_failed;
}

// For --help, --version, the workbench, and whatever went wrong before the library was called.
static int end_without_library(Command *command) {
    const Options *options = &command->options;
    Unit *unit = &command->unit;
    const char *problem =
        command->output.text.bytes == NULL
            ? NULL
            : end_stream(&unit->arena, &command->stream, options->output, &command->output.text);
    if (problem != NULL)
        refuse(command, true, "%s", problem);
    Text messages = new_text(&unit->arena);
    text_add(&messages, "");
    if (has_format(options, "json"))
        write_diagnostics_json(&messages, unit);
    else
        write_diagnostics(&messages, unit, options->request.style);
    fputs(messages.bytes, stderr);
    return command->has_failed ? STATUS_FAILED : is_rejected(unit) ? STATUS_REJECTED : STATUS_DONE;
}

// Returns the status of the program, if one is run.
static int deliver(Command *command) {
    const Options *options = &command->options;
    Arena *arena = &command->unit.arena;
    Result *result = &command->result;
    Text output = {NULL, (char *)result->output, result->output_length, 0};
    Job job = {&output, result->needs_maths_library, options->request.settings.debug,
               options->output, STATUS_DONE};
    bool compiles = options->action == ACTION_RUN || options->action == ACTION_BUILD;
    const char *problem = compiles ? compile_c(arena, &job)
                                   : end_stream(arena, &command->stream, options->output, &output);
    if (problem != NULL)
        add_failure(result, problem);
    return job.status;
}

int end_command(Command *command) {
    const Options *options = &command->options;
    Result *result = &command->result;
    if (result->messages == NULL)
        return end_without_library(command);
    // Warnings should come before the program's own output, but JSON must be one document.
    bool prints_early = options->action == ACTION_RUN && !has_format(options, "json");
    size_t printed = prints_early && result->output != NULL ? strlen(result->messages) : 0;
    fwrite(result->messages, 1, printed, stderr);
    int status = result->output != NULL ? deliver(command) : STATUS_DONE;
    // If memory has run out, only the message that says so is left.
    fputs(result->messages + (result->compilation != NULL ? printed : 0), stderr);
    // So that `cc`, at the other end of the pipe, fails for the right reason.
    if (result->status == STATUS_REJECTED && options->action == ACTION_EMIT &&
        emits(options, "c") && options->output == NULL && !is_terminal(stdout))
        puts("#error \"pcat2c rejected the program; see its messages\"");
    status = result->status != STATUS_DONE ? (int)result->status : status;
    free_result(result);
    return status;
}
