#include "driver/options.h"

#include "compile/names.h"
#include "driver/system.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REAL_DIGITS = 1000 };

typedef struct {
    Arena *arena;
    Options *options;
    char **next; // the arguments still to be read, ending with NULL
    const char *action_option;
    bool has_input;
    const char *problem; // the first
} Reader;

static const char *const colors[] = {"auto", "always", "never", NULL};
static const char *const runtimes[] = {"included", "separate", NULL};
static const char *const long_options[] = {
    "--run",     "--build",   "--check",         "--lang",        "--compat",
    "--emit",    "--format",  "--trap-overflow", "--real-digits", "--color",
    "--help",    "--version", "-Werror",         "--verify",      "--dialect",
    "--grammar", "--scanner", "--backtrace",     "--runtime",     "--passes"};

#define complain(reader, ...)                                                                      \
    ((reader)->problem = (reader)->problem != NULL ? (reader)->problem                             \
                                                   : arena_format((reader)->arena, __VA_ARGS__))

// The value in `--name=value` or `--name value`; NULL if the argument is another option.
static const char *value_of(Reader *reader, const char *argument, const char *name) {
    size_t length = strlen(name);
    bool is_short = name[1] != '-';
    if (strncmp(argument, name, length) != 0 ||
        (argument[length] != '\0' && argument[length] != '=' && !is_short))
        return NULL;
    const char *value = argument + length + (!is_short && argument[length] == '=');
    if (argument[length] == '\0' && *reader->next != NULL)
        value = *reader->next++;
    if (*value == '\0')
        complain(reader, "%s needs a value", name);
    return value;
}

static int choose(Reader *reader, const char *option, const char *value,
                  const char *const *choices) {
    Text known = new_text(reader->arena);
    int index = 0;
    for (; choices[index] != NULL && strcmp(choices[index], value) != 0; index++)
        text_format(&known, "%s%s", index == 0 ? "" : ", ", choices[index]);
    if (choices[index] == NULL)
        complain(reader, "%s cannot be '%s'; the choices are %s", option, value, known.bytes);
    text_free(&known);
    return choices[index] == NULL ? 0 : index;
}

// Returns the name, or the usual one in place of a wrong one.
static const char *checked_name(Reader *reader, NameKind kind, const char *name,
                                const char *usual) {
    const char *problem = check_name(reader->arena, kind, name);
    if (problem != NULL)
        complain(reader, "%s", problem);
    return problem == NULL ? name : usual;
}

static void set_real_digits(Reader *reader, const char *value) {
    char *end = NULL;
    long digits = strtol(value, &end, 10);
    if (*value < '0' || *value > '9' || *end != '\0' || digits > MOST_REAL_DIGITS)
        complain(reader, "--real-digits needs a number from 0 to %d, not '%s'", MOST_REAL_DIGITS,
                 value);
    reader->options->request.settings.has_real_digits = true;
    reader->options->request.settings.real_digits = (int)digits;
}

static void set_action(Reader *reader, const char *option, Action action) {
    if (reader->action_option != NULL && reader->options->action != action)
        complain(reader, "%s and %s cannot be used together", reader->action_option, option);
    reader->action_option = option;
    reader->options->action = action;
}

static bool read_flag(Reader *reader, const char *argument) {
    Settings *settings = &reader->options->request.settings;
    const struct {
        const char *name;
        bool *setting;
    } flags[] = {{"--compat", &settings->compat},
                 {"--trap-overflow", &settings->trap_overflow},
                 {"--verify", &reader->options->request.verifies},
                 {"-g", &settings->debug},
                 {"--backtrace", &settings->backtrace},
                 {"-w", &settings->hide_warnings},
                 {"-Werror", &settings->warnings_are_errors}};
    static const char *const actions[] = {
        [ACTION_CHECK] = "--check", [ACTION_RUN] = "--run", [ACTION_BUILD] = "--build"};
    for (int i = 0; i < COUNT_OF(flags); i++)
        if (strcmp(argument, flags[i].name) == 0)
            return *flags[i].setting = true;
    for (int action = ACTION_CHECK; action <= ACTION_BUILD; action++) {
        if (strcmp(argument, actions[action]) == 0) {
            set_action(reader, argument, (Action)action);
            return true;
        }
    }
    return false;
}

static void reject_option(Reader *reader, const char *argument) {
    char *name = arena_copy(reader->arena, argument, strcspn(argument, "="));
    for (int i = 0; i < COUNT_OF(long_options); i++)
        if (misspelling_distance(name, long_options[i]) >= 0)
            complain(reader, "unknown option '%s'; did you mean %s?", argument, long_options[i]);
    complain(reader, "unknown option '%s'", argument);
}

