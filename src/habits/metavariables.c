// The metavariables of patterns, such as $name and $value. The table at the end of this file gives
// the function that matches each. Some also capture text under other names, for templates to use.
#include "habits/metavariables.h"

#include <stdlib.h>
#include <string.h>

int take(const MatchContext *context, int end) {
    return capture_span(context->matcher, context->name, (Span){context->at, end});
}

int end_of_name(const MatchContext *context, int at) {
    // Many patterns in turn ask about the same word, so the last answer is cached.
    if (at == context->matcher->name.start && at < context->matcher->name.end)
        return context->matcher->name.end;
    int end = starts_word(context->text[at]) ? end_of_token(context->scanner, at) : NOWHERE;
    const FrontEnd *front_end = &context->scanner->language->front_end;
    if (end == NOWHERE || end_of_any(context->scanner, at,
                                     "var|procedure|function|begin|end|if|while|for") != NOWHERE)
        return NOWHERE;
    char *listed = arena_copy(context->matcher->arena, context->text + at, (size_t)(end - at) + 1);
    listed[end - at] = ' ';
    if (is_keyword(front_end, token_kind(front_end, listed)))
        return NOWHERE;
    context->matcher->name = (Span){at, end};
    return end;
}

// A second $name must be the same as the first.
static int match_name(const MatchContext *context) {
    const Capture *earlier = capture_named(&context->matcher->match, "name");
    if (earlier != NULL)
        return end_of_any(context->scanner, context->at, text_of(context->matcher, earlier->span));
    return take(context, end_of_name(context, context->at));
}

// A list of names with commas. Also captures the first as $name, and as $sole if it is the only
// one.
static int match_names(const MatchContext *context) {
    int first = capture_span(context->matcher, "name",
                             (Span){context->at, end_of_name(context, context->at)}),
        end = first;
    while (end != NOWHERE && context->text[end_of_blanks(context->scanner, end)] == ',')
        end = end_of_name(
            context, end_of_blanks(context->scanner, end_of_blanks(context->scanner, end) + 1));
    if (end == first)
        capture_span(context->matcher, "sole", (Span){context->at, end});
    return take(context, end);
}

static int match_target(const MatchContext *context) {
    return end_of_name(context, context->at) == NOWHERE
               ? NOWHERE
               : take(context, end_of_target(context->scanner, context->at));
}

static int match_operand(const MatchContext *context) {
    return take(context, end_of_operand(context->scanner, context->at));
}

static int match_value(const MatchContext *context) {
    return take(context, end_of_value(context->scanner, context->at));
}

// Matches no text. The next element must be on this line.
static int match_beside(const MatchContext *context) {
    return is_on_later_line(context->scanner, context->from, context->at) ? NOWHERE : context->from;
}

// Matches no text. The next element must follow with no blank before it.
static int match_joined(const MatchContext *context) {
    return context->at == context->from ? context->from : NOWHERE;
}

// A $value on this line.
static int match_nearby(const MatchContext *context) {
    return match_beside(context) == NOWHERE
               ? NOWHERE
               : capture_span(context->matcher, "value",
                              (Span){context->at, end_of_value(context->scanner, context->at)});
}

// An exclusive bound, as in `i < 10` ($below) or `i > 0` ($above). Captures the inclusive bound,
// here 9 or 1, as $last.
static int match_open_bound(const MatchContext *context) {
    int end = end_of_value(context->scanner, context->at), step = *context->name == 'b' ? -1 : 1;
    if (end == NOWHERE)
        return NOWHERE;
    const char *bound = text_of(context->matcher, (Span){context->at, end});
    char *rest = NULL;
    long number = strlen(bound) < sizeof "999999999" ? strtol(bound, &rest, 10) : 0;
    Arena *arena = context->matcher->arena;
    capture_text(context->matcher, "last",
                 rest != NULL && *rest == '\0'
                     ? arena_format(arena, "%ld", number + step)
                     : arena_format(arena, "%s %c 1", bound, step < 0 ? '-' : '+'));
    return end;
}

// The third part of a C `for`, if it adds 1 to $name ($upward) or subtracts 1 ($downward).
static int match_step(const MatchContext *context) {
    static const char *const ways[] = {"N++", "++N", "N+=1", "N=N+1", "N:=N+1"};
    const char *name =
        text_of(context->matcher, capture_named(&context->matcher->match, "name")->span);
    for (int i = 0; i < COUNT_OF(ways); i++) {
        int at = context->at;
        for (const char *way = ways[i]; *way != '\0' && at != NOWHERE; way++) {
            char sign[] = {(char)(*way == '+' && *context->name == 'd' ? '-' : *way), '\0'};
            at = end_of_any(context->scanner, end_of_blanks(context->scanner, at),
                            *way == 'N' ? name : sign);
        }
        if (at != NOWHERE)
            return at;
    }
    return NOWHERE;
}

// Everything up to the closing bracket.
static int match_items(const MatchContext *context) {
    int at = context->at;
    while (at != NOWHERE && strchr(")]}", context->text[at]) == NULL)
        at = strchr("([{", context->text[at]) != NULL ? end_of_group(context->scanner, at)
                                                      : end_of_token(context->scanner, at);
    return take(context, at);
}

