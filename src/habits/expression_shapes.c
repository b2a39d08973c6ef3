// The shapes of chained comparisons, computed constants and lists of indices.
#include "habits/outline.h"
#include "habits/shapes.h"

#include <string.h>

static int end_of_term(const Place *place, int at) {
    int sign = end_of_any(place->skimmer, at, "+|-");
    at = sign == NOWHERE ? at : end_of_blanks(place->skimmer, sign);
    if (starts_word(place->text[at]) &&
        (end_of_name(place, at) == NOWHERE || end_of_any(place->skimmer, at, "not") != NOWHERE))
        return NOWHERE;
    return end_of_operand(place->skimmer, at);
}

// Arithmetic, with no comparison outside its brackets.
static int end_of_sum(const Place *place, int at) {
    const Skimmer *skimmer = place->skimmer;
    int end = end_of_term(place, at);
    for (int further = end; further != NOWHERE;) {
        end = further;
        int sign = end_of_any(skimmer, end_of_blanks(skimmer, end), "+|-|*|/|div|mod");
        further = sign == NOWHERE ? NOWHERE : end_of_term(place, end_of_blanks(skimmer, sign));
    }
    return end;
}

static bool has_call(const Place *place, int end) {
    for (int at = place->at; at < end; at = end_of_piece(place->skimmer, at))
        if (end_of_name(place, at) != NOWHERE &&
            place->text[end_of_blanks(place->skimmer, end_of_name(place, at))] == '(')
            return true;
    return false;
}

// An operand in a chain of comparisons. `a = b = true` is no such chain. The $middle is also
// given as $again, unless it has a call, and so cannot be written twice.
int match_sum(const Place *place) {
    if (end_of_any(place->skimmer, place->at, "true|false") != NOWHERE)
        return NOWHERE;
    int end = end_of_sum(place, place->at);
    if (end != NOWHERE && strcmp(place->name, "middle") == 0 && !has_call(place, end))
        capture_span(place->spotter, "again", (Span){place->at, end});
    return take(place, end);
}

// $relation and then $comparison: both order their operands, or both test for equality. Any other
// pair is more likely to be a comparison of booleans.
int match_relation(const Place *place) {
    const Capture *first = capture_named(&place->spotter->sighting, "relation");
    const char *equals = own_operator(place->skimmer->language, "=");
    int end = end_of_any(place->skimmer, place->at, "<=|=<|>=|=>|<|>");
    bool orders = end != NOWHERE;
    if (!orders && equals != NULL)
        end = end_of_any(place->skimmer, place->at, equals);
    if (first != NULL && orders != (strpbrk(text_of(place->spotter, first->span), "<>") != NULL))
        return NOWHERE;
    return take(place, end);
}

bool is_predefined_function(const Place *place, int at) {
    for (const Predefined *each = place->skimmer->language->predefined; each->name != NULL; each++)
        if (each->kind == PREDEFINED_ROUTINE && each->value >= BUILTIN_ABS &&
            each->value <= BUILTIN_PRED && end_of_any(place->skimmer, at, each->name) != NOWHERE)
            return true;
    return false;
}

static bool computes(const Place *place, int at, int end) {
    if (end > end_of_term(place, at) ||
        (is_predefined_function(place, at) && place->text[end - 1] == ')'))
        return true;
    int inner = end_of_blanks(place->skimmer, at + 1);
    int inner_end = place->text[at] == '(' ? end_of_sum(place, inner) : NOWHERE;
    return inner_end != NOWHERE && inner_end > end_of_term(place, inner);
}

// A sum with an operator or a call in it. As the value of a $name, it must not be an assignment
// with the wrong sign, so none of the names may be a variable's.
int match_computed(const Place *place) {
    const Capture *name = capture_named(&place->spotter->sighting, "name");
    int end = end_of_sum(place, place->at);
    if (end == NOWHERE || place->spotter->error > end_of_gap(place->skimmer, end) ||
        !computes(place, place->at, end) || is_in_set(place->skimmer, place->at))
        return NOWHERE;
    for (int at = place->spotter->sighting.span.start; name != NULL && at < end;
         at = end_of_piece(place->skimmer, at))
        if (starts_word(place->text[at]) &&
            is_assignable(place, (Span){at, end_of_piece(place->skimmer, at)}))
            return NOWHERE;
    return take(place, end);
}

static bool declares_type(const Skimmer *skimmer, int at) {
    return end_of_any(skimmer, at, "is") != NOWHERE;
}

// A name before a bracket, with any selectors that come before the last one with a comma in it.
// After a type's name, the list is more likely to be meant as the elements of a new array.
int match_array(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    int name = end_of_name(place, place->at), end = name;
    while (end != NOWHERE) {
        int next = end_of_blanks(skimmer, end);
        int index = place->text[next] == '['
                        ? end_of_value(skimmer, end_of_blanks(skimmer, next + 1))
                        : NOWHERE;
        if (index != NOWHERE && place->text[end_of_blanks(skimmer, index)] == ',')
            break;
        end = place->text[next] == '.' ? end_of_name(place, next + 1)
              : index != NOWHERE       ? end_of_group(skimmer, next)
                                       : NOWHERE;
    }
    return end == NOWHERE ||
                   occurs_before(skimmer, text_of(place->spotter, (Span){place->at, name}),
                                 declares_type)
               ? NOWHERE
               : take(place, end);
}

// Values with commas between them. It is captured with "][" in place of each comma.
int match_indices(const Place *place) {
    const Skimmer *skimmer = place->skimmer;
    const char *indices = NULL;
    for (int at = place->at, end = 0; (end = end_of_value(skimmer, at)) != NOWHERE;) {
        const char *index = text_of(place->spotter, (Span){at, end});
        indices =
            indices == NULL ? index : arena_format(place->spotter->arena, "%s][%s", indices, index);
        int comma = end_of_any(skimmer, end_of_blanks(skimmer, end), ",");
        if (comma == NOWHERE) {
            capture_text(place->spotter, place->name, indices);
            return end;
        }
        at = end_of_blanks(skimmer, comma);
    }
    return NOWHERE;
}
