// What each name in a pattern matches, and what it captures besides.
#include "habits/shapes.h"

#include <stdlib.h>
#include <string.h>

int take(const Place *place, int end) {
    return capture_span(place->spotter, place->name, (Span){place->at, end});
}

int end_of_name(const Place *place, int at) {
    // Many patterns in turn ask about the same word.
    if (at == place->spotter->name.start && at < place->spotter->name.end)
        return place->spotter->name.end;
    int end = starts_word(place->text[at]) ? end_of_piece(place->skimmer, at) : NOWHERE;
    const FrontEnd *front_end = &place->skimmer->language->front_end;
    if (end == NOWHERE ||
        end_of_any(place->skimmer, at, "var|procedure|function|begin|end|if|while|for") != NOWHERE)
        return NOWHERE;
    char *listed = arena_copy(place->spotter->arena, place->text + at, (size_t)(end - at) + 1);
    listed[end - at] = ' ';
    if (is_keyword(front_end, token_kind(front_end, listed)))
        return NOWHERE;
    place->spotter->name = (Span){at, end};
    return end;
}

// A second $name must be the same as the first.
static int match_name(const Place *place) {
    const Capture *earlier = capture_named(&place->spotter->sighting, "name");
    if (earlier != NULL)
        return end_of_any(place->skimmer, place->at, text_of(place->spotter, earlier->span));
    return take(place, end_of_name(place, place->at));
}

// Also gives $name, which is the first, and $sole if there is no other.
static int match_names(const Place *place) {
    int first =
            capture_span(place->spotter, "name", (Span){place->at, end_of_name(place, place->at)}),
        end = first;
    while (end != NOWHERE && place->text[end_of_blanks(place->skimmer, end)] == ',')
        end = end_of_name(place,
                          end_of_blanks(place->skimmer, end_of_blanks(place->skimmer, end) + 1));
    if (end == first)
        capture_span(place->spotter, "sole", (Span){place->at, end});
    return take(place, end);
}

static int match_target(const Place *place) {
    return end_of_name(place, place->at) == NOWHERE
               ? NOWHERE
               : take(place, end_of_target(place->skimmer, place->at));
}

static int match_operand(const Place *place) {
    return take(place, end_of_operand(place->skimmer, place->at));
}

static int match_value(const Place *place) {
    return take(place, end_of_value(place->skimmer, place->at));
}

// The next element must be on this line.
static int match_beside(const Place *place) {
    return is_on_later_line(place->skimmer, place->from, place->at) ? NOWHERE : place->from;
}

// It must follow with no blank.
static int match_joined(const Place *place) {
    return place->at == place->from ? place->from : NOWHERE;
}

// A $value on this line.
static int match_nearby(const Place *place) {
    return match_beside(place) == NOWHERE
               ? NOWHERE
               : capture_span(place->spotter, "value",
                              (Span){place->at, end_of_value(place->skimmer, place->at)});
}

// A bound that is not reached gives the $last that is.
static int match_open_bound(const Place *place) {
    int end = end_of_value(place->skimmer, place->at), step = *place->name == 'b' ? -1 : 1;
    if (end == NOWHERE)
        return NOWHERE;
    const char *bound = text_of(place->spotter, (Span){place->at, end});
    char *rest = NULL;
    long number = strlen(bound) < sizeof "999999999" ? strtol(bound, &rest, 10) : 0;
    Arena *arena = place->spotter->arena;
    capture_text(place->spotter, "last",
                 rest != NULL && *rest == '\0'
                     ? arena_format(arena, "%ld", number + step)
                     : arena_format(arena, "%s %c 1", bound, step < 0 ? '-' : '+'));
    return end;
}

// The third part of a C loop, if it adds or takes 1.
static int match_step(const Place *place) {
    static const char *const ways[] = {"N++", "++N", "N+=1", "N=N+1", "N:=N+1"};
    const char *name =
        text_of(place->spotter, capture_named(&place->spotter->sighting, "name")->span);
    for (int i = 0; i < COUNT_OF(ways); i++) {
        int at = place->at;
        for (const char *way = ways[i]; *way != '\0' && at != NOWHERE; way++) {
            char sign[] = {(char)(*way == '+' && *place->name == 'd' ? '-' : *way), '\0'};
            at = end_of_any(place->skimmer, end_of_blanks(place->skimmer, at),
                            *way == 'N' ? name : sign);
        }
        if (at != NOWHERE)
            return at;
    }
    return NOWHERE;
}

