// Makes a Language of a dialect's description.
#include "lang/rat/rat.h"

#include <stdlib.h>
#include <string.h>

// How parser.y knows the token that each setting spells.
static const char *const aliases[SETTING_COUNT] = {[SETTING_FUNCTION] = "function",
                                                   [SETTING_INTEGER] = "int",
                                                   [SETTING_BOOLEAN] = "boolean",
                                                   [SETTING_REAL] = "real",
                                                   [SETTING_ELSE] = "else",
                                                   [SETTING_END_IF] = "endif",
                                                   [SETTING_END_WHILE] = "endwhile",
                                                   [SETTING_INPUT] = "get",
                                                   [SETTING_OUTPUT] = "put",
                                                   [SETTING_RETURN] = "return",
                                                   [SETTING_ASSIGN] = "=",
                                                   [SETTING_EQUAL] = "==",
                                                   [SETTING_UNEQUAL] = "^=",
                                                   [SETTING_AT_LEAST] = "=>",
                                                   [SETTING_AT_MOST] = "=<",
                                                   [SETTING_BEGIN] = "{",
                                                   [SETTING_END] = "}",
                                                   [SETTING_IF] = "if",
                                                   [SETTING_WHILE] = "while",
                                                   [SETTING_TRUE] = "true",
                                                   [SETTING_FALSE] = "false"};

static int kind_of(const char *symbol) {
    int kind = 0;
    while (strcmp(rat_parser.symbol_name(kind), symbol) != 0)
        kind++;
    return kind;
}

// `symbol` is the variant in parser.y that this dialect has for the token known as `alias`.
static void spell(Dialect *dialect, const char *symbol, const char *alias, const char *spelling) {
    if (spelling != NULL)
        dialect->words[kind_of(symbol)] = (TokenWords){alias, spelling};
}

static void spell_mark(Arena *arena, Dialect *dialect) {
    const char *layout = dialect->description[SETTING_LAYOUT];
    int place = 0;
    while (strcmp(word_at(arena, layout, place), "D") != 0)
        place++;
    bool has_middle = strcmp(word_at(arena, layout, place + 1), "S") != 0;
    bool has_closing = word_at(arena, layout, place + 2 + has_middle) != NULL;
    const char *others = arena_format(arena, "%s%s%s", place == 3 ? "O" : "", has_middle ? "M" : "",
                                      has_closing ? "C" : "");
    const char *symbol = *others == '\0' ? "%%" : arena_format(arena, "MARK_%s", others);
    spell(dialect, symbol, "%%", word_at(arena, layout, place - 1));
}

static void spell_tokens(Arena *arena, Dialect *dialect) {
    const char *const *description = dialect->description;
    const char *forms = description[SETTING_FUNCTION] == NULL
                            ? ""
                            : arena_format(arena, "%s%s", description[SETTING_PARAMETERS],
                                           description[SETTING_CALL]);
    for (int kind = 0; kind < rat_parser.token_kinds; kind++) {
        const char *symbol = rat_parser.symbol_name(kind);
        if (kind < FIRST_TOKEN ||
            has_word("identifier integer-literal + - * / < > ( ) , ;", symbol) ||
            (has_word("[ ] :", symbol) && strstr(forms, symbol) != NULL) ||
            (strcmp(symbol, "real-literal") == 0 && description[SETTING_REALS] != NULL))
            dialect->words[kind] = (TokenWords){symbol, symbol};
    }
    for (int i = SETTING_FUNCTION; i < SETTING_COUNT; i++) {
        const char *symbol = i == SETTING_FUNCTION && *forms == '(' ? "FUNCTION_ROUND"
                             : i == SETTING_WHILE && description[SETTING_END_WHILE] != NULL
                                 ? "WHILE_WITH_END"
                                 : aliases[i];
        spell(dialect, symbol, aliases[i], description[i]);
    }
    spell_mark(arena, dialect);
    for (int kind = FIRST_TOKEN; kind < rat_parser.token_kinds; kind++) {
        TokenWords words = dialect->words[kind];
        if (words.spelling == NULL ||
            has_word("identifier integer-literal real-literal", words.alias))
            continue;
        uint8_t *first = &dialect->first_kind[lower_case(*words.spelling)];
        dialect->next_kind[kind] = *first;
        *first = (uint8_t)kind;
    }
}

