// Expressions that build a record, an array or a set.
#include "check/checker.h"

static void check_part(Checker *checker, Expression *whole, Expression *part) {
    if (part == NULL)
        return;
    check_expression(checker, part);
    whole->has_call |= part->has_call;
}

// Checks the parts for their own sake, and returns the named type if it is of the right kind.
static const Type *check_constructor(Checker *checker, Expression *expression, TypeKind kind) {
    Items items = expression->constructor.items;
    Identifier name = expression->constructor.type_name;
    TypeSyntax syntax = {FORM_NAME, .span = name.span, .name = name};
    const Type *type = resolve_type(checker, &syntax, NULL);
    for (int i = 0; i < items.count; i++) {
        check_part(checker, expression, items.items[i]->count);
        check_part(checker, expression, items.items[i]->value);
    }
    if (type->kind == kind || type->kind == TYPE_INVALID)
        return type;
    const char *text = name.name->text;
    Diagnostic *error = report_error(checker->unit, name.span, "'%s' is not %s type", text,
                                     kind == TYPE_HEAP_ARRAY ? "an array" : "a record");
    if (type->kind == TYPE_HEAP_RECORD)
        add_hint(checker->unit, error, "a record's constructor names each field: '%s{%s := ...}'",
                 text, type->fields.items[0]->name.name->text);
    if (type->kind == TYPE_HEAP_ARRAY)
        add_hint(checker->unit, error,
                 "an array's constructor lists values, with commas between them");
    return checker->invalid;
}

static void check_field_item(Checker *checker, const Expression *expression, const Item *item) {
    const char *name = item->field.name->text;
    const Item *earlier = table_get(&checker->seen, expression, item->target->number);
    if (earlier != NULL) {
        Diagnostic *error = report_error(checker->unit, item->field.span,
                                         "the field '%s' already has a value", name);
        add_note(checker->unit, error, earlier->field.span, "the earlier one is here");
    } else if (!fits(checker, item->value, item->target->type)) {
        report_mismatch(checker, item->value, item->target->type, "the field '%s'", name);
    }
}

const Type *check_new_record(Checker *checker, Expression *expression) {
    const Type *type = check_constructor(checker, expression, TYPE_HEAP_RECORD);
    Items items = expression->constructor.items;
    int errors = checker->unit->error_count;
    for (int i = 0; type->kind != TYPE_INVALID && i < items.count; i++) {
        Item *item = items.items[i];
        item->target = find_field(checker, type, item->field);
        if (item->target == NULL)
            continue;
        check_field_item(checker, expression, item);
        table_put(checker->arena, &checker->seen, expression, item->target->number, item);
    }
    for (int i = 0; i < type->fields.count && checker->unit->error_count == errors; i++) {
        Identifier name = type->fields.items[i]->name;
        if (table_get(&checker->seen, expression, i) != NULL)
            continue;
        Diagnostic *error =
            report_error(checker->unit, expression->span,
                         "this constructor gives no value for the field '%s'", name.name->text);
        add_note(checker->unit, error, name.span, "'%s' is declared here", name.name->text);
    }
    return type;
}

static void warn_of_sharing(Checker *checker, const Item *item) {
    ExpressionKind kind = item->value->kind;
    Constant count;
    if ((kind != EXPRESSION_NEW_ARRAY && kind != EXPRESSION_NEW_RECORD) ||
        (constant_value(item->count, &count) && (count.ordinal == 0 || count.ordinal == 1)))
        return;
    Diagnostic *warning =
        report_warning(checker->unit, item->value->span, "all these elements share one %s",
                       kind == EXPRESSION_NEW_ARRAY ? "array" : "record");
    add_hint(checker->unit, warning,
             "it is built only once; assign each element in a loop to give it its own");
}

const Type *check_new_array(Checker *checker, Expression *expression) {
    const Type *type = check_constructor(checker, expression, TYPE_HEAP_ARRAY);
    Items items = expression->constructor.items;
    for (int i = 0; type->kind != TYPE_INVALID && i < items.count; i++) {
        const Item *item = items.items[i];
        if (item->count != NULL && !fits(checker, item->count, checker->integer))
            report_mismatch(checker, item->count, checker->integer, "a count");
        if (!fits(checker, item->value, type->element))
            report_mismatch(checker, item->value, type->element, "an element of %s",
                            describe_type(checker->unit, type));
        if (item->count != NULL)
            warn_of_sharing(checker, item);
    }
    return type;
}

// Returns the base type of the members so far.
static const Type *check_member(Checker *checker, Expression *set, Expression *member,
                                const Type *base) {
    check_part(checker, set, member);
    if (member == NULL || (base != NULL && base->kind == TYPE_INVALID))
        return base;
    if (member->type->kind == TYPE_INVALID ||
        (is_ordinal(member->type) && (base == NULL || base == member->type->base)))
        return member->type->base;
    if (base != NULL)
        report_mismatch(checker, member, base, "a member, like the first,");
    else
        report_error(checker->unit, member->span,
                     "a set's member must be of an ordinal type, but this is %s",
                     describe_type(checker->unit, member->type));
    return checker->invalid;
}

const Type *check_set(Checker *checker, Expression *expression) {
    Items items = expression->constructor.items;
    const Type *base = NULL;
    for (int i = 0; i < items.count; i++) {
        base = check_member(checker, expression, items.items[i]->value, base);
        base = check_member(checker, expression, items.items[i]->last, base);
    }
    return base != NULL && base->kind == TYPE_INVALID ? base : set_type(checker, base);
}