// All that is left inside a bracket.
static int match_items(const Place *place) {
    int at = place->at;
    while (at != NOWHERE && strchr(")]}", place->text[at]) == NULL)
        at = strchr("([{", place->text[at]) != NULL ? end_of_group(place->skimmer, at)
                                                    : end_of_piece(place->skimmer, at);
    return take(place, at);
}

static int match_tail(const Place *place) {
    return capture_span(place->spotter, "tail",
                        (Span){place->from, end_of_tail(place->skimmer, place->from)});
}

// Gives $text, without the blanks around it.
static int take_text(const Place *place, int end) {
    Span text = {place->at < end ? place->at : end, end};
    while (text.end > text.start && strchr(" \t\n", place->text[text.end - 1]) != NULL)
        text.end--;
    capture_span(place->spotter, "text", text);
    return end;
}

static int match_rest(const Place *place) {
    return take_text(place, end_of_line(place->skimmer, place->from));
}

// Anything, up to the next element.
static int match_text(const Place *place) {
    const char *end = strstr(place->text + place->from, place->next);
    return end == NULL ? NOWHERE : take_text(place, (int)(end - place->text));
}

// The same, if it does not look like code. More is asked where the opener has a use of its own.
static int match_prose(const Place *place) {
    const Language *language = place->skimmer->language;
    int end = match_text(place), before = place->spotter->start.previous_end;
    if (end <= place->at || place->from + (int)strcspn(place->text + place->from, ";={") < end)
        return NOWHERE;
    if (token_kind(&language->front_end, "{ ") == INVALID_TOKEN)
        return end;
    bool is_code =
        !starts_word(place->text[place->at]) || (before > 0 && place->text[before - 1] == '=') ||
        is_own_word(language, text_of(place->spotter,
                                      (Span){place->at, end_of_piece(place->skimmer, place->at)}));
    return is_code ? NOWHERE : end;
}

// Matches nothing. The layout must show that one closer is to end both this `if` and the one
// before.
static int match_unclosed(const Place *place) {
    int closer = find_sole_closer(place->skimmer, place->from);
    return capture_span(place->spotter, "closer", (Span){closer, closer}) == NOWHERE ? NOWHERE
                                                                                     : place->from;
}

// Gives $contents, with the language's own way of holding a quote; or nothing, if it has none.
static void capture_contents(const Place *place, int end) {
    const FrontEnd *front_end = &place->skimmer->language->front_end;
    char typed = place->text[place->at],
         own = (char)(front_end->string_quote == NULL ? '\0' : *front_end->string_quote);
    Text contents = new_text(place->spotter->arena);
    text_add(&contents, "");
    for (const char *at = place->text + place->at + 1; at < place->text + end - 1; at++) {
        at += (*at == '\\' || *at == typed) && at[1] == typed && at + 2 < place->text + end;
        text_repeat(&contents, *at, *at == own && front_end->doubles_quotes ? 2 : 1);
    }
    const char *text = text_finish(&contents, place->spotter->arena);
    capture_text(place->spotter,
                 front_end->doubles_quotes || strchr(text, own) == NULL ? "contents" : "quoting",
                 text);
}

static int match_string(const Place *place) {
    int end = end_of_string(place->skimmer, place->at);
    if (end != NOWHERE)
        capture_contents(place, end);
    return take(place, end);
}

// As in 'it's late'.
static int match_apostrophised(const Place *place) {
    int first = end_of_string(place->skimmer, place->at);
    if (first == NOWHERE || place->text[place->at] != '\'' || !starts_word(place->text[first]))
        return NOWHERE;
    int end = first;
    do
        end += (int)strcspn(place->text + end, "'\n") + 1;
    while (place->text[end - 1] == '\'' && starts_word(place->text[end]));
    if (place->text[end - 1] != '\'')
        return NOWHERE;
    capture_contents(place, end);
    return end;
}

