// Which values may stand where a type is wanted, and what to say when one may not.
#include "check/checker.h"

#include <string.h>

enum { LONGEST_QUOTATION = 48 };

const char *quote(Unit *unit, Span span) {
    Text text = new_text(&unit->arena);
    int at = span.start;
    for (; at < span.end; at++) {
        char byte = unit->source->text[at];
        if (text.length >= LONGEST_QUOTATION && (byte & 0xC0) != 0x80)
            break;
        if ((unsigned char)byte > ' ')
            text_add_byte(&text, byte);
        else if (text.length > 0 && text.bytes[text.length - 1] != ' ')
            text_add_byte(&text, ' ');
    }
    text_add(&text, at < span.end ? "..." : "");
    return text_finish(&text, &unit->arena);
}

const char *describe_type(Unit *unit, const Type *type) {
    if (type->name != NULL)
        return type->name;
    if (type->span.start >= 0)
        return quote(unit, type->span);
    if (type->kind == TYPE_ARRAY)
        return arena_format(&unit->arena, "array [1..%d] of %s", (int)type->high,
                            type->element->name);
    if (type->kind != TYPE_SET)
        return type->base->name;
    return type->element == NULL
               ? "the empty set"
               : arena_format(&unit->arena, "set of %s", describe_type(unit, type->element));
}

bool type_fits(const Checker *checker, const Type *given, const Type *wanted) {
    if (given->base == wanted->base || same_type(given, wanted))
        return true;
    if (checker->rules->mixes_booleans && given->kind == TYPE_BOOLEAN)
        return is_number(wanted);
    if (checker->rules->mixes_booleans && wanted->kind == TYPE_BOOLEAN)
        return is_number(given);
    if (given->kind == TYPE_INTEGER && wanted->kind == TYPE_REAL)
        return is_permitted(checker->rules->widens_integers, &checker->unit->settings);
    if (given->kind == TYPE_SET && wanted->kind == TYPE_SET)
        return given->element == NULL || wanted->element == NULL ||
               given->element->base == wanted->element->base;
    return given->kind == TYPE_NIL &&
           (wanted->kind == TYPE_HEAP_RECORD || wanted->kind == TYPE_POINTER);
}

bool fits(Checker *checker, const Expression *expression, const Type *wanted) {
    Constant literal;
    if (is_character_array(wanted) && constant_value(expression, &literal) &&
        literal.string != NULL)
        return literal.string->length <= wanted->high;
    warn_if_outside(checker, expression, wanted, "the value");
    return type_fits(checker, expression->type, wanted);
}

static bool look_alike(const Type *first, const Type *second) {
    if (first->kind != second->kind || first->span.start < 0 || second->span.start < 0 ||
        first->fields.count != second->fields.count || first->low != second->low ||
        first->high != second->high)
        return false;
    for (int i = 0; i < first->fields.count; i++)
        if (first->fields.items[i]->name.name != second->fields.items[i]->name.name)
            return false;
    return first->fields.count > 0 ||
           (first->element != NULL && same_type(first->element, second->element));
}

void note_lookalikes(Checker *checker, Diagnostic *error, const Type *first, const Type *second) {
    Unit *unit = checker->unit;
    bool share_name = strcmp(describe_type(unit, first), describe_type(unit, second)) == 0;
    if (first == second || (!look_alike(first, second) && !share_name))
        return;
    add_note(unit, error, first->span,
             "the two types look alike, but each declaration makes a different type; one is here");
    add_note(unit, error, second->span, "and the other is here");
}

static void advise(Checker *checker, Diagnostic *error, const Expression *expression,
                   const Type *wanted) {
    Unit *unit = checker->unit;
    const Type *given = expression->type;
    Constant literal;
    if (given->kind == TYPE_INTEGER && wanted->kind == TYPE_REAL)
        add_hint(unit, error, "%s in place of %s is not standard; --compat accepts it",
                 given->base->name, wanted->name);
    else if (given->kind == TYPE_REAL && wanted->kind == TYPE_INTEGER &&
             expression->kind == EXPRESSION_BINARY && expression->operation.code == OPERATOR_DIVIDE)
        add_hint(unit, error, "'/' always gives %s; '%s' divides integers", given->name,
                 checker->words->quotient);
    else if (given->kind == TYPE_NIL && wanted->kind == TYPE_HEAP_ARRAY)
        add_hint(unit, error, "%s belongs only to record types; an empty array is written '%s{}'",
                 given->name, describe_type(unit, wanted));
    else if (is_character_array(wanted) && constant_value(expression, &literal) &&
             literal.string != NULL)
        add_hint(unit, error, "the string has %d characters, and there is room for %d",
                 literal.string->length, (int)wanted->high);
    else if (!suggest_part(checker, error, expression, wanted))
        note_lookalikes(checker, error, wanted, given);
}

Diagnostic *report_mismatch(Checker *checker, const Expression *expression, const Type *wanted,
                            const char *role, ...) {
    Unit *unit = checker->unit;
    Text subject = new_text(&unit->arena);
    va_list arguments;
    va_start(arguments, role);
    text_format_list(&subject, role, arguments);
    va_end(arguments);
    Diagnostic *error =
        report_error(unit, expression->span, "%s must be %s, but this is %s", subject.bytes,
                     describe_type(unit, wanted), describe_type(unit, expression->type));
    advise(checker, error, expression, wanted);
    text_free(&subject);
    return error;
}

void check_as(Checker *checker, Expression *expression, const Type *wanted, const char *role) {
    check_expression(checker, expression);
    if (!fits(checker, expression, wanted))
        report_mismatch(checker, expression, wanted, "%s", role);
}