static int match_tail(const MatchContext *context) {
    return capture_span(context->matcher, "tail",
                        (Span){context->from, end_of_tail(context->scanner, context->from)});
}

// Captures the text up to `end` as $text, without the blanks around it.
static int take_text(const MatchContext *context, int end) {
    Span text = {context->at < end ? context->at : end, end};
    while (text.end > text.start && strchr(" \t\n", context->text[text.end - 1]) != NULL)
        text.end--;
    capture_span(context->matcher, "text", text);
    return end;
}

static int match_rest(const MatchContext *context) {
    return take_text(context, end_of_line(context->scanner, context->from));
}

// Anything, up to the next element.
static int match_text(const MatchContext *context) {
    const char *end = strstr(context->text + context->from, context->next);
    return end == NULL ? NOWHERE : take_text(context, (int)(end - context->text));
}

// Like $text, but only if the text does not look like code. The test is stricter in a language that
// has '{' as a token.
static int match_prose(const MatchContext *context) {
    const Language *language = context->scanner->language;
    int end = match_text(context), before = context->matcher->start.previous_end;
    if (end <= context->at ||
        context->from + (int)strcspn(context->text + context->from, ";={") < end)
        return NOWHERE;
    if (token_kind(&language->front_end, "{ ") == INVALID_TOKEN)
        return end;
    bool is_code =
        !starts_word(context->text[context->at]) ||
        (before > 0 && context->text[before - 1] == '=') ||
        is_own_word(language,
                    text_of(context->matcher,
                            (Span){context->at, end_of_token(context->scanner, context->at)}));
    return is_code ? NOWHERE : end;
}

// Matches no text. The layout must show that a single closer is meant to end both this `if` and the
// one before, as in C's `else if`. Captures that position as $closer.
static int match_unclosed(const MatchContext *context) {
    int closer = find_sole_closer(context->scanner, context->from);
    return capture_span(context->matcher, "closer", (Span){closer, closer}) == NOWHERE
               ? NOWHERE
               : context->from;
}

// Captures a string's text as $contents, with any quote in it written in the language's own way. If
// the language cannot write that quote, nothing is captured.
static void capture_contents(const MatchContext *context, int end) {
    const FrontEnd *front_end = &context->scanner->language->front_end;
    char typed = context->text[context->at],
         own = (char)(front_end->string_quote == NULL ? '\0' : *front_end->string_quote);
    Text contents = new_text(context->matcher->arena);
    text_add(&contents, "");
    for (const char *at = context->text + context->at + 1; at < context->text + end - 1; at++) {
        at += (*at == '\\' || *at == typed) && at[1] == typed && at + 2 < context->text + end;
        text_repeat(&contents, *at, *at == own && front_end->doubles_quotes ? 2 : 1);
    }
    const char *text = text_finish(&contents, context->matcher->arena);
    if (front_end->doubles_quotes || strchr(text, own) == NULL)
        capture_text(context->matcher, "contents", text);
}

static int match_string(const MatchContext *context) {
    int end = end_of_string(context->scanner, context->at);
    if (end != NOWHERE)
        capture_contents(context, end);
    return take(context, end);
}

// A string with an apostrophe that is not escaped, as in 'it's late'.
static int match_apostrophised(const MatchContext *context) {
    int first = end_of_string(context->scanner, context->at);
    if (first == NOWHERE || context->text[context->at] != '\'' ||
        !starts_word(context->text[first]))
        return NOWHERE;
    int end = first;
    do
        end += (int)strcspn(context->text + end, "'\n") + 1;
    while (context->text[end - 1] == '\'' && starts_word(context->text[end]));
    if (context->text[end - 1] != '\'')
        return NOWHERE;
    capture_contents(context, end);
    return end;
}

// Captures the inside of the block as $block, and the same without a final ';' as $statements.
static int take_block(const MatchContext *context, Block block) {
    Span bare = block.statements;
    while (bare.end > bare.start && strchr(" \t\n", context->text[bare.end - 1]) != NULL)
        bare.end--;
    bare.end = context->text[bare.end - 1] == ';' ? bare.end - 1 : block.statements.end;
    context->matcher->match.inner = block.statements;
    capture_span(context->matcher, "block", block.statements);
    capture_span(context->matcher, "statements", bare);
    return block.end;
}

static int match_block(const MatchContext *context) {
    Block block;
    bool is_found = (strcmp(context->name, "body") == 0 ? find_body : find_marked_block)(
        context->scanner, context->matcher->match.span.start, context->at, &block);
    return is_found ? take_block(context, block) : NOWHERE;
}

// The statements up to the word that closes the trigger, such as the `until` of a `repeat`.
static int match_repeated(const MatchContext *context) {
    int end =
        find_partner(context->scanner, context->from,
                     text_of(context->matcher, context->matcher->match.trigger), context->next);
    return end == NOWHERE ? NOWHERE
                          : take_block(context, (Block){NO_SPAN, {context->from, end}, end});
}

