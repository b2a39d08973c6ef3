// Token kinds are known to shared code only by their aliases in parser.y.
#include "syntax/front_end.h"

#include <string.h>

const char *token_name(const FrontEnd *front_end, int kind) {
    if (front_end->words == NULL)
        return front_end->parser->symbol_name(kind);
    return has_token(front_end, kind) ? front_end->words[kind].spelling : "";
}

bool has_token(const FrontEnd *front_end, int kind) {
    return front_end->words == NULL || front_end->words[kind].spelling != NULL;
}

static const char *token_alias(const FrontEnd *front_end, int kind) {
    return front_end->words == NULL || !has_token(front_end, kind)
               ? front_end->parser->symbol_name(kind)
               : front_end->words[kind].alias;
}

static bool heads_list(const char *name, const char *list) {
    for (; *name != '\0'; name++, list++)
        if (*name != *list)
            return false;
    return *list == ' ';
}

int token_kind(const FrontEnd *front_end, const char *list) {
    for (int kind = FIRST_TOKEN; kind < front_end->parser->token_kinds; kind++)
        if (heads_list(token_alias(front_end, kind), list) && has_token(front_end, kind))
            return kind;
    return INVALID_TOKEN;
}

bool token_is_among(const FrontEnd *front_end, int kind, const char *list) {
    const char *name = kind == END_OF_FILE ? "end-of-file" : token_alias(front_end, kind);
    for (; *list != '\0'; list = strchr(list, ' ') + 1)
        if (heads_list(name, list))
            return true;
    return false;
}

bool has_fixed_spelling(const FrontEnd *front_end, int kind) {
    return kind >= FIRST_TOKEN &&
           !token_is_among(front_end, kind,
                           "identifier integer-literal real-literal string-literal end-of-line ");
}

bool is_keyword(const FrontEnd *front_end, int kind) {
    int first = lower_case(*token_name(front_end, kind));
    return first >= 'a' && first <= 'z' && has_fixed_spelling(front_end, kind);
}

const char *token_class(const FrontEnd *front_end, int kind) {
    static const char *const classes[][2] = {
        {"identifier ", "identifier"},
        {"integer-literal ", "integer"},
        {"real-literal ", "real"},
        {"string-literal ", "string"},
        {"+ - * / ^ = := == ^= <> # < <= =< > >= => ", "operator"}};
    if (kind < FIRST_TOKEN)
        return kind == END_OF_FILE ? NULL : "unknown";
    if (is_keyword(front_end, kind))
        return "keyword";
    for (int i = 0; i < COUNT_OF(classes); i++)
        if (token_is_among(front_end, kind, classes[i][0]))
            return classes[i][1];
    return "separator";
}

const char *own_words(Arena *arena, const FrontEnd *front_end, const char *text) {
    return front_end->respell == NULL ? text : front_end->respell(arena, front_end, text);
}
