// Token kinds are known to shared code only by their aliases in parser.y.
#include "syntax/grammar.h"

#include <string.h>

const char *token_name(const Grammar *grammar, int kind) {
    return grammar->parser->symbol_name(kind);
}

static bool heads_list(const char *name, const char *list) {
    size_t length = strlen(name);
    return strncmp(list, name, length) == 0 && list[length] == ' ';
}

int token_kind(const Grammar *grammar, const char *list) {
    for (int kind = FIRST_TOKEN; kind < grammar->parser->token_kinds; kind++)
        if (heads_list(token_name(grammar, kind), list))
            return kind;
    return INVALID_TOKEN;
}

bool token_is_among(const Grammar *grammar, int kind, const char *list) {
    const char *name = kind == END_OF_FILE ? "end-of-file" : token_name(grammar, kind);
    for (; *list != '\0'; list = strchr(list, ' ') + 1)
        if (heads_list(name, list))
            return true;
    return false;
}

bool has_fixed_spelling(const Grammar *grammar, int kind) {
    return kind >= FIRST_TOKEN &&
           !token_is_among(grammar, kind,
                           "identifier integer-literal real-literal string-literal ");
}

bool is_keyword(const Grammar *grammar, int kind) {
    int first = lower_case(*token_name(grammar, kind));
    return first >= 'a' && first <= 'z' && has_fixed_spelling(grammar, kind);
}