// Also gives $statements, which has no ';' at its end.
static int take_block(const Place *place, Block block) {
    Span bare = block.statements;
    while (bare.end > bare.start && strchr(" \t\n", place->text[bare.end - 1]) != NULL)
        bare.end--;
    bare.end = place->text[bare.end - 1] == ';' ? bare.end - 1 : block.statements.end;
    place->spotter->sighting.inner = block.statements;
    capture_span(place->spotter, "block", block.statements);
    capture_span(place->spotter, "statements", bare);
    return block.end;
}

static int match_block(const Place *place) {
    Block block;
    bool is_found = (*place->name == 'b' && place->name[1] == 'o' ? find_body : find_marked_block)(
        place->skimmer, place->spotter->sighting.span.start, place->at, &block);
    return is_found ? take_block(place, block) : NOWHERE;
}

// Up to the word that closes what the key opened.
static int match_repeated(const Place *place) {
    int end = find_partner(place->skimmer, place->from,
                           text_of(place->spotter, place->spotter->sighting.key), place->next);
    return end == NOWHERE ? NOWHERE : take_block(place, (Block){NO_SPAN, {place->from, end}, end});
}

// Also gives $if as the language writes it.
static int match_if(const Place *place) {
    int end = end_of_any(place->skimmer, place->at, "if|elif|elsif|elseif|while");
    bool is_while = end_of_any(place->skimmer, place->at, "while") != NOWHERE;
    if (end == NOWHERE ||
        (is_while && place->spotter->sighting.form->habit != HABIT_BARE_CONDITION))
        return NOWHERE;
    capture_text(
        place->spotter, "if",
        own_spelling_of(place->skimmer->language, text_of(place->spotter, (Span){place->at, end})));
    return end;
}

static int match_direction(const Place *place) {
    return take(place, end_of_any(place->skimmer, place->at, "to|downto"));
}

// As in `-> int` and `: integer`.
static int match_result(const Place *place) {
    int sign = end_of_any(place->skimmer, place->at, "->|:");
    return sign == NOWHERE ||
                   is_on_later_line(place->skimmer, sign, end_of_blanks(place->skimmer, sign))
               ? NOWHERE
               : match_type(place->spotter, end_of_blanks(place->skimmer, sign));
}

static int match_own_type(const Place *place) {
    return match_type(place->spotter, place->at);
}

// One of the language's words, in the wrong case. Gives $word.
static int match_miscased(const Place *place) {
    if (!starts_word(place->text[place->at]))
        return NOWHERE;
    int end = end_of_piece(place->skimmer, place->at);
    const char *typed = text_of(place->spotter, (Span){place->at, end});
    const char *own = own_spelling_of(place->skimmer->language, typed);
    capture_text(place->spotter, "word", own);
    return own == NULL || is_own_word(place->skimmer->language, typed) ? NOWHERE : end;
}

#define LETTERS "abcdefghijklmnopqrstuvwxyz_"
#define OPERAND_STARTS LETTERS "0123456789(['\""

struct Shape {
    const char *names;
    int (*match)(const Place *place);
    const char *first_bytes; // in lower case; NULL if it may start with any
};

static const Shape shapes[] = {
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

const Shape *shape_named(const char *name) {
    for (int i = 0; i < COUNT_OF(shapes); i++)
        for (const char *found = shapes[i].names; (found = strstr(found + 1, name)) != NULL;)
            if (found[-1] == ' ' && found[strlen(name)] == ' ')
                return &shapes[i];
    return NULL;
}

bool may_start_shape(const Shape *shape, char byte) {
    return shape->first_bytes == NULL || strchr(shape->first_bytes, lower_case(byte)) != NULL;
}

int match_shape(Spotter *spotter, const Shape *shape, const char *name, int at, const char *next) {
    Place place = {spotter,
                   &spotter->skimmer,
                   spotter->skimmer.source->text,
                   name,
                   at,
                   end_of_blanks(&spotter->skimmer, at),
                   next};
    return shape->match(&place);
}
