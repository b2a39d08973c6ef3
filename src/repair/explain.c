// Words the message for a syntax error. The edit that repaired the error decides the kind of
// message: a missing token, a mistyped token, or a list of what the parser expected.
#include "repair/search.h"

#include <string.h>

enum { MOST_ALTERNATIVES = 5, LONGEST_QUOTATION = 40 };

typedef struct {
    Unit *unit;
    const FrontEnd *front_end;
    const Tokens *tokens;
    const SyntaxError *error;
} ErrorContext;

typedef LIST(const char *) Words;

bool resembles(const Unit *unit, const FrontEnd *front_end, const Token *token, int kind) {
    static const char *const confused[] = {
        "= := ", "= == ", ": := ", ": = ", "= IS ", "THEN DO ", "then do "};
    if (kind == token->kind || token->kind < FIRST_TOKEN || !has_token(front_end, kind))
        return false;
    if (token_is_among(front_end, token->kind, "identifier ")) {
        const char *typed = token->value.name->text;
        return is_keyword(front_end, kind) && unit->source->text[token->span.start] == *typed &&
               misspelling_distance(typed, token_name(front_end, kind)) >= 0;
    }
    for (int i = 0; i < COUNT_OF(confused); i++)
        if (token_is_among(front_end, token->kind, confused[i]) &&
            token_is_among(front_end, kind, confused[i]))
            return true;
    return false;
}

static const char *describe_kind(const ErrorContext *context, int kind) {
    const FrontEnd *front_end = context->front_end;
    if (kind == END_OF_FILE)
        return "the end of the file";
    if (token_is_among(front_end, kind, "end-of-line "))
        return "the end of the line";
    if (has_fixed_spelling(front_end, kind))
        return arena_format(&context->unit->arena, "'%s'", token_name(front_end, kind));
    if (token_is_among(front_end, kind, "identifier "))
        return "a name";
    return token_is_among(front_end, kind, "string-literal ") ? "a string" : "a number";
}

static const char *describe_token(const ErrorContext *context, const Token *token) {
    int length = token->span.end - token->span.start;
    if (token->kind == END_OF_FILE || length > LONGEST_QUOTATION ||
        token_is_among(context->front_end, token->kind, "string-literal end-of-line "))
        return describe_kind(context, token->kind);
    return arena_format(&context->unit->arena, "'%.*s'", length,
                        context->unit->source->text + token->span.start);
}

static bool expects_all(const ErrorContext *context, const char *list) {
    for (; *list != '\0'; list = strchr(list, ' ') + 1)
        if (!context->error->expects[token_kind(context->front_end, list)])
            return false;
    return true;
}

static void add_word(Arena *arena, Words *words, const char *word) {
    for (int i = 0; i < words->count; i++)
        if (strcmp(words->items[i], word) == 0)
            return;
    APPEND(arena, *words, word);
}

static Words list_expected(const ErrorContext *context, bool drops_minor) {
    const FrontEnd *front_end = context->front_end;
    Arena *arena = &context->unit->arena;
    Words words = {0};
    SyntaxError left = *context->error;
    for (const Phrase *phrase = front_end->phrases; phrase->covers != NULL; phrase++) {
        if ((phrase->phrase == NULL && !drops_minor) || !expects_all(context, phrase->witnesses))
            continue;
        bool covers_any = false;
        for (int kind = FIRST_TOKEN; kind < front_end->parser->token_kinds; kind++) {
            if (left.expects[kind] && token_is_among(front_end, kind, phrase->covers)) {
                left.expects[kind] = false;
                covers_any = true;
            }
        }
        if (covers_any && phrase->phrase != NULL)
            add_word(arena, &words, phrase->phrase);
    }
    for (int kind = FIRST_TOKEN; kind < front_end->parser->token_kinds; kind++)
        if (left.expects[kind])
            add_word(arena, &words, describe_kind(context, kind));
    if (left.expects[END_OF_FILE])
        add_word(arena, &words, describe_kind(context, END_OF_FILE));
    return words;
}

static const char *describe_expected(const ErrorContext *context) {
    Words words = list_expected(context, true);
    if (words.count == 0)
        words = list_expected(context, false);
    int shown = words.count > MOST_ALTERNATIVES ? MOST_ALTERNATIVES - 1 : words.count;
    Text text = new_text(&context->unit->arena);
    for (int i = 0; i < shown; i++)
        text_format(&text, "%s%s",
                    i == 0                 ? ""
                    : i == words.count - 1 ? " or "
                                           : ", ",
                    words.items[i]);
    text_add(&text, shown < words.count ? " or the like" : "");
    return text_finish(&text, &context->unit->arena);
}

