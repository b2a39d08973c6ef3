// Looks up the language's own keywords, type names and operators, given those of other languages.
#include "habits/habits.h"

#include <string.h>

static const char *find_word(const Language *language, const char *word, bool ignores_case) {
    const FrontEnd *front_end = &language->front_end;
    for (int kind = FIRST_TOKEN; kind < front_end->parser->token_kinds; kind++) {
        const char *own = token_name(front_end, kind);
        if ((ignores_case ? equal_ignoring_case(own, word) : strcmp(own, word) == 0) &&
            is_keyword(front_end, kind))
            return own;
    }
    for (const Predefined *each = language->predefined; each->name != NULL; each++)
        if (ignores_case ? equal_ignoring_case(each->name, word) && !each->needs_compat
                         : strcmp(each->name, word) == 0)
            return each->name;
    return NULL;
}

const char *own_spelling_of(const Language *language, const char *word) {
    return find_word(language, word, true);
}

bool is_own_word(const Language *language, const char *word) {
    return find_word(language, word, false) != NULL ||
           (language->front_end.folds_case && own_spelling_of(language, word) != NULL);
}

bool is_compat_name(const Language *language, const char *word) {
    for (const Predefined *each = language->predefined; each->name != NULL; each++)
        if (each->needs_compat &&
            (language->front_end.folds_case ? equal_ignoring_case(each->name, word)
                                            : strcmp(each->name, word) == 0))
            return true;
    return false;
}

int match_type(PatternMatcher *matcher, int at) {
    const LooseScanner *scanner = &matcher->scanner;
    const Vocabulary *words = &scanner->language->words;
    const struct {
        const char *usual, *own, *zero;
    } types[] = {
        {"int|integer|long|short|unsigned|longint|byte", words->integer, "0"},
        {"float|double|real|floating|single", words->real, "0.0"},
        {"bool|boolean", words->boolean, words->falsehood != NULL ? words->falsehood : "false"},
        {"string|str", words->string, "''"},
        {"char", words->character, "' '"},
        {"void", words->nothing, NULL},
    };
    for (int i = 0; i < COUNT_OF(types); i++) {
        int end = end_of_any(scanner, at, types[i].usual);
        if (end == NOWHERE)
            continue;
        for (int more = end; more != NOWHERE; more = end_of_any(scanner, end + 1, "int|long")) {
            end = more;
            if (scanner->source->text[end] != ' ')
                break;
        }
        if (types[i].own != NULL && is_own_word(scanner->language, types[i].own)) {
            capture_text(matcher, "type", types[i].own);
            capture_text(matcher, "zero", types[i].zero);
        } else if (types[i].zero != NULL) {
            capture_span(matcher, "lacking", (Span){at, end});
        }
        return end;
    }
    return NOWHERE;
}

const char *own_operator(const Language *language, const char *usual) {
    static const char *const spellings[] = {
        "= == ", "<> ^= # ", "<= =< ", ">= => ", "mod MOD ", "div DIV / ", "+ ", "- ", "* "};
    const FrontEnd *front_end = &language->front_end;
    for (int i = 0; i < COUNT_OF(spellings); i++) {
        if (strncmp(spellings[i], usual, strlen(usual)) != 0 || spellings[i][strlen(usual)] != ' ')
            continue;
        // In a language that has `==`, the sign `=` assigns, and so is not the comparison.
        const char *first =
            token_kind(front_end, "== ") != INVALID_TOKEN && i == 0 ? "== " : spellings[i];
        for (const char *each = first; *each != '\0'; each = strchr(each, ' ') + 1)
            if (token_kind(front_end, each) != INVALID_TOKEN)
                return token_name(front_end, token_kind(front_end, each));
    }
    return NULL;
}
