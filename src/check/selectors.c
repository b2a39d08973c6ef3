// Advice for a whole array, record or pointer that stands where one of its parts was meant.
#include "check/checker.h"

enum { MOST_SELECTORS = 3, MOST_FIELDS = 50 };

bool is_array(const Type *type) {
    return type->kind == TYPE_ARRAY || type->kind == TYPE_HEAP_ARRAY;
}

bool is_record(const Type *type) {
    return type->kind == TYPE_RECORD || type->kind == TYPE_HEAP_RECORD;
}

static bool is_simple(const Type *type) {
    return is_number(type) || is_ordinal(type) || type->kind == TYPE_STRING;
}

static bool serves(const Checker *checker, const Type *part, const Type *wanted) {
    if (part->kind == TYPE_INVALID)
        return false;
    if (wanted == NULL)
        return is_simple(part) || is_character_array(part);
    return type_fits(checker, part, wanted) || type_fits(checker, wanted, part) ||
           (is_character_array(part) && wanted->kind == TYPE_STRING);
}

// Exactly `count` selectors that lead from the type to a part that serves, or NULL.
static const char *find_selectors(Checker *checker, const Type *type, const Type *wanted,
                                  int count) {
    if (type == NULL)
        return NULL;
    if (count == 0)
        return serves(checker, type, wanted) ? "" : NULL;
    const char *rest = NULL;
    if (is_array(type) || type->kind == TYPE_POINTER)
        rest = find_selectors(checker, type->element, wanted, count - 1);
    if (rest != NULL)
        return arena_format(checker->arena, "%s%s", is_array(type) ? "[...]" : "^", rest);
    for (int i = 0; i < type->fields.count && i < MOST_FIELDS; i++) {
        const Field *field = type->fields.items[i];
        rest = find_selectors(checker, field->type, wanted, count - 1);
        if (rest != NULL)
            return arena_format(checker->arena, ".%s%s", field->name.name->text, rest);
    }
    return NULL;
}

static void advise(Checker *checker, Diagnostic *error, const Expression *whole,
                   const char *selectors) {
    const char *text = quote(checker->unit, whole->span);
    add_hint(checker->unit, error, "'%s' is %s, as in '%s%s'", text,
             is_array(whole->type)    ? "a whole array; choose an element with an index"
             : is_record(whole->type) ? "a whole record; name one of its fields"
                                      : "a pointer; follow it with '^'",
             text, selectors);
}

static bool suggest_shortest(Checker *checker, Diagnostic *error, const Expression *whole,
                             const Type *wanted) {
    for (int count = 1; count <= MOST_SELECTORS; count++) {
        const char *selectors = find_selectors(checker, whole->type, wanted, count);
        if (selectors != NULL) {
            advise(checker, error, whole, selectors);
            return true;
        }
    }
    return false;
}

bool suggest_part(Checker *checker, Diagnostic *error, const Expression *whole,
                  const Type *wanted) {
    if (!is_worth_explaining(checker, error) || !is_variable(whole))
        return false;
    if (suggest_shortest(checker, error, whole, wanted))
        return true;
    // Even if no part has the wanted type, it is a part that can be compared or computed with.
    return wanted != NULL && is_simple(wanted) && !is_character_array(whole->type) &&
           whole->type->kind != TYPE_POINTER && suggest_shortest(checker, error, whole, NULL);
}

void suggest_missing_selector(Checker *checker, Diagnostic *error, const Expression *selection) {
    const Expression *base = selection->selection.base;
    const Type *type = base->type;
    if (error == NULL || !is_variable(base))
        return;
    if (selection->kind == EXPRESSION_FIELD && is_array(type) && type->element != NULL &&
        is_record(type->element))
        advise(checker, error, base,
               arena_format(checker->arena, "[...].%s", selection->selection.field.name->text));
    if (selection->kind == EXPRESSION_INDEX && base->kind == EXPRESSION_INDEX && !is_record(type))
        add_hint(checker->unit, error, "there is one index too many");
    for (int i = 0; selection->kind == EXPRESSION_INDEX && i < type->fields.count; i++) {
        const Field *field = type->fields.items[i];
        if (field->type != NULL && is_array(field->type)) {
            advise(checker, error, base,
                   arena_format(checker->arena, ".%s[...]", field->name.name->text));
            return;
        }
    }
}