static const char *find_advice(const ErrorContext *context) {
    const FrontEnd *front_end = context->front_end;
    const Token *found = &context->tokens->items[context->error->position];
    int previous = context->error->position == 0 ? END_OF_FILE : found[-1].kind;
    for (const Advice *advice = front_end->advice; advice->text != NULL; advice++) {
        if ((advice->previous == NULL || token_is_among(front_end, previous, advice->previous)) &&
            (advice->found == NULL || token_is_among(front_end, found->kind, advice->found)) &&
            (advice->expected == NULL || expects_all(context, advice->expected)) &&
            own_words(&context->unit->arena, front_end, advice->text) != NULL)
            return own_words(&context->unit->arena, front_end, advice->text);
    }
    return NULL;
}

static bool add_advice(const ErrorContext *context, Diagnostic *diagnostic) {
    const char *advice = find_advice(context);
    if (advice != NULL)
        add_hint(context->unit, diagnostic, "%s", advice);
    return advice != NULL;
}

static int line_of(const ErrorContext *context, int position) {
    return source_line_number(context->unit->source, context->tokens->items[position].span.start);
}

static int indentation_of(const ErrorContext *context, int position) {
    return source_indentation(context->unit->source, context->tokens->items[position].span.start);
}

// Finds the opener that lacks its closer, or returns -1 if all blocks are closed. When an `end` is
// left out, each later `end` closes the wrong block. The first one that is indented less than its
// opener shows where that began.
static int find_unclosed(const ErrorContext *context, const BlockPair *pair) {
    const FrontEnd *front_end = context->front_end;
    int closer = token_kind(front_end, pair->closer);
    LIST(int) open = {0};
    int suspect = -1;
    for (int at = 0; at < context->error->position; at++) {
        const Token *token = &context->tokens->items[at];
        // In `end if`, the second word opens nothing.
        bool is_suffix = at > 0 && token[-1].kind == closer && is_keyword(front_end, closer) &&
                         line_of(context, at - 1) == line_of(context, at);
        if (token->kind == closer && open.count > 0) {
            int opener = open.items[--open.count];
            if (suspect < 0 && indentation_of(context, at) < indentation_of(context, opener))
                suspect = opener;
            suspect = open.count == 0 ? -1 : suspect;
        } else if (!is_suffix && token_is_among(front_end, token->kind, pair->openers)) {
            APPEND(&context->unit->arena, open, at);
        }
    }
    return open.count == 0 ? -1 : suspect >= 0 ? suspect : LAST(open);
}

static bool is_typed(const ErrorContext *context, int position) {
    const Token *token = &context->tokens->items[position];
    const char *text =
        arena_copy(&context->unit->arena, context->unit->source->text + token->span.start,
                   (size_t)(token->span.end - token->span.start));
    return equal_ignoring_case(text, token_name(context->front_end, token->kind));
}

// Adds a note at the opener of an unclosed block, and returns whether it found one. `missing` is
// the closer that a repair inserted. At the end of the file, any kind of closer may be missing.
static bool show_opener(const ErrorContext *context, Diagnostic *diagnostic, int missing) {
    const FrontEnd *front_end = context->front_end;
    bool at_end = context->tokens->items[context->error->position].kind == END_OF_FILE;
    for (const BlockPair *pair = front_end->blocks; pair->closer != NULL; pair++) {
        int closer = token_kind(front_end, pair->closer);
        int opener = closer != INVALID_TOKEN && (closer == missing || at_end)
                         ? find_unclosed(context, pair)
                         : -1;
        // An opener that an earlier repair put in cannot be shown, as the text does not have it.
        if (opener >= 0 && is_typed(context, opener)) {
            const Token *token = &context->tokens->items[opener];
            add_note(context->unit, diagnostic, token->span, "this %s seems to lack its %s",
                     describe_token(context, token), describe_kind(context, closer));
            return true;
        }
    }
    return false;
}

static bool ends_line(const ErrorContext *context, int position) {
    return position > 0 && (line_of(context, position - 1) < line_of(context, position) ||
                            position == context->tokens->count - 1);
}

// Whether the repair inserts a token that is often forgotten. A comma does not count if much else
// could come there: between two operands, an operator is as likely to be missing.
static bool is_omission(const ErrorContext *context, const Edit *repair) {
    if (repair == NULL || repair->removed != 0 || repair->position != context->error->position ||
        (token_is_among(context->front_end, repair->inserted[0], ", ") &&
         list_expected(context, false).count > 2))
        return false;
    for (const char *const *omission = context->front_end->omissions; *omission != NULL; omission++)
        if (token_kind(context->front_end, *omission) == repair->inserted[0])
            return true;
    return false;
}

