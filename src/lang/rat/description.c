// A dialect as text: one `setting = value` on each line.
#include "base/lookalikes.h"
#include "lang/rat/rat.h"

#include <stdlib.h>
#include <string.h>

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"
#define PUNCTUATION "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~"

enum { FORMAT_VERSION = 1 };

static const char no_quotes[] = "a value is written with no quotes round it";

// `choices` has a bar after each; blanks in a value do not count.
static const struct {
    const char *name;
    bool may_be_none;
    const char *choices;
    const char *help;
} settings[SETTING_COUNT] = {
    {"name", false, NULL, NULL},
    {"comment", true, NULL,
     "an opener and a closer, or only an opener if the line's end closes it"},
    {"layout", false, NULL,
     "the functions (F), declarations (D) and statements (S), with one kind of mark among them"},
    {"parameters", true, "(a type)|(a : type)|[a type]|[a : type]|", NULL},
    {"call", true, "f(a)|f[a]|", NULL},
    {"lists", false, "many|one|", "with 'one', a declaration, input and output take just one name"},
    {"case", false, "ignored|matters|", NULL},
    {"name-characters", false, NULL,
     "what may follow the first letter: letters, digits, _, $ or #"},
    {"name-endings", false, NULL, "which of letters, digits, _, $ and # may end a name"},
    {"name-never-doubles", true, "_|$|#|", NULL},
    {"reals", true, "0.5|.5|", "with .5, the digits before the point may be left out"},
    {"first-address", false, NULL, "the address of the first variable in a listing"},
    {"instructions", false, NULL, "eight words: read, write, +, -, *, /, jump if zero, and jump"},
    {"label-after-if", false, "yes|no|", NULL},
    {"function", true, NULL, "from here on, each value is one word, or up to 4 punctuation marks"},
    {"integer", false, NULL, NULL},
    {"boolean", true, NULL, NULL},
    {"real", true, NULL, NULL},
    {"else", true, NULL, NULL},
    {"end-if", false, NULL, NULL},
    {"end-while", true, NULL, NULL},
    {"input", false, NULL, NULL},
    {"output", false, NULL, NULL},
    {"return", true, NULL, NULL},
    {"assign", false, NULL, NULL},
    {"equal", false, NULL, NULL},
    {"unequal", true, NULL, NULL},
    {"at-least", true, NULL, NULL},
    {"at-most", true, NULL, NULL},
    {"begin", false, NULL, NULL},
    {"end", false, NULL, NULL},
    {"if", false, NULL, NULL},
    {"while", false, NULL, NULL},
    {"true", true, NULL, NULL},
    {"false", true, NULL, NULL},
};

typedef struct {
    Unit *unit;
    Arena *arena;
    const char **description;
    Span places[SETTING_COUNT]; // of the values that the file itself gives
    bool is_given[SETTING_COUNT];
    bool has_base;
} Reader;

const char *word_at(Arena *arena, const char *value, int index) {
    for (; value != NULL && *(value += strspn(value, " \t")) != '\0'; index--) {
        size_t length = strcspn(value, " \t");
        if (index == 0)
            return arena_copy(arena, value, length);
        value += length;
    }
    return NULL;
}

