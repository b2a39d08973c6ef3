#include "driver/tools.h"

#include "driver/system.h"

#include <errno.h>
#include <string.h>

enum { TOOL_SECONDS = 10, PROBE_SECONDS = 20, SEARCH_SECONDS = 5 };

static char *path_of(const Tools *tools, const char *name) {
    return arena_format(tools->shop.arena, "%s/%s", tools->shop.folder, name);
}

// Frees the contents.
static bool save(Tools *tools, const char *name, Text contents) {
    const char *problem = write_file(tools->shop.arena, path_of(tools, name), &contents, false);
    text_free(&contents);
    return problem == NULL || refuse(tools->command, true, "%s", problem);
}

static Text copy_of(const Tools *tools, const char *bytes, size_t length) {
    Text text = new_text(tools->shop.arena);
    text_add_bytes(&text, bytes, length);
    return text;
}

// Empty if there is no such file.
static Text load(const Tools *tools, const char *name) {
    Text contents = new_text(tools->shop.arena);
    text_add(&contents, "");
    read_file(tools->shop.arena, path_of(tools, name), SIZE_MAX, &contents);
    return contents;
}

// A tool for Windows may end its lines with CR LF.
static const char *load_lines(const Tools *tools, const char *name) {
    Text contents = load(tools, name);
    size_t kept = 0;
    for (size_t at = 0; at < contents.length; at++)
        if (contents.bytes[at] != '\r')
            contents.bytes[kept++] = contents.bytes[at];
    contents.length = kept;
    return text_finish(&contents, tools->shop.arena);
}

static bool save_probe_files(Tools *tools) {
    static const char *const names[] = {"events.h", "operations.h", "parser_probe.h",
                                        "scanner_probe.h"};
    const char *text = (const char *)embedded_probes;
    bool is_saved = true;
    for (int i = 0; i < COUNT_OF(names) && is_saved; i++, text += 1 + strcspn(text + 1, "\f"))
        is_saved = save(tools, names[i], copy_of(tools, text + 1, strcspn(text + 1, "\f")));
    return is_saved;
}

// In `arguments`, @NAME stands for a file in the folder.
static Launch command_for(const Tools *tools, Words program, const char *arguments, int seconds) {
    Arena *arena = tools->shop.arena;
    Launch what = {program, true, path_of(tools, "log"), .seconds = seconds};
    add_words(arena, &what.words, arguments);
    for (int i = program.count; i < what.words.count; i++)
        if (*what.words.items[i] == '@')
            what.words.items[i] = path_of(tools, what.words.items[i] + 1);
    add_words(arena, &what.settings, "LC_ALL=C LANGUAGE=");
    return what;
}

// Homebrew keeps its tools off the path, behind the old ones that macOS ships.
static Words tool_named(const Tools *tools, const char *variable, const char *name) {
    static const char *const places[] = {"/opt/homebrew/opt/%s/bin/%s", "/usr/local/opt/%s/bin/%s"};
    Arena *arena = tools->shop.arena;
    Words words = command_from(arena, variable);
    for (int i = 0; i < COUNT_OF(places) && words.count == 0; i++)
        if (file_exists(arena_format(arena, places[i], name, name)))
            APPEND(arena, words, arena_format(arena, places[i], name, name));
    add_words(arena, &words, words.count == 0 ? name : "");
    return words;
}

static bool explain_failure(Tools *tools, int status, const char *name, const char *package,
                            const char *variable) {
    const char *reason = strerror(errno);
    if (tools->shop.interruption != 0)
        return false;
    if (status == LAUNCH_TIMED_OUT)
        return refuse(tools->command, false,
                      "this is too much for '%s': it was stopped after %d seconds", name,
                      TOOL_SECONDS);
    const char *log = load_lines(tools, "log");
    if (status != LAUNCH_FAILED)
        return refuse(
            tools->command, true,
            "'%s' failed with status %d%s%.*s; the workbench needs Bison 3.8 and Flex 2.6", name,
            status, *log == '\0' ? "" : ": ", (int)strcspn(log, "\n"), log);
    return refuse(tools->command, true,
                  "cannot start '%s': %s; install it, as with 'apt install %s' or 'brew install "
                  "%s', or name it in %s",
                  name, reason, package, package, variable);
}

static bool generate(Tools *tools, Skeleton skeleton, const Source *source, Launch what,
                     bool is_bison) {
    tools->command->unit.source = source;
    if (!save(tools, is_bison ? "skeleton.y" : "skeleton.l", skeleton.text) ||
        tools->command->unit.error_count > 0)
        return false;
    int status = launch(&tools->shop, what);
    if (status >= 0 && take_messages(&tools->bench, &skeleton, source, load_lines(tools, "log")))
        return false;
    return status == 0 || explain_failure(tools, status, what.words.items[0],
                                          is_bison ? "bison" : "flex", is_bison ? "BISON" : "FLEX");
}

