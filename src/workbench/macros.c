// Expands the file's own macros, since many a return hides in one.
#include "workbench/c_text.h"

enum { DEEPEST_EXPANSION = 50 };

typedef LIST(CWords) Arguments;

static void expand(Definitions *definitions, CWords words, CWords *out, int depth);

static void add(Definitions *definitions, CWords *out, CWord word) {
    definitions->budget -= definitions->budget > 0;
    APPEND(&definitions->unit->arena, *out, word);
}

// The last parameter takes all that is left over.
static Arguments split_arguments(Arena *arena, CWords words, int open, int end, int most) {
    Arguments arguments = {0};
    int start = open + 1;
    for (int at = start; at < end; at = at == end - 1 ? end : past_brackets(words, at)) {
        if (at == end - 1 || (is_word(&words.items[at], ",") && arguments.count < most - 1)) {
            APPEND(arena, arguments, ((CWords){words.items + start, at - start, at - start}));
            start = at + 1;
        }
    }
    return arguments;
}

// NULL if the word is no parameter.
static const CWords *argument_for(const Definition *macro, Arguments arguments, const CWord *word) {
    for (int i = 0; i < macro->parameters.count && i < arguments.count; i++)
        if (word->kind == WORD_NAME && (word->text == macro->parameters.items[i] ||
                                        (is_word(word, "__VA_ARGS__") && i == arguments.count - 1)))
            return &arguments.items[i];
    return NULL;
}

static Name *joined(Unit *unit, const Name *first, const Name *second) {
    enum { LONGEST = 200 };
    return unit_name(
        unit, arena_format(&unit->arena, "%.*s%.*s", LONGEST, first->text, LONGEST, second->text));
}

static CWords substitute(Definitions *definitions, const Definition *macro, Arguments arguments,
                         int depth) {
    Unit *unit = definitions->unit;
    CWords out = {0};
    for (int at = 0; at < macro->body.count && definitions->budget > 0; at++) {
        CWord *word = &macro->body.items[at];
        if (is_word(word, "#") || is_word(word, "##"))
            continue;
        const CWords *argument = argument_for(macro, arguments, word);
        CWords piece = argument != NULL ? *argument : (CWords){word, 1, 1};
        if (at > 0 && is_word(word - 1, "#")) {
            CWord string = {WORD_STRING, .text = unit_name(unit, "")};
            for (int i = 0; i < piece.count; i++)
                string.text = joined(unit, string.text, piece.items[i].text);
            add(definitions, &out, string);
            continue;
        }
        bool is_pasted = at > 0 && is_word(word - 1, "##") && out.count > 0 && piece.count > 0 &&
                         LAST(out).kind == WORD_NAME;
        if (is_pasted)
            LAST(out).text = joined(unit, LAST(out).text, piece.items[0].text);
        if (argument != NULL && !is_pasted &&
            !(at + 1 < macro->body.count && is_word(word + 1, "##")))
            expand(definitions, piece, &out, depth + 1);
        else
            for (int i = is_pasted; i < piece.count; i++)
                add(definitions, &out, piece.items[i]);
    }
    return out;
}

static void expand(Definitions *definitions, CWords words, CWords *out, int depth) {
    for (int at = 0; at < words.count && (depth == 0 || definitions->budget > 0); at++) {
        const CWord *word = &words.items[at];
        Definition *macro =
            word->kind == WORD_NAME ? table_get(&definitions->macros, word->text, 0) : NULL;
        if (macro == NULL || macro->is_expanding || depth >= DEEPEST_EXPANSION ||
            (macro->has_parameters && (at + 1 == words.count || !is_word(word + 1, "(")))) {
            add(definitions, out, *word);
            continue;
        }
        Arguments arguments = {0};
        if (macro->has_parameters) {
            int end = past_brackets(words, at + 1);
            arguments = split_arguments(&definitions->unit->arena, words, at + 1, end,
                                        macro->parameters.count);
            definitions->budget -= definitions->budget > 0 ? end - at : 0;
            at = end - 1;
        }
        CWords body = substitute(definitions, macro, arguments, depth);
        definitions->budget -= definitions->budget > 0;
        macro->is_expanding = true;
        expand(definitions, body, out, depth + 1);
        macro->is_expanding = false;
    }
}

CWords expand_macros(Definitions *definitions, CWords words) {
    CWords out = {0};
    expand(definitions, words, &out, 0);
    return out;
}