static void read_option(Reader *reader, const char *argument) {
    Options *options = reader->options;
    Request *request = &options->request;
    const char *value = NULL;
    if (read_flag(reader, argument))
        return;
    if (strcmp(argument, "--color") == 0) {
        options->color = COLOR_ALWAYS;
    } else if (strcmp(argument, "-O0") == 0) {
        options->request.settings.passes = "";
    } else if ((value = value_of(reader, argument, "--passes")) != NULL) {
        request->settings.passes = checked_name(reader, NAMES_OF_PASSES, value, NULL);
    } else if ((value = value_of(reader, argument, "-o")) != NULL) {
        options->output = strcmp(value, "-") == 0 ? NULL : value;
    } else if ((value = value_of(reader, argument, "--lang")) != NULL) {
        request->language = checked_name(reader, NAME_OF_LANGUAGE, value, NULL);
    } else if ((value = value_of(reader, argument, "--dialect")) != NULL) {
        request->dialect = value;
    } else if ((value = value_of(reader, argument, "--grammar")) != NULL) {
        options->grammar = value;
    } else if ((value = value_of(reader, argument, "--scanner")) != NULL) {
        options->scanner = value;
    } else if ((value = value_of(reader, argument, "--real-digits")) != NULL) {
        set_real_digits(reader, value);
    } else if ((value = value_of(reader, argument, "--format")) != NULL) {
        request->format = checked_name(reader, NAME_OF_FORMAT, value, "text");
    } else if ((value = value_of(reader, argument, "--color")) != NULL) {
        options->color = (Color)choose(reader, "--color", value, colors);
    } else if ((value = value_of(reader, argument, "--runtime")) != NULL) {
        options->request.settings.has_separate_runtime =
            choose(reader, "--runtime", value, runtimes) == 1;
    } else if ((value = value_of(reader, argument, "--emit")) != NULL) {
        request->emit = checked_name(reader, NAME_OF_OUTPUT, value, "c");
        if (!emits(options, "c"))
            set_action(reader, "--emit", ACTION_EMIT);
    } else {
        reject_option(reader, argument);
    }
}

static void set_input(Reader *reader, const char *argument) {
    if (reader->has_input)
        complain(reader, "only one source file can be given, and '%s' is a second", argument);
    reader->has_input = true;
    reader->options->input = strcmp(argument, "-") == 0 ? NULL : argument;
}

bool emits(const Options *options, const char *name) {
    return strcmp(options->request.emit, name) == 0;
}

bool has_format(const Options *options, const char *name) {
    return strcmp(options->request.format, name) == 0;
}

ViewKind view_of(const Options *options) {
    return view_named(options->request.emit);
}

bool uses_workbench(const Options *options) {
    return options->grammar != NULL || options->scanner != NULL;
}

static void check_workbench(Reader *reader) {
    const Options *options = reader->options;
    int needs = needs_of(view_of(options));
    if (options->request.language != NULL || options->request.dialect != NULL)
        complain(reader, "--grammar and --scanner take the place of --lang and --dialect");
    if (options->action > ACTION_CHECK ||
        (needs == NEEDS_TRANSLATION && (!emits(options, "c") || options->output != NULL)))
        complain(reader, "your own grammar's actions are never run, so there is nothing to "
                         "translate; try --check or --emit=tree");
    if (options->grammar == NULL && needs != NEEDS_TOKENS)
        complain(
            reader,
            "with no --grammar, there are only --emit=tokens, --emit=lexemes and --emit=scanner");
    if (options->scanner == NULL && emits(options, "scanner"))
        complain(reader, "--emit=scanner needs --scanner");
}

static void check_combination(Reader *reader) {
    Options *options = reader->options;
    if (options->output != NULL &&
        (options->action == ACTION_RUN || options->action == ACTION_CHECK))
        complain(reader, "%s writes no file, so it cannot be used with -o", reader->action_option);
    if (has_format(options, "dot") && !emits(options, "tree") && !emits(options, "ast") &&
        !emits(options, "automaton"))
        complain(reader, "--format=dot is only for --emit=tree, --emit=ast and --emit=automaton");
    if (options->request.settings.has_separate_runtime && options->action >= ACTION_RUN)
        complain(reader,
                 "%s writes no C for you to keep, so it cannot be used with --runtime=separate",
                 reader->action_option);
    if (emits(options, "runtime") && reader->has_input)
        complain(reader, "--emit=runtime takes no source: the header serves every program");
    if (uses_workbench(options))
        check_workbench(reader);
    const char *name = options->request.language;
    if (options->request.dialect != NULL && name != NULL && language_named(name)->family == NULL)
        complain(reader, "%s has no dialects to choose from", language_named(name)->name);
    if (options->action != ACTION_BUILD)
        return;
    const char *stem = options->input == NULL ? NULL : path_stem(reader->arena, options->input);
    if (options->output == NULL && (stem == NULL || strcmp(stem, options->input) == 0))
        complain(reader, "--build needs -o, as it cannot name the executable after this source");
    else
        options->output =
            executable_path(reader->arena, options->output != NULL ? options->output : stem);
}

const char *parse_options(Arena *arena, Options *options, int count, char **arguments) {
    *options = (Options){.request = {.emit = "c", .format = "text"},
                         .command = count == 0 ? NULL : original_command(arguments[0])};
    for (int i = 1; i < count && strcmp(arguments[i], "--") != 0; i++) {
        bool wants_help = strcmp(arguments[i], "--help") == 0 || strcmp(arguments[i], "-h") == 0;
        if (wants_help || strcmp(arguments[i], "--version") == 0) {
            options->action = wants_help ? ACTION_HELP : ACTION_VERSION;
            return NULL;
        }
    }
    if (options->command != NULL)
        return parse_original_options(arena, options, count, arguments);

    Reader reader = {.arena = arena, .options = options, .next = arguments + (count > 0)};
    for (bool takes_options = true; *reader.next != NULL;) {
        const char *argument = *reader.next++;
        if (!takes_options || argument[0] != '-' || argument[1] == '\0')
            set_input(&reader, argument);
        else if (strcmp(argument, "--") == 0)
            takes_options = false;
        else
            read_option(&reader, argument);
    }
    check_combination(&reader);
    return reader.problem;
}