static StackMachine machine_of(Arena *arena, const Description description) {
    StackMachine machine = {(int)strtol(description[SETTING_FIRST_ADDRESS], NULL, 10),
                            .labels_ifs = *description[SETTING_LABEL_AFTER_IF] == 'y'};
    const char **names[] = {&machine.read,         &machine.write,    &machine.add,
                            &machine.subtract,     &machine.multiply, &machine.divide,
                            &machine.jump_if_zero, &machine.jump};
    for (int i = 0; i < COUNT_OF(names); i++)
        *names[i] = word_at(arena, description[SETTING_INSTRUCTIONS], i);
    return machine;
}

static const char *or_else(const char *text, const char *otherwise) {
    return text != NULL ? text : otherwise;
}

Dialect *new_dialect(Arena *arena, const Description description) {
    Dialect *dialect = NEW(arena, Dialect);
    memcpy(dialect->description, description, sizeof dialect->description);
    spell_tokens(arena, dialect);
    dialect->comment_opener = word_at(arena, description[SETTING_COMMENT], 0);
    dialect->comment_closer = word_at(arena, description[SETTING_COMMENT], 1);
    dialect->machine = machine_of(arena, description);

    Language *language = &dialect->language;
    *language = rat;
    language->name = description[SETTING_NAME];
    // Scripts know the specification's dialect by the name that the specification gives it.
    language->option = strcmp(language->name, "Rat18S") == 0 ? "rat23s" : rat.option;
    language->machine = &dialect->machine;
    language->comments[0][0] = dialect->comment_opener;
    language->comments[0][1] = or_else(dialect->comment_closer, "\n");
    language->front_end.words = dialect->words;
    language->front_end.member = dialect;
    language->front_end.folds_case = *description[SETTING_CASE] == 'i';
    language->words.integer = description[SETTING_INTEGER];
    language->words.real = or_else(description[SETTING_REAL], "real");
    language->words.boolean = or_else(description[SETTING_BOOLEAN], "boolean");
    language->words.give_result =
        arena_format(arena, "'%s'", or_else(description[SETTING_RETURN], "return"));
    return dialect;
}

static const char *describe_layout(Arena *arena, const char *layout) {
    Text text = new_text(arena);
    const char *word = NULL;
    for (int i = 0; (word = word_at(arena, layout, i)) != NULL; i++) {
        text_add(&text, i == 0 ? "" : ", ");
        if (has_word("F D S", word))
            text_add(&text, *word == 'F'   ? "any functions"
                            : *word == 'D' ? "declarations"
                                           : "statements");
        else
            text_format(&text, "'%s'", word);
    }
    return text_finish(&text, arena);
}

// Besides the tokens, a few larger things have aliases. NULL if the dialect lacks it.
static const char *own_word(Arena *arena, const Dialect *dialect, const char *alias) {
    const char *const *description = dialect->description;
    const char *form = description[SETTING_PARAMETERS];
    if (strcmp(alias, "layout") == 0)
        return describe_layout(arena, description[SETTING_LAYOUT]);
    if (strcmp(alias, "comment") == 0 || strcmp(alias, "uncomment") == 0)
        return *alias == 'c' ? dialect->comment_opener : dialect->comment_closer;
    if (strcmp(alias, "heading") == 0 && description[SETTING_FUNCTION] != NULL)
        return arena_format(arena, "%s f %ca, b %s%s%c", description[SETTING_FUNCTION], *form,
                            strchr(form, ':') != NULL ? ": " : "", description[SETTING_INTEGER],
                            form[strlen(form) - 1]);
    if (strcmp(alias, "types") == 0)
        return arena_format(arena, "%s%s%s%s%s", description[SETTING_INTEGER],
                            description[SETTING_BOOLEAN] == NULL ? ""
                            : description[SETTING_REAL] == NULL  ? " and "
                                                                 : ", ",
                            or_else(description[SETTING_BOOLEAN], ""),
                            description[SETTING_REAL] == NULL ? "" : " and ",
                            or_else(description[SETTING_REAL], ""));
    const FrontEnd *front_end = &dialect->language.front_end;
    int kind = token_kind(front_end, arena_format(arena, "%s ", alias));
    return kind == INVALID_TOKEN ? NULL : token_name(front_end, kind);
}

const char *in_own_words(Arena *arena, const Dialect *dialect, const char *text) {
    Text own = new_text(arena);
    for (const char *open = NULL; (open = strchr(text, '`')) != NULL;
         text = strchr(open + 1, '`') + 1) {
        const char *word =
            own_word(arena, dialect, arena_copy(arena, open + 1, strcspn(open + 1, "`")));
        if (word == NULL) {
            text_free(&own);
            return NULL;
        }
        text_format(&own, "%.*s%s", (int)(open - text), text, word);
    }
    text_add(&own, text);
    return text_finish(&own, arena);
}