bool has_word(const char *value, const char *word) {
    size_t length = strlen(word);
    for (const char *at = value; at != NULL && (at = strstr(at, word)) != NULL; at++)
        if ((at == value || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return true;
    return false;
}

static bool is_made_of(const char *text, const char *characters) {
    return *text != '\0' && text[strspn(text, characters)] == '\0';
}

static bool is_symbol(const char *text) {
    return text != NULL && is_made_of(text, PUNCTUATION) && strlen(text) <= LONGEST_SYMBOL;
}

static bool is_spelling(const char *text) {
    return is_symbol(text) || (strspn(text, LETTERS) > 0 && is_made_of(text, LETTERS DIGITS "_"));
}

static const char *joined(Arena *arena, const char *value, const char *between) {
    Text text = new_text(arena);
    text_add(&text, "");
    for (const char *at = value; *(at += strspn(at, " \t")) != '\0'; at += strcspn(at, " \t"))
        text_format(&text, "%s%.*s", text.length == 0 ? "" : between, (int)strcspn(at, " \t"), at);
    return text_finish(&text, arena);
}

static const char *find_choice(Arena *arena, const char *choices, const char *value) {
    for (; *choices != '\0'; choices = strchr(choices, '|') + 1) {
        const char *choice = arena_copy(arena, choices, strcspn(choices, "|"));
        if (equal_ignoring_case(joined(arena, choice, ""), joined(arena, value, "")))
            return choice;
    }
    return NULL;
}

// The mark before D is the one that every layout has.
static bool is_layout(Arena *arena, const char *value) {
    char shape[16] = "";
    const char *mark = NULL, *word = NULL;
    for (int i = 0; i < COUNT_OF(shape) - 1 && (word = word_at(arena, value, i)) != NULL; i++) {
        bool is_part = has_word("F D S", word);
        if (!is_part && (!is_spelling(word) || (mark != NULL && strcmp(mark, word) != 0)))
            return false;
        mark = is_part ? mark : word;
        shape[i] = (char)(is_part ? *word : '|');
    }
    const char *rest = shape + (strncmp(shape, "|F", 2) == 0 ? 2 : *shape == 'F');
    return *rest != '\0' && has_word("|DS |DS| |D|S |D|S|", rest);
}

static bool is_sound(Arena *arena, Setting setting, const char *value) {
    int count = 0;
    bool are_symbols = true, are_words = true, are_classes = true;
    for (const char *word = NULL; count <= 8 && (word = word_at(arena, value, count)) != NULL;
         count++) {
        are_symbols &= is_symbol(word);
        are_words &= is_spelling(word) && !is_symbol(word);
        are_classes &= has_word("letters digits _ $ #", word);
    }
    if (setting == SETTING_COMMENT)
        return are_symbols && count <= 2;
    if (setting == SETTING_LAYOUT)
        return is_layout(arena, value);
    if (setting == SETTING_NAME_CHARACTERS || setting == SETTING_NAME_ENDINGS)
        return are_classes && has_word(value, "letters");
    if (setting == SETTING_FIRST_ADDRESS)
        return is_made_of(value, DIGITS) && strlen(value) <= 9;
    if (setting == SETTING_INSTRUCTIONS)
        return are_words && count == 8;
    return setting == SETTING_NAME ? are_words && count == 1 : is_spelling(value);
}

static const char *describe_choices(Arena *arena, Setting setting) {
    Text text = new_text(arena);
    for (const char *at = settings[setting].choices; *at != '\0'; at = strchr(at, '|') + 1)
        text_format(&text, "%s%.*s", text.length == 0 ? "one of: " : ", ", (int)strcspn(at, "|"),
                    at);
    text_add(&text, settings[setting].may_be_none ? ", none" : "");
    return text_finish(&text, arena);
}

// Quotes are punctuation too, so a mark of nothing else, such as """, is taken as meant.
static bool is_quoted(const char *text) {
    static const char quotes[] = "\"'`";
    size_t length = strlen(text);
    return length > 2 && strchr(quotes, *text) != NULL && text[length - 1] == *text &&
           strspn(text, (char[]){*text, ' ', '\0'}) < length;
}

// The first word that stands in quotes, or else the whole value if that does. NULL if there is
// none.
static const char *find_quoted(Arena *arena, const char *value) {
    enum { MOST_WORDS = 8 };
    const char *word = NULL;
    for (int i = 0; i < MOST_WORDS && (word = word_at(arena, value, i)) != NULL; i++)
        if (is_quoted(word))
            return word;
    return is_quoted(value) ? value : NULL;
}

static void warn_of_quotes(Reader *reader, const char *value, Span place) {
    const char *quoted = find_quoted(reader->arena, value);
    if (quoted == NULL)
        return;
    Diagnostic *warning =
        report_warning(reader->unit, place,
                       "the quotes in %s are part of the mark, so programs must have them", quoted);
    add_hint(reader->unit, warning, "to mean just %.*s, leave them out", (int)strlen(quoted) - 2,
             quoted + 1);
}

static void set(Reader *reader, Setting setting, const char *value, Span place) {
    Arena *arena = reader->arena;
    const char *name = settings[setting].name;
    const char *choices = settings[setting].choices;
    bool is_none = strcmp(value, "none") == 0;
    if (reader->is_given[setting])
        add_note(reader->unit, report_error(reader->unit, place, "'%s' is set twice", name),
                 reader->places[setting], "the first time is here");
    reader->is_given[setting] = true;
    reader->places[setting] = place;
    const char *taken = is_none                           ? NULL
                        : choices != NULL                 ? find_choice(arena, choices, value)
                        : is_sound(arena, setting, value) ? value
                                                          : NULL;
    if (taken != NULL || (is_none && settings[setting].may_be_none)) {
        reader->description[setting] = taken;
        warn_of_quotes(reader, value, place);
        return;
    }
    Diagnostic *error = report_error(reader->unit, place, "'%s' cannot be '%s'", name, value);
    add_hint(reader->unit, error, "its value is %s",
             choices != NULL               ? describe_choices(arena, setting)
             : setting >= SETTING_FUNCTION ? "one word, or up to 4 punctuation marks"
             : setting == SETTING_NAME     ? "one word, such as Rat27S"
                                           : settings[setting].help);
    if (find_quoted(arena, value) != NULL)
        add_hint(reader->unit, error, "%s", no_quotes);
    else if (setting == SETTING_LAYOUT)
        add_hint(reader->unit, error,
                 "a mark comes before D, as in 'F # D S #' or '$ F $ D $ S $'");
}

static void start_from(Reader *reader, const char *value, Span place) {
    Description base;
    if (term_named(value) < 0 || reader->has_base) {
        report_error(reader->unit, place,
                     reader->has_base ? "'like' is set twice, the second time to '%s'"
                                      : "there is no dialect called '%s' to start from",
                     value);
    } else {
        describe_term(reader->arena, term_named(value), base);
        for (int i = SETTING_NAME + 1; i < SETTING_COUNT; i++)
            reader->description[i] = reader->is_given[i] ? reader->description[i] : base[i];
    }
    reader->has_base = true;
}

static void reject_setting(Reader *reader, const char *name, Span place) {
    Diagnostic *error = report_error(reader->unit, place, "there is no setting called '%s'", name);
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (misspelling_distance(name, settings[i].name) >= 0) {
            add_hint(reader->unit, error, "did you mean '%s'?", settings[i].name);
            return;
        }
    }
    add_hint(reader->unit, error, "'pcat2c --dialect=rat24s --emit=dialect' shows them all");
}

// No setting or value may hold a pasted character, and it is the real cause of any other error.
static bool reject_pasted(Reader *reader, Span line) {
    Lookalike pasted = first_lookalike(reader->unit, line);
    Diagnostic *error =
        report_lookalike(reader->unit, SEVERITY_ERROR, pasted, "cannot stand in a dialect");
    if (error != NULL && pasted.likeness == LIKE_QUOTE) {
        error->notes.count = 0; // Straight quotes would be no better.
        add_hint(reader->unit, error, "%s", no_quotes);
    }
    return pasted.likeness != LIKE_NOTHING;
}

static void read_line(Reader *reader, Span line) {
    const char *text = reader->unit->source->text;
    line.start += (int)strspn(text + line.start, " \t\f");
    if (line.start >= line.end || text[line.start] == '#' || reject_pasted(reader, line))
        return;
    Span key = {line.start, line.start + (int)strcspn(text + line.start, " \t=\n")};
    int sign = key.end + (int)strspn(text + key.end, " \t");
    Span place = {sign + 1, line.end};
    place.start += text[sign] == '=' ? (int)strspn(text + place.start, " \t") : 0;
    if (text[sign] != '=' || place.start >= place.end) {
        report_error(reader->unit, line,
                     "expected a setting, '=' and a value, as in 'output = print'");
        return;
    }
    const char *name = arena_copy(reader->arena, text + key.start, (size_t)(key.end - key.start));
    const char *value = joined(
        reader->arena,
        arena_copy(reader->arena, text + place.start, (size_t)(place.end - place.start)), " ");
    int setting = 0;
    while (setting < SETTING_COUNT && !equal_ignoring_case(name, settings[setting].name))
        setting++;
    if (setting < SETTING_COUNT)
        set(reader, (Setting)setting, value, place);
    else if (equal_ignoring_case(name, "like"))
        start_from(reader, value, place);
    else if (!equal_ignoring_case(name, "format"))
        reject_setting(reader, name, key);
    else if (!is_made_of(value, DIGITS) || strtol(value, NULL, 10) != FORMAT_VERSION)
        report_error(reader->unit, place, "this pcat2c reads only format %d", FORMAT_VERSION);
}

// Blames whichever of the two the file gave last.
static void report_clash(Reader *reader, int first, int second, const char *why) {
    Span place = reader->places[first].start > reader->places[second].start
                     ? reader->places[first]
                     : reader->places[second];
    report_error(reader->unit, place, "%s", why);
}

// The mark and the comment's opener compete with the tokens.
static const char *spelling_of(Reader *reader, int setting) {
    const char *value = reader->description[setting];
    if (setting == SETTING_LAYOUT)
        return word_at(reader->arena, value, *value == 'F' && value[1] == ' ');
    if (setting == SETTING_COMMENT)
        return word_at(reader->arena, value, 0);
    return setting >= SETTING_FUNCTION ? value : NULL;
}

static void check_spellings(Reader *reader) {
    for (int i = 0; i < SETTING_COUNT; i++) {
        const char *one = spelling_of(reader, i);
        if (one != NULL && has_word("+ - * / < > ( ) [ ] , ; :", one))
            report_error(reader->unit, reader->places[i], "'%s' has one meaning in every dialect",
                         one);
        for (int j = 0; j < i && one != NULL; j++) {
            const char *other = spelling_of(reader, j);
            if (other != NULL && equal_ignoring_case(one, other))
                report_clash(reader, i, j,
                             arena_format(reader->arena, "'%s' stands for both '%s' and '%s'", one,
                                          settings[j].name, settings[i].name));
        }
    }
}

static void check_agreement(Reader *reader) {
    const char **description = reader->description;
    bool has_functions = description[SETTING_FUNCTION] != NULL;
    if (has_functions != has_word(description[SETTING_LAYOUT], "F"))
        report_clash(reader, SETTING_FUNCTION, SETTING_LAYOUT,
                     "the layout has an F if, and only if, 'function' has a spelling");
    for (int i = SETTING_PARAMETERS; i <= SETTING_CALL; i++)
        if (has_functions && description[i] == NULL)
            report_clash(reader, SETTING_FUNCTION, i,
                         arena_format(reader->arena, "a dialect with functions needs '%s'",
                                      settings[i].name));
    const char *all = arena_format(reader->arena, "%s %s", description[SETTING_NAME_CHARACTERS],
                                   description[SETTING_NAME_ENDINGS]);
    if (has_word(all, "$") && has_word(all, "#"))
        report_clash(reader, SETTING_NAME_CHARACTERS, SETTING_NAME_ENDINGS,
                     "names may have '$' or '#', but not both");
}

bool read_description(Unit *unit, Description description) {
    Reader reader = {unit, &unit->arena, description, .has_base = false};
    for (int i = 0; i < SETTING_COUNT; i++)
        description[i] = i == SETTING_NAME ? "Rat" : i >= SETTING_IF ? settings[i].name : NULL;
    for (int line = 1; line <= unit->source->line_starts.count; line++)
        read_line(&reader, source_line(unit->source, line));
    for (int i = SETTING_NAME + 1; i < SETTING_IF && !reader.has_base && unit->error_count == 0;
         i++)
        if (!reader.is_given[i])
            add_hint(unit,
                     report_error(unit, (Span){0, 0}, "this dialect has no '%s'", settings[i].name),
                     "start from a known one, as in 'like = rat24s', and state only what differs");
    if (unit->error_count == 0)
        check_agreement(&reader);
    if (unit->error_count == 0)
        check_spellings(&reader);
    return unit->error_count == 0;
}

void write_description(Text *out, const Description description) {
    text_format(out,
                "# A dialect of Rat, for --dialect=FILE. What it lacks is 'none'.\nformat = %d\n",
                FORMAT_VERSION);
    for (int i = 0; i < SETTING_COUNT; i++) {
        if (settings[i].help != NULL)
            text_format(out, "# %s\n", settings[i].help);
        text_format(out, "%s = %s\n", settings[i].name,
                    description[i] == NULL ? "none" : description[i]);
    }
}
