// Token kinds are known to shared code only by their aliases in parser.y.
#include "syntax/front_end.h"

#include <string.h>

const char *token_name(const Grammar *grammar, int kind) {
    if (grammar->words == NULL)
        return grammar->parser->symbol_name(kind);
    return has_token(grammar, kind) ? grammar->words[kind].spelling : "";
}

bool has_token(const Grammar *grammar, int kind) {
    return grammar->words == NULL || grammar->words[kind].spelling != NULL;
}

static const char *token_alias(const Grammar *grammar, int kind) {
    return grammar->words == NULL || !has_token(grammar, kind) ? grammar->parser->symbol_name(kind)
                                                               : grammar->words[kind].alias;
}

static bool heads_list(const char *name, const char *list) {
    for (; *name != '\0'; name++, list++)
        if (*name != *list)
            return false;
    return *list == ' ';
}

int token_kind(const Grammar *grammar, const char *list) {
    for (int kind = FIRST_TOKEN; kind < grammar->parser->token_kinds; kind++)
        if (heads_list(token_alias(grammar, kind), list) && has_token(grammar, kind))
            return kind;
    return INVALID_TOKEN;
}

bool token_is_among(const Grammar *grammar, int kind, const char *list) {
    const char *name = kind == END_OF_FILE ? "end-of-file" : token_alias(grammar, kind);
    for (; *list != '\0'; list = strchr(list, ' ') + 1)
        if (heads_list(name, list))
            return true;
    return false;
}

bool has_fixed_spelling(const Grammar *grammar, int kind) {
    return kind >= FIRST_TOKEN &&
           !token_is_among(grammar, kind,
                           "identifier integer-literal real-literal string-literal end-of-line ");
}

bool is_keyword(const Grammar *grammar, int kind) {
    int first = lower_case(*token_name(grammar, kind));
    return first >= 'a' && first <= 'z' && has_fixed_spelling(grammar, kind);
}

const char *token_class(const Grammar *grammar, int kind) {
    static const char *const classes[][2] = {
        {"identifier ", "identifier"},
        {"integer-literal ", "integer"},
        {"real-literal ", "real"},
        {"string-literal ", "string"},
        {"+ - * / ^ = := == ^= <> # < <= =< > >= => ", "operator"}};
    if (kind < FIRST_TOKEN)
        return kind == END_OF_FILE ? NULL : "unknown";
    if (is_keyword(grammar, kind))
        return "keyword";
    for (int i = 0; i < COUNT_OF(classes); i++)
        if (token_is_among(grammar, kind, classes[i][0]))
            return classes[i][1];
    return "separator";
}

const char *own_words(Arena *arena, const Grammar *grammar, const char *text) {
    return grammar->respell == NULL ? text : grammar->respell(arena, grammar, text);
}
