// The macros, functions and variables that a file defines outside its rules.
#include "workbench/c_text.h"

#include <string.h>

bool is_word(const CWord *word, const char *text) {
    return (word->kind == WORD_NAME || word->kind == WORD_SIGN) &&
           strcmp(word->text->text, text) == 0;
}

bool is_name_among(const Name *name, const char *texts) {
    for (; name != NULL && *texts != '\0'; texts = strchr(texts, ' ') + 1)
        if (strcspn(texts, " ") == (size_t)name->length &&
            memcmp(texts, name->text, (size_t)name->length) == 0)
            return true;
    return false;
}

int past_brackets(CWords words, int at) {
    int depth = 0;
    do {
        const CWord *word = &words.items[at++];
        if (word->kind == WORD_SIGN)
            depth += is_name_among(word->text, "( [ { ") - is_name_among(word->text, ") ] } ");
    } while (depth > 0 && at < words.count);
    return at;
}

static CWords slice(CWords words, int from, int to) {
    return from < to ? (CWords){words.items + from, to - from, to - from} : (CWords){0};
}

static bool has_return(CWords words) {
    for (int i = 0; i < words.count; i++)
        if (is_word(&words.items[i], "return"))
            return true;
    return false;
}

// Each is the last name before a comma. Returns the index after them all.
static int read_parameters(Arena *arena, Definition *definition, CWords words, int open) {
    int end = past_brackets(words, open);
    Name *last = NULL;
    definition->has_parameters = true;
    for (int at = open + 1; at < end; at++) {
        const CWord *word = &words.items[at];
        last = word->kind == WORD_NAME || is_word(word, "...") ? word->text : last;
        if ((is_word(word, ",") || at == end - 1) && last != NULL)
            APPEND(arena, definition->parameters, last);
    }
    return end;
}

// How the file is built cannot be known. Of a macro's variants, one that returns is what a parser
// needs.
static void define_macro(Definitions *definitions, CWords line, bool is_active) {
    Arena *arena = &definitions->unit->arena;
    Definition *macro = NEW(arena, Definition);
    int start = 1;
    if (line.count > 1 && is_word(&line.items[1], "(") && !line.items[1].follows_blank)
        start = read_parameters(arena, macro, line, 1);
    macro->body = slice(line, start, line.count);
    macro->is_active = is_active;
    const Definition *other = table_get(&definitions->macros, line.items[0].text, 0);
    bool other_returns = other != NULL && has_return(other->body);
    if (has_return(macro->body) ? is_active || !other_returns : is_active && !other_returns)
        table_put(arena, &definitions->macros, line.items[0].text, 0, macro);
}

// Only the simplest tests are followed: a number or a name, perhaps with `!` and `defined`.
static bool holds(const Definitions *definitions, const Name *directive, CWords line) {
    bool is_negated = is_name_among(directive, "ifndef ");
    bool asks_defined = !is_name_among(directive, "if elif ");
    for (int i = 0; i < line.count; i++) {
        const CWord *word = &line.items[i];
        is_negated ^= is_word(word, "!");
        asks_defined |= is_word(word, "defined");
        if (word->kind == WORD_SIGN || is_word(word, "defined"))
            continue;
        const Definition *macro = table_get(&definitions->macros, word->text, 0);
        bool is_defined = macro != NULL && macro->is_active;
        word = is_defined && macro->body.count > 0 ? &macro->body.items[0] : word;
        return (asks_defined ? is_defined : word->value != 0) != is_negated;
    }
    return false;
}

typedef enum { TAKING, WAITING, DONE } Branching;

static CWords obey_directives(Definitions *definitions, CWords words) {
    Arena *arena = &definitions->unit->arena;
    LIST(Branching) open = {0};
    CWords kept = {0};
    for (int at = 0; at < words.count; at++) {
        bool is_active = open.count == 0 || LAST(open) == TAKING;
        if (words.items[at].kind != WORD_DIRECTIVE) {
            if (is_active && words.items[at].kind != WORD_HINT)
                APPEND(arena, kept, words.items[at]);
            continue;
        }
        int start = at + 1;
        while (at < words.count && words.items[at].kind != WORD_LINE_END)
            at++;
        const Name *name = start < at ? words.items[start].text : NULL;
        CWords line = slice(words, start + 1, at);
        if (is_name_among(name, "define ") && line.count > 0)
            define_macro(definitions, line, is_active);
        else if (is_name_among(name, "if ifdef ifndef "))
            APPEND(arena, open,
                   !is_active                       ? DONE
                   : holds(definitions, name, line) ? TAKING
                                                    : WAITING);
        else if (is_name_among(name, "else elif ") && open.count > 0)
            LAST(open) = LAST(open) != WAITING                               ? DONE
                         : line.count == 0 || holds(definitions, name, line) ? TAKING
                                                                             : WAITING;
        else if (is_name_among(name, "endif ") && open.count > 0)
            open.count--;
    }
    return kept;
}

