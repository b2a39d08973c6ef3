// Conditions that are written as they are spoken: `0 < n < 10` and `n = 1 or 2`. Where booleans
// mix with numbers these are legal, and mean something else.
#include "check/checker.h"

#include <string.h>

static bool is_connective(const Expression *expression) {
    return expression->kind == EXPRESSION_BINARY && expression->operation.code >= OPERATOR_AND &&
           expression->operation.code <= OPERATOR_OR_BOTH;
}

static bool compares(const Expression *expression) {
    return expression->kind == EXPRESSION_BINARY && is_comparison(expression->operation.code);
}

static bool is_constant_number(const Expression *expression) {
    Constant constant;
    return is_number(expression->type) && constant_value(expression, &constant);
}

// The comparison that stands just before an `and` or an `or`, or NULL.
static const Expression *comparison_before(const Expression *connective) {
    const Expression *left = connective->operation.left;
    if (is_connective(left) && !left->is_parenthesized)
        left = left->operation.right;
    if (left->kind == EXPRESSION_UNARY && left->operation.code == OPERATOR_NOT)
        left = left->operation.right;
    return compares(left) ? left : NULL;
}

// `n <> 1 or 2` means that n is neither, and `n = 1 and 2` that it is either. With the student's
// own connective, the advised condition would be always true, or never.
static const char *meant_connective(const Checker *checker, Operator comparison, Span typed) {
    const FrontEnd *front_end = &checker->program->language->front_end;
    const char *spellings = comparison == OPERATOR_EQUAL       ? "or OR "
                            : comparison == OPERATOR_NOT_EQUAL ? "and AND "
                                                               : "";
    for (; *spellings != '\0'; spellings = strchr(spellings, ' ') + 1)
        if (token_kind(front_end, spellings) != INVALID_TOKEN)
            return token_name(front_end, token_kind(front_end, spellings));
    return quote(checker->unit, typed);
}

void advise_whole_comparisons(Checker *checker, Diagnostic *error, const Expression *connective) {
    Unit *unit = checker->unit;
    const Expression *comparison = comparison_before(connective);
    const Expression *value = connective->operation.right;
    if (comparison == NULL || value->type->kind == TYPE_BOOLEAN ||
        comparison->operation.left->has_call) {
        Operator code = connective->operation.code;
        const char *sign = code == OPERATOR_OR || code == OPERATOR_OR_BOTH ? "=" : "<>";
        add_hint(
            unit, error,
            "each side needs a comparison of its own, in parentheses, as in '(n %s 1) %s (n %s 2)'",
            sign, quote(unit, connective->operation.span), sign);
        return;
    }
    const char *subject =
        quote(unit, join_spans(comparison->operation.left->span, comparison->operation.span));
    add_hint(unit, error, "each side needs a comparison of its own, as in '(%s %s) %s (%s %s)'",
             subject, quote(unit, comparison->operation.right->span),
             meant_connective(checker, comparison->operation.code, connective->operation.span),
             subject, quote(unit, value->span));
}

// A number may well serve as a truth value. It is suspect only if it is a constant, or if it
// continues a list of names, as `b` does in `n = a or b`.
static bool lacks_comparison(const Expression *connective, const Expression *comparison) {
    const Expression *value = connective->operation.right;
    const Expression *listed = comparison->operation.right;
    Operator listing =
        connective->operation.code == OPERATOR_OR_BOTH ? OPERATOR_EQUAL : OPERATOR_NOT_EQUAL;
    return is_constant_number(value) ||
           (comparison->operation.code == listing && !comparison->is_parenthesized &&
            value->kind == EXPRESSION_NAME && listed->kind == EXPRESSION_NAME &&
            is_number(value->type) && value->type == listed->type);
}

static void warn_of_bare_value(Checker *checker, const Expression *connective,
                               const Expression *value) {
    Unit *unit = checker->unit;
    Diagnostic *warning = report_warning(
        unit, value->span, "'%s' is not compared with anything; alone, it is true unless it is 0",
        quote(unit, value->span));
    advise_whole_comparisons(checker, warning, connective);
}

static bool continues_chain(const Expression *comparison) {
    return compares(comparison->operation.left) && !comparison->operation.left->is_parenthesized;
}

// `a < b = done` compares two booleans, as it seems to. A chain of nothing but constants tests
// nothing, and is written only to see what it gives.
static void warn_of_chain(Checker *checker, const Expression *second) {
    Unit *unit = checker->unit;
    const Expression *first = second->operation.left, *last = second->operation.right;
    if (!continues_chain(second) || last->type->kind == TYPE_BOOLEAN || continues_chain(first) ||
        (is_constant_number(first->operation.left) && is_constant_number(first->operation.right) &&
         is_constant_number(last)))
        return;
    Diagnostic *warning = report_warning(
        unit, second->operation.span,
        "comparisons do not chain: this one compares the result of '%s', which is 0 or -1, with "
        "'%s'",
        quote(unit, first->span), quote(unit, last->span));
    if (first->operation.right->has_call)
        return;
    add_hint(unit, warning, "to test both, write '%s and %s'", quote(unit, first->span),
             quote(unit, join_spans(first->operation.right->span, last->span)));
}

void warn_of_spoken_condition(Checker *checker, const Expression *operation) {
    const Expression *left = operation->operation.left, *right = operation->operation.right;
    if (compares(operation)) {
        warn_of_chain(checker, operation);
        if (is_connective(right) && is_number(left->type) &&
            is_constant_number(right->operation.left) && is_constant_number(right->operation.right))
            warn_of_bare_value(checker, right, right->operation.right);
    } else if (is_connective(operation)) {
        const Expression *comparison = comparison_before(operation);
        if (comparison != NULL && lacks_comparison(operation, comparison))
            warn_of_bare_value(checker, operation, right);
        else if (compares(right) && is_constant_number(left))
            warn_of_bare_value(checker, operation, left);
    }
}