static Diagnostic *report_expected(const ErrorContext *context, Span span, const char *expected,
                                   const Token *found) {
    return report_error(context->unit, span, "expected %s, found %s", expected,
                        describe_token(context, found));
}

static Diagnostic *explain_omission(const ErrorContext *context, const Edit *repair) {
    const Token *found = &context->tokens->items[repair->position];
    Span place = found->span;
    // The missing token belongs just after the previous one, which may be on an earlier line.
    if (repair->position > 0)
        place = (Span){found[-1].span.end, found[-1].span.end};
    Diagnostic *diagnostic =
        report_expected(context, place, describe_kind(context, repair->inserted[0]), found);
    int kind = repair->inserted[0];
    if (show_opener(context, diagnostic, kind) || add_advice(context, diagnostic) ||
        repair->inserted_count > 1)
        return diagnostic;
    if (token_is_among(context->front_end, kind, "; . ") && ends_line(context, repair->position))
        add_fix(context->unit, diagnostic, place, token_name(context->front_end, kind));
    if (token_is_among(context->front_end, kind, "THEN DO IS then do of "))
        add_fix(context->unit, diagnostic, place,
                arena_format(&context->unit->arena, " %s", token_name(context->front_end, kind)));
    return diagnostic;
}

// Whether the repair replaces a token by one that it resembles. Swapping punctuation often
// satisfies the parser by chance, so the language's advice for a well-known mistake comes first.
static bool is_mistyped_token(const ErrorContext *context, const Edit *repair) {
    if (repair == NULL || repair->removed != 1 || repair->inserted_count != 1)
        return false;
    const Token *typed = &context->tokens->items[repair->position];
    return resembles(context->unit, context->front_end, typed, repair->inserted[0]) &&
           (!has_fixed_spelling(context->front_end, typed->kind) || find_advice(context) == NULL);
}

static Diagnostic *explain_mistyped_token(const ErrorContext *context, const Edit *repair) {
    const Token *typed = &context->tokens->items[repair->position];
    const char *meant = token_name(context->front_end, repair->inserted[0]);
    Diagnostic *diagnostic =
        report_expected(context, typed->span, describe_kind(context, repair->inserted[0]), typed);
    if (!token_is_among(context->front_end, typed->kind, "identifier "))
        add_hint(context->unit, diagnostic, "write '%s' here", meant);
    else if (equal_ignoring_case(typed->value.name->text, meant))
        add_hint(context->unit, diagnostic, "keywords are written in %s case: '%s'",
                 lower_case(*meant) == *meant ? "lower" : "upper", meant);
    else
        add_hint(context->unit, diagnostic, "did you mean '%s'?", meant);
    if (has_fixed_spelling(context->front_end, typed->kind) ||
        equal_ignoring_case(typed->value.name->text, meant))
        add_fix(context->unit, diagnostic, typed->span, meant);
    return diagnostic;
}

// The repair is only a guess here, so it is not passed on as advice.
static Diagnostic *explain_in_general(const ErrorContext *context, const Edit *repair) {
    const FrontEnd *front_end = context->front_end;
    const Token *found = &context->tokens->items[context->error->position];
    Diagnostic *diagnostic =
        report_expected(context, found->span, describe_expected(context), found);
    int inserted =
        repair != NULL && repair->inserted_count > 0 ? repair->inserted[0] : INVALID_TOKEN;
    bool is_here = repair != NULL && repair->position == context->error->position;
    if (add_advice(context, diagnostic) || show_opener(context, diagnostic, inserted))
        return diagnostic;
    if (is_here && repair->removed == 1 && is_keyword(front_end, found->kind) &&
        token_is_among(front_end, inserted, "identifier "))
        add_hint(context->unit, diagnostic, "%s is a keyword, and cannot be a name",
                 describe_token(context, found));
    else if (context->error->expects[END_OF_FILE] && list_expected(context, true).count == 1)
        add_hint(context->unit, diagnostic, "the program has already ended; nothing may follow it");
    return diagnostic;
}

Diagnostic *explain_syntax_error(Unit *unit, const FrontEnd *front_end, const Tokens *tokens,
                                 const SyntaxError *error, const Edit *repair) {
    ErrorContext context = {unit, front_end, tokens, error};
    return is_omission(&context, repair)         ? explain_omission(&context, repair)
           : is_mistyped_token(&context, repair) ? explain_mistyped_token(&context, repair)
                                                 : explain_in_general(&context, repair);
}