// `at` is a name with a parenthesis after it. Returns the index after whatever that was.
static int learn_function(Definitions *definitions, CWords words, int at) {
    Arena *arena = &definitions->unit->arena;
    Definition *function = NEW(arena, Definition);
    int body = read_parameters(arena, function, words, at + 1);
    while (body < words.count && words.items[body].kind == WORD_NAME &&
           is_name_among(words.items[body].text, "const noexcept override "))
        body++;
    if (body == words.count || !is_word(&words.items[body], "{"))
        return body;
    int end = past_brackets(words, body);
    function->body = slice(words, body, end);
    table_put(arena, &definitions->functions, words.items[at].text, 0, function);
    APPEND(arena, definitions->function_names, words.items[at].text);
    return end;
}

void learn_definitions(Definitions *definitions, const Source *source, Spans code) {
    Arena *arena = &definitions->unit->arena;
    for (int i = 0; i < code.count; i++) {
        CWords words =
            obey_directives(definitions, read_c_words(definitions->unit, source, code.items[i]));
        for (int at = 0; at + 2 < words.count;) {
            CWord *word = &words.items[at];
            bool is_name = word->kind == WORD_NAME;
            if (is_name && is_word(&word[1], "=") &&
                (word[2].kind == WORD_NUMBER || is_word(&word[2], "true")))
                table_put(arena, &definitions->variables, word->text, 0, &word[2]);
            at =
                is_name && is_word(&word[1], "(") ? learn_function(definitions, words, at) : at + 1;
        }
    }
}

CWords read_action(Definitions *definitions, const Source *source, Span span) {
    CWords words = read_c_words(definitions->unit, source, span);
    for (int i = 0; i < words.count; i++) {
        CWord hint = words.items[i];
        if (hint.kind == WORD_HINT) {
            words = read_c_words(definitions->unit, source,
                                 (Span){hint.value, hint.value + hint.text->length});
            break;
        }
    }
    return expand_macros(definitions, obey_directives(definitions, words));
}

Code *function_body(Definitions *definitions, const Name *name) {
    const Definition *function = table_get(&definitions->functions, name, 0);
    Code *body = function == NULL ? NULL : table_get(&definitions->functions, name, 1);
    if (function != NULL && body == NULL) {
        body = parse_c(definitions->unit, expand_macros(definitions, function->body));
        table_put(&definitions->unit->arena, &definitions->functions, name, 1, body);
    }
    return body;
}

bool mentions(const Code *code, const char *names) {
    if ((code->kind == CODE_NAME || code->kind == CODE_CALL) && is_name_among(code->name, names))
        return true;
    for (int i = 0; i < code->parts.count; i++)
        if (mentions(code->parts.items[i], names))
            return true;
    return false;
}

static bool may_leave(const Code *code) {
    for (int i = 0; i < code->parts.count; i++)
        if (may_leave(code->parts.items[i]))
            return true;
    return code->kind == CODE_RETURN || code->kind == CODE_GOTO;
}

static bool exits_within(Definitions *definitions, const Code *code, bool *is_failure, int calls) {
    const Code *first = code->parts.count > 0 ? code->parts.items[0] : NULL;
    if (code->kind == CODE_THROW ||
        (code->kind == CODE_CALL && is_name_among(code->name, "exit _exit abort "))) {
        *is_failure =
            code->kind == CODE_THROW || first == NULL ||
            (first->kind == CODE_NUMBER ? first->value != 0 : !mentions(first, "EXIT_SUCCESS "));
        return true;
    }
    if (code->kind == CODE_CALL && calls > 0 && definitions->budget-- > 0) {
        const Code *body = function_body(definitions, code->name);
        return body != NULL && exits_within(definitions, body, is_failure, calls - 1);
    }
    for (int i = 0; code->kind == CODE_BLOCK && i < code->parts.count; i++) {
        if (exits_within(definitions, code->parts.items[i], is_failure, calls))
            return true;
        if (may_leave(code->parts.items[i]))
            break;
    }
    return false;
}

bool always_exits(Definitions *definitions, const Code *code, bool *is_failure) {
    enum { DEEPEST_CALL = 3 };
    return exits_within(definitions, code, is_failure, DEEPEST_CALL);
}