// Matches `if` or a word like `elif`, and captures the language's spelling of it as $if. For
// HABIT_BARE_CONDITION, it matches `while` too.
static int match_if(const MatchContext *context) {
    int end = end_of_any(context->scanner, context->at, "if|elif|elsif|elseif|while");
    bool is_while = end_of_any(context->scanner, context->at, "while") != NOWHERE;
    if (end == NOWHERE ||
        (is_while && context->matcher->match.definition->habit != HABIT_BARE_CONDITION))
        return NOWHERE;
    capture_text(context->matcher, "if",
                 own_spelling_of(context->scanner->language,
                                 text_of(context->matcher, (Span){context->at, end})));
    return end;
}

static int match_direction(const MatchContext *context) {
    return take(context, end_of_any(context->scanner, context->at, "to|downto"));
}

// A function's result type, as in `-> int` and `: integer`.
static int match_result(const MatchContext *context) {
    int sign = end_of_any(context->scanner, context->at, "->|:");
    return sign == NOWHERE ||
                   is_on_later_line(context->scanner, sign, end_of_blanks(context->scanner, sign))
               ? NOWHERE
               : match_type(context->matcher, end_of_blanks(context->scanner, sign));
}

static int match_own_type(const MatchContext *context) {
    return match_type(context->matcher, context->at);
}

// One of the language's words, in the wrong case. Captures the right spelling as $word.
static int match_miscased(const MatchContext *context) {
    if (!starts_word(context->text[context->at]))
        return NOWHERE;
    int end = end_of_token(context->scanner, context->at);
    const char *typed = text_of(context->matcher, (Span){context->at, end});
    const char *own = own_spelling_of(context->scanner->language, typed);
    capture_text(context->matcher, "word", own);
    return own == NULL || is_own_word(context->scanner->language, typed) ? NOWHERE : end;
}

#define LETTERS "abcdefghijklmnopqrstuvwxyz_"
#define OPERAND_STARTS LETTERS "0123456789(['\""

struct Metavariable {
    const char *names;
    int (*match)(const MatchContext *context);
    const char *first_bytes; // that it can start with, in lower case; NULL for any
};

static const Metavariable metavariables[] = {
    {" name ", match_name, LETTERS},
    {" names ", match_names, LETTERS},
    {" target ", match_target, LETTERS},
    {" left operand ", match_operand, OPERAND_STARTS},
    {" value test first last ", match_value, NULL},
    {" nearby ", match_nearby, NULL},
    {" beside ", match_beside, NULL},
    {" joined ", match_joined, NULL},
    {" below above ", match_open_bound, NULL},
    {" upward downward ", match_step, NULL},
    {" items ", match_items, NULL},
    {" tail ", match_tail, NULL},
    {" rest ", match_rest, NULL},
    {" text ", match_text, NULL},
    {" prose ", match_prose, NULL},
    {" unclosed ", match_unclosed, NULL},
    {" string ", match_string, "'\""},
    {" apostrophised ", match_apostrophised, "'"},
    {" block ", match_block, "{:b"},
    {" body ", match_block, NULL},
    {" repeated ", match_repeated, NULL},
    {" if ", match_if, "iew"},
    {" direction ", match_direction, NULL},
    {" result ", match_result, NULL},
    {" type ", match_own_type, "bcdfilrsuv"},
    {" miscased ", match_miscased, LETTERS},
    {" variable ", match_variable, LETTERS},
    {" ungrouped ", match_ungrouped, NULL},
    {" unopened ", match_unopened, NULL},
    {" heading ", match_heading, NULL},
    {" unmarked unbegun ", match_unopened_body, NULL},
    {" signature ", match_signature, NULL},
    {" actions ", match_actions, NULL},
    {" section ", match_section, NULL},
    {" misplaced ", match_misplaced, NULL},
    {" nonheading ", match_nonheading, NULL},
    {" late ", match_late, LETTERS},
    {" kind ", match_kind, NULL},
    {" field ", match_field, NULL},
    {" nonfield ", match_nonfield, NULL},
    {" low middle high ", match_sum, OPERAND_STARTS "+-"},
    {" relation comparison ", match_relation, NULL},
    {" computed ", match_computed, OPERAND_STARTS "+-"},
    {" array ", match_array, LETTERS},
    {" indices ", match_indices, NULL},
};

const Metavariable *metavariable_named(const char *name) {
    for (int i = 0; i < COUNT_OF(metavariables); i++)
        for (const char *found = metavariables[i].names; (found = strstr(found + 1, name)) != NULL;)
            if (found[-1] == ' ' && found[strlen(name)] == ' ')
                return &metavariables[i];
    return NULL;
}

bool may_start_metavariable(const Metavariable *metavariable, char byte) {
    return metavariable->first_bytes == NULL ||
           strchr(metavariable->first_bytes, lower_case(byte)) != NULL;
}

int match_metavariable(PatternMatcher *matcher, const Metavariable *metavariable, const char *name,
                       int at, const char *next) {
    MatchContext context = {matcher,
                            &matcher->scanner,
                            matcher->scanner.source->text,
                            name,
                            at,
                            end_of_blanks(&matcher->scanner, at),
                            next};
    return metavariable->match(&context);
}
