// --grammar and --scanner: from a user's files to a view of them.
#include "compile/names.h"
#include "driver/system.h"
#include "driver/tools.h"

#include <string.h>

static bool read_specification(Command *command, const char *path, int rank) {
    if (command->options.output != NULL && is_same_file(path, command->options.output))
        return refuse(command, true, "writing '%s' would overwrite the source",
                      command->options.output);
    File file = read_whole_file(command, path);
    if (file.bytes == NULL)
        return false;
    Source *source = new_source(&command->unit.arena, path, file.bytes, file.length);
    source->rank = rank;
    command->unit.source = source;
    if (source->length > LARGEST_SPECIFICATION)
        return refuse(command, false, "this file is too large: the limit is 2 MiB");
    return strlen(source->text) == (size_t)source->length ||
           refuse(command, false, "this is a binary file, not a grammar or a scanner");
}

// A scanner sees the bytes as they are. Only UTF-16, which none could make sense of, is decoded.
static bool read_input(Command *command, Bench *bench) {
    Arena *arena = &command->unit.arena;
    const char *path = command->options.input == NULL ? "<stdin>" : command->options.input;
    Text bytes = new_text(arena);
    text_add(&bytes, "");
    const char *problem = read_file(arena, command->options.input, LARGEST_INPUT, &bytes);
    bool is_too_large = bytes.length > LARGEST_INPUT;
    bool is_decoded = bench->scanner == NULL || starts_with(bytes.bytes, "\xFF\xFE") ||
                      starts_with(bytes.bytes, "\xFE\xFF");
    command->unit.source = bench->input = (is_decoded ? new_source : new_exact_source)(
        arena, path, bytes.bytes, is_too_large ? 0 : bytes.length);
    text_free(&bytes);
    if (problem != NULL)
        return refuse(command, true, "%s", problem);
    return !is_too_large ||
           refuse(command, false, "this input is too large for the workbench: the limit is 16 MiB");
}

static bool read_files(Command *command, Bench *bench, int needs) {
    const Options *options = &command->options;
    if (options->grammar != NULL && read_specification(command, options->grammar, -2))
        bench->grammar = read_grammar_file(bench->unit);
    if (options->scanner != NULL && !command->has_failed &&
        read_specification(command, options->scanner, -1))
        bench->scanner = read_scanner_file(bench->unit);
    if (bench->unit->error_count > 0 || (needs != NEEDS_GRAMMAR && !read_input(command, bench)))
        return false;
    learn_code(bench);
    return true;
}

// A scanner that gives tokens for ever does no harm, if the parser stops reading them.
static bool handle_scanner_error(Tools *tools, int needs) {
    Bench *bench = &tools->bench;
    bench->unit->is_muted = needs == NEEDS_TOKENS;
    bool has_run = bench->grammar != NULL && run_parser_probe(tools);
    bench->unit->is_muted = false;
    if (has_run && LAST(bench->trace.moves).kind == MOVE_ACCEPT)
        bench->tokens.count = LAST(bench->trace.moves).token + 1;
    else if (needs == NEEDS_TOKENS)
        report_scanner_error(bench);
    return has_run || needs == NEEDS_TOKENS;
}

static bool work(Tools *tools, int needs) {
    Bench *bench = &tools->bench;
    if (bench->grammar == NULL)
        bench->automaton = read_report(tools->shop.arena, "");
    else if (!run_bison(tools))
        return false;
    if (emits(&tools->command->options, "conflicts"))
        find_counterexamples(tools);
    if (needs == NEEDS_GRAMMAR)
        return true;
    if (bench->scanner == NULL)
        read_token_names(bench);
    else if (!run_scanner_probe(tools))
        return false;
    if (bench->scanner_error != NULL)
        return handle_scanner_error(tools, needs);
    return needs == NEEDS_TOKENS || run_parser_probe(tools);
}

static bool drain(void *context) {
    Text *text = &((Command *)context)->output.text;
    return take_output(context, text->bytes, &text->length);
}

void use_workbench(Command *command) {
    const Options *options = &command->options;
    Unit *unit = &command->unit;
    Tools tools = {command, .bench = {.unit = unit, .trace.memory = unit->arena.memory}};
    Bench *bench = &tools.bench;
    int needs = emits(options, "c") ? NEEDS_STEPS : needs_of(view_of(options));
    if (!read_files(command, bench, needs))
        return;
    const char *problem = open_workshop(&tools.shop, &unit->arena);
    bool has_worked = problem == NULL ? work(&tools, needs) : refuse(command, true, "%s", problem);
    if (problem == NULL)
        close_workshop(&tools.shop);

    unit->source = bench->input != NULL ? bench->input : bench->grammar->source;
    if (has_worked && emits(options, "c") && unit->error_count == 0 && has_format(options, "text"))
        report_note(unit, NO_SPAN, "this parses, in %d steps", bench->trace.moves.count);
    View view = {unit,
                 NULL,
                 has_worked ? view_of(options) : VIEW_NONE,
                 format_named(options->request.format),
                 &command->output,
                 options->request.width,
                 drain,
                 .context = command};
    view.model = (Model){path_name(options->grammar != NULL ? options->grammar : options->scanner),
                         "grammar",
                         bench->automaton,
                         NULL,
                         bench->tokens,
                         bench->classes.items,
                         bench->trace,
                         bench->scanner,
                         bench->matches,
                         bench->grammar != NULL};
    finish_view(&view);
}
