// The metavariables for chained comparisons, computed constants and lists of indices.
#include "habits/metavariables.h"
#include "habits/outline.h"

#include <string.h>

static int end_of_term(const MatchContext *context, int at) {
    int sign = end_of_any(context->scanner, at, "+|-");
    at = sign == NOWHERE ? at : end_of_blanks(context->scanner, sign);
    if (starts_word(context->text[at]) &&
        (end_of_name(context, at) == NOWHERE || end_of_any(context->scanner, at, "not") != NOWHERE))
        return NOWHERE;
    return end_of_operand(context->scanner, at);
}

// An arithmetic expression, which has no comparison outside its brackets.
static int end_of_sum(const MatchContext *context, int at) {
    const LooseScanner *scanner = context->scanner;
    int end = end_of_term(context, at);
    for (int further = end; further != NOWHERE;) {
        end = further;
        int sign = end_of_any(scanner, end_of_blanks(scanner, end), "+|-|*|/|div|mod");
        further = sign == NOWHERE ? NOWHERE : end_of_term(context, end_of_blanks(scanner, sign));
    }
    return end;
}

static bool has_call(const MatchContext *context, int end) {
    for (int at = context->at; at < end; at = end_of_token(context->scanner, at))
        if (end_of_name(context, at) != NOWHERE &&
            context->text[end_of_blanks(context->scanner, end_of_name(context, at))] == '(')
            return true;
    return false;
}

// An operand in a chain such as `0 < n < 10`. `true` and `false` are refused, since `a = b = true`
// is not meant as a chain. The repair repeats $middle, so that is also captured as $again, unless
// it has a call, which must not be made twice.
int match_sum(const MatchContext *context) {
    if (end_of_any(context->scanner, context->at, "true|false") != NOWHERE)
        return NOWHERE;
    int end = end_of_sum(context, context->at);
    if (end != NOWHERE && strcmp(context->name, "middle") == 0 && !has_call(context, end))
        capture_span(context->matcher, "again", (Span){context->at, end});
    return take(context, end);
}

// The two operators of a chain, $relation and then $comparison. Either both are orderings such as
// '<', or both test for equality. Any other pair is more likely to compare booleans.
int match_relation(const MatchContext *context) {
    const Capture *first = capture_named(&context->matcher->match, "relation");
    const char *equals = own_operator(context->scanner->language, "=");
    int end = end_of_any(context->scanner, context->at, "<=|=<|>=|=>|<|>");
    bool orders = end != NOWHERE;
    if (!orders && equals != NULL)
        end = end_of_any(context->scanner, context->at, equals);
    if (first != NULL && orders != (strpbrk(text_of(context->matcher, first->span), "<>") != NULL))
        return NOWHERE;
    return take(context, end);
}

bool is_predefined_function(const MatchContext *context, int at) {
    for (const Predefined *each = context->scanner->language->predefined; each->name != NULL;
         each++)
        if (each->kind == PREDEFINED_ROUTINE && each->value >= BUILTIN_ABS &&
            each->value <= BUILTIN_PRED && end_of_any(context->scanner, at, each->name) != NOWHERE)
            return true;
    return false;
}

static bool computes(const MatchContext *context, int at, int end) {
    if (end > end_of_term(context, at) ||
        (is_predefined_function(context, at) && context->text[end - 1] == ')'))
        return true;
    int inner = end_of_blanks(context->scanner, at + 1);
    int inner_end = context->text[at] == '(' ? end_of_sum(context, inner) : NOWHERE;
    return inner_end != NOWHERE && inner_end > end_of_term(context, inner);
}

// An expression with an operator or a call in it, where a constant is needed. `name = a + b` could
// instead be an assignment with the wrong sign, so in that pattern no name may be a variable's.
int match_computed(const MatchContext *context) {
    const Capture *name = capture_named(&context->matcher->match, "name");
    int end = end_of_sum(context, context->at);
    if (end == NOWHERE || context->matcher->error > end_of_gap(context->scanner, end) ||
        !computes(context, context->at, end) || is_in_set(context->scanner, context->at))
        return NOWHERE;
    for (int at = context->matcher->match.span.start; name != NULL && at < end;
         at = end_of_token(context->scanner, at))
        if (starts_word(context->text[at]) &&
            is_assignable(context, (Span){at, end_of_token(context->scanner, at)}))
            return NOWHERE;
    return take(context, end);
}

static bool declares_type(const LooseScanner *scanner, int at) {
    return end_of_any(scanner, at, "is") != NOWHERE;
}

// The array in `a[i, j]`: a name, and its selectors up to the first brackets that hold a comma. A
// type's name is refused, since the list after it is more likely the elements of a new array.
int match_array(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    int name = end_of_name(context, context->at), end = name;
    while (end != NOWHERE) {
        int next = end_of_blanks(scanner, end);
        int index = context->text[next] == '['
                        ? end_of_value(scanner, end_of_blanks(scanner, next + 1))
                        : NOWHERE;
        if (index != NOWHERE && context->text[end_of_blanks(scanner, index)] == ',')
            break;
        end = context->text[next] == '.' ? end_of_name(context, next + 1)
              : index != NOWHERE         ? end_of_group(scanner, next)
                                         : NOWHERE;
    }
    return end == NOWHERE ||
                   occurs_before(scanner, text_of(context->matcher, (Span){context->at, name}),
                                 declares_type)
               ? NOWHERE
               : take(context, end);
}

// A list of indices. The capture has "][" in place of each comma, so `i, j` gives `i][j`.
int match_indices(const MatchContext *context) {
    const LooseScanner *scanner = context->scanner;
    const char *indices = NULL;
    for (int at = context->at, end = 0; (end = end_of_value(scanner, at)) != NOWHERE;) {
        const char *index = text_of(context->matcher, (Span){at, end});
        indices = indices == NULL ? index
                                  : arena_format(context->matcher->arena, "%s][%s", indices, index);
        int comma = end_of_any(scanner, end_of_blanks(scanner, end), ",");
        if (comma == NOWHERE) {
            capture_text(context->matcher, context->name, indices);
            return end;
        }
        at = end_of_blanks(scanner, comma);
    }
    return NOWHERE;
}
