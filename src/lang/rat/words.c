// Keywords, names and reals, as the dialect has them.
#include "lang/rat/rat.h"
#include "syntax/scanner.h"

#include <string.h>

// parser.y declares it first.
enum { TOKEN_IDENTIFIER = FIRST_TOKEN };

const Dialect *dialect_of(const Scanner *scanner) {
    return scanner->front_end->member;
}

bool names_have(const Scanner *scanner, const char *character) {
    const char *const *description = dialect_of(scanner)->description;
    return has_word(description[SETTING_NAME_CHARACTERS], character) ||
           has_word(description[SETTING_NAME_ENDINGS], character);
}

static int keyword_kind(const Scanner *scanner, const char *text, int length) {
    const Dialect *dialect = dialect_of(scanner);
    bool folds_case = scanner->front_end->folds_case;
    for (int kind = dialect->first_kind[lower_case(*text)]; kind != 0;
         kind = dialect->next_kind[kind]) {
        const char *spelling = dialect->words[kind].spelling;
        int same = 0;
        while (same < length && (folds_case ? lower_case(text[same]) == lower_case(spelling[same])
                                            : text[same] == spelling[same]))
            same++;
        if (same == length && spelling[same] == '\0')
            return kind;
    }
    return INVALID_TOKEN;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool is_among(char character, const char *classes) {
    if (is_digit(character))
        return strstr(classes, "digits") != NULL;
    return (lower_case(character) >= 'a' && lower_case(character) <= 'z') ||
           strchr(classes, character) != NULL;
}

// NULL if the dialect allows the name. Only its first `length` characters count.
static const char *find_flaw(Arena *arena, const Dialect *dialect, const Name *name, int length) {
    const char *inside = dialect->description[SETTING_NAME_CHARACTERS];
    const char *endings = dialect->description[SETTING_NAME_ENDINGS];
    const char *single = dialect->description[SETTING_NAME_NEVER_DOUBLES];
    for (int i = 1; i < length; i++) {
        char character = name->text[i];
        bool is_last = i == name->length - 1;
        if (single != NULL && character == *single && name->text[i - 1] == *single)
            return arena_format(arena, "a name cannot have '%s%s'", single, single);
        if (is_among(character, is_last ? endings : inside))
            continue;
        const char *shown =
            is_digit(character) ? "a digit" : arena_format(arena, "'%c'", character);
        return arena_format(arena,
                            is_among(character, endings)
                                ? "%s can only be the last character of a name"
                            : is_among(character, inside) ? "a name cannot end in %s"
                                                          : "a name cannot have %s",
                            shown);
    }
    return NULL;
}

static const char *describe_classes(Arena *arena, const char *classes, bool is_plural) {
    Text text = new_text(arena);
    const char *word = NULL;
    for (int i = 0; (word = word_at(arena, classes, i)) != NULL; i++) {
        bool is_last = word_at(arena, classes, i + 1) == NULL;
        text_add(&text, i == 0 ? "" : !is_last ? ", " : is_plural ? " and " : " or ");
        if (word[1] == '\0' || is_plural)
            text_format(&text, word[1] == '\0' ? "'%s'" : "%s", word);
        else
            text_format(&text, "a %.*s", (int)strlen(word) - 1, word);
    }
    return text_finish(&text, arena);
}

static void reject_name(Scanner *scanner, Identifier identifier, const char *flaw) {
    Unit *unit = scanner->unit;
    const Dialect *dialect = dialect_of(scanner);
    Diagnostic *error = flaw != NULL
                            ? report_lexical(scanner, identifier.span, flaw)
                            : require_compat(unit, identifier.span, "a name that ends in a digit");
    const char *inside = dialect->description[SETTING_NAME_CHARACTERS];
    const char *endings = dialect->description[SETTING_NAME_ENDINGS];
    bool is_same = strcmp(inside, endings) == 0;
    add_hint(unit, error, "in %s, a name has %s%s%s", dialect->language.name,
             describe_classes(&unit->arena, inside, true), is_same ? "" : ", and ends in ",
             is_same ? "" : describe_classes(&unit->arena, endings, false));
}

int scan_word(Scanner *scanner, Identifier *identifier) {
    Unit *unit = scanner->unit;
    const Dialect *dialect = dialect_of(scanner);
    if (scanner->match.start < scanner->ignored.end)
        return NO_TOKEN;
    int kind = keyword_kind(scanner, unit->source->text + scanner->match.start,
                            scanner->match.end - scanner->match.start);
    if (kind != INVALID_TOKEN)
        return kind;

    int known_names = unit->names.count;
    *identifier = scan_identifier(scanner);
    const Name *name = identifier->name;
    // A bad name is reported once, however often it is used.
    if (scanner->is_excerpt || (name->key->number < known_names && !scanner->lists_everything) ||
        find_flaw(&unit->arena, dialect, name, name->length) == NULL)
        return TOKEN_IDENTIFIER;
    int stem = name->length;
    while (is_digit(name->text[stem - 1]))
        stem--;
    const char *flaw = find_flaw(&unit->arena, dialect, name, stem);
    if (flaw == NULL && unit->settings.compat)
        return TOKEN_IDENTIFIER;
    reject_name(scanner, *identifier, flaw);
    return scanner->lists_everything ? INVALID_TOKEN : TOKEN_IDENTIFIER;
}

int scan_fraction(Scanner *scanner, double *real) {
    const char *form = dialect_of(scanner)->description[SETTING_REALS];
    const char *text = scanner->unit->source->text;
    int kind = token_kind(scanner->front_end, "real-literal ");
    if (form == NULL)
        return reject_token(scanner, INVALID_TOKEN, "this dialect has no real numbers");
    if (text[scanner->match.end - 1] == '.' || (text[scanner->match.start] == '.' && *form != '.'))
        return reject_token(scanner, scanner->lists_everything ? INVALID_TOKEN : kind,
                            *form == '.' ? "a real number needs digits after its point"
                                         : "a real number needs digits on both sides of its point");
    *real = scan_real(scanner);
    return kind;
}