static Launch bison_command(const Tools *tools, const char *arguments, int seconds) {
    return command_for(
        tools, tool_named(tools, "BISON", "bison"),
        arena_format(tools->shop.arena,
                     "-l -fno-caret -Wno-conflicts-sr -Wno-conflicts-rr %s @skeleton.y", arguments),
        seconds);
}

bool run_bison(Tools *tools) {
    Bench *bench = &tools->bench;
    Launch what =
        bison_command(tools, "--report=itemset,lookahead,solved -o @parser.c", TOOL_SECONDS);
    if (!generate(tools, write_bison_skeleton(bench), bench->grammar->source, what, true))
        return false;
    const char *report = load_lines(tools, "parser.output");
    if (strstr(report, "\nState 0\n") == NULL)
        return refuse(tools->command, true,
                      "'%s' wrote no report that can be read; the workbench needs Bison 3.8",
                      what.words.items[0]);
    take_report(bench, report);
    return true;
}

// Bison searches for an ambiguity until TIME_LIMIT, for each conflict. If all of that takes too
// long, a second run with no search at all gives the weaker kind of example.
void find_counterexamples(Tools *tools) {
    static const char *const limits[] = {"TIME_LIMIT=0.5", "TIME_LIMIT=-1"};
    int counts[2];
    count_conflicts(tools->bench.automaton, &counts[0], &counts[1]);
    for (int i = 0, status = LAUNCH_TIMED_OUT;
         counts[0] + counts[1] > 0 && status == LAUNCH_TIMED_OUT && i < COUNT_OF(limits); i++) {
        Launch what =
            bison_command(tools, "--report=counterexamples -o @examples.c", SEARCH_SECONDS);
        add_words(tools->shop.arena, &what.settings, limits[i]);
        status = launch(&tools->shop, what);
        take_counterexamples(&tools->bench, load_lines(tools, "examples.output"));
    }
}

// `name` is that of the C file, and then of the executable.
static bool run_probe(Tools *tools, const char *name, const char *arguments) {
    Arena *arena = tools->shop.arena;
    const char *compiler = NULL, *executable = executable_path(arena, name);
    if (!save_probe_files(tools))
        return false;
    int status = launch_compiler(
        &tools->shop,
        command_for(tools, (Words){0}, arena_format(arena, "-w -o @%s @%s.c", executable, name),
                    TOOL_SECONDS),
        &compiler);
    if (status != 0)
        return explain_failure(tools, status, compiler, "gcc", "CC");
    status = launch(&tools->shop, command_for(tools, (Words){0},
                                              arena_format(arena, "@%s %s", executable, arguments),
                                              PROBE_SECONDS));
    tools->command->unit.source = tools->bench.input;
    if (status == LAUNCH_TIMED_OUT)
        return refuse(tools->command, false,
                      "the %s has not finished with this input after %d seconds", name,
                      PROBE_SECONDS);
    return status == 0 ||
           refuse(tools->command, true, "cannot run the %s in '%s'; TMPDIR chooses the folder",
                  name, tools->shop.folder);
}

bool run_scanner_probe(Tools *tools) {
    Bench *bench = &tools->bench;
    Launch what = command_for(tools, tool_named(tools, "FLEX", "flex"),
                              "-L -o @scanner.c @skeleton.l", TOOL_SECONDS);
    if (!generate(tools, write_flex_skeleton(bench), bench->scanner->source, what, false) ||
        !save(tools, "bytecode", write_bytecode(bench)) ||
        !save(tools, "input", copy_of(tools, bench->input->text, (size_t)bench->input->length)) ||
        !run_probe(tools, "scanner", "@bytecode @input @records"))
        return false;
    Text records = load(tools, "records");
    bool has_any = records.length > 0;
    if (has_any)
        take_records(bench, &records);
    text_free(&records);
    return has_any || refuse(tools->command, true, "the scanner recorded nothing");
}

bool run_parser_probe(Tools *tools) {
    if (!save(tools, "codes", write_codes(&tools->bench)) ||
        !run_probe(tools, "parser", "@codes @events"))
        return false;
    Text events = load(tools, "events");
    take_events(&tools->bench, &events);
    text_free(&events);
    return tools->bench.trace.moves.count > 0 ||
           refuse(tools->command, true, "the parser recorded nothing");
}
