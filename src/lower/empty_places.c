// An element or a field takes the full size of an unboxed record even while it is NIL, or repeats
// another. So a type stays on the heap unless such places are plainly given records of their own,
// and the program neither empties them nor asks whether they are empty.
#include "analysis/frame_sizes.h"
#include "lower/unboxing_costs.h"
#include "syntax/visit.h"

#include <stdlib.h>
#include <string.h>

// A length or a bound, such as `n * n - 1`: the text of one part, and a constant added to it.
typedef struct {
    Span text;
    int64_t constant;
} Amount;

typedef LIST(Amount) Amounts;

typedef struct {
    Arena *arena;
    const char *source;
    uint64_t *sizes;
    Amounts *repeated, *filled; // by the number of the array's type
    bool *is_tested;            // by Type number: the program compares such a record with NIL
    bool *returns_shared;       // by Symbol number: the function may return no record of its own
    const Scope *scope;
} Survey;

static Amount amount_of(const Expression *expression) {
    if (expression->kind == EXPRESSION_INTEGER)
        return (Amount){{0}, expression->integer};
    if (expression->kind == EXPRESSION_BINARY &&
        expression->operation.right->kind == EXPRESSION_INTEGER) {
        Span left = expression->operation.left->span;
        if (expression->operation.code == OPERATOR_ADD)
            return (Amount){left, expression->operation.right->integer};
        if (expression->operation.code == OPERATOR_SUBTRACT)
            return (Amount){left, -expression->operation.right->integer};
    }
    return (Amount){expression->span, 0};
}

// Programs often leave an element unused at either end.
static bool is_about_equal(const Survey *survey, Amount first, Amount second) {
    int length = first.text.end - first.text.start;
    return llabs(first.constant - second.constant) <= 2 &&
           length == second.text.end - second.text.start &&
           memcmp(survey->source + first.text.start, survey->source + second.text.start,
                  (size_t)length) == 0;
}

static bool wastes_room(const Survey *survey, const Type *type) {
    return survey->sizes[type->number] > REFERENCE_SIZE;
}

static void note_constructor(void *context, const Expression *made) {
    Survey *survey = context;
    if (made->kind != EXPRESSION_NEW_ARRAY && made->kind != EXPRESSION_NEW_RECORD)
        return;
    for (int i = 0; i < made->constructor.items.count; i++) {
        const Item *item = made->constructor.items.items[i];
        const Type *type = item->target != NULL ? item->target->type : made->type->element;
        if (!wastes_room(survey, type))
            continue;
        if (item->count != NULL)
            APPEND(survey->arena, survey->repeated[made->type->number], amount_of(item->count));
        else if (item->value->type->kind == TYPE_NIL)
            survey->sizes[type->number] = 0;
    }
}

static void note_comparison(void *context, const Expression *expression) {
    Survey *survey = context;
    if (expression->kind != EXPRESSION_BINARY)
        return;
    const Type *left = expression->operation.left->type, *right = expression->operation.right->type;
    if (left->kind == TYPE_NIL || right->kind == TYPE_NIL)
        survey->is_tested[(left->kind == TYPE_NIL ? right : left)->number] = true;
}

// A function's own variable counts if nothing but a constructor is ever given to it.
static bool is_new_record(const Survey *survey, const Expression *value) {
    const Symbol *variable = value->kind == EXPRESSION_NAME ? value->name.symbol : NULL;
    if (variable != NULL && variable->kind == SYMBOL_VARIABLE && variable->scope == survey->scope &&
        !variable->is_parameter && !variable->is_assigned)
        value = variable->declaration->value;
    return value->kind == EXPRESSION_NEW_RECORD;
}

static void note_statement(void *context, const Statement *statement) {
    Survey *survey = context;
    const Symbol *function = survey->scope->procedure->symbol;
    if (statement->kind == STATEMENT_RETURN && statement->value != NULL &&
        wastes_room(survey, function->type) && !is_new_record(survey, statement->value))
        survey->returns_shared[function->number] = true;
    if (statement->kind != STATEMENT_ASSIGN || statement->assignment.value->type->kind != TYPE_NIL)
        return;
    const Expression *target = statement->assignment.target;
    if (target->kind != EXPRESSION_NAME && wastes_room(survey, target->type))
        survey->sizes[target->type->number] = 0;
}

static bool gives_own_record(const Survey *survey, const Expression *value) {
    return value->kind == EXPRESSION_CALL ? !survey->returns_shared[value->call.symbol->number]
                                          : value->kind == EXPRESSION_NEW_RECORD;
}

// It looks for `FOR i := 0 TO last DO a[i] := a new record END`.
static void note_loop(void *context, const Statement *loop) {
    Survey *survey = context;
    const Range *range = loop->kind == STATEMENT_FOR ? loop->loop.range : NULL;
    if (range == NULL || range->step != NULL ||
        !is_about_equal(survey, amount_of(range->first), (Amount){0}))
        return;
    for (int i = 0; i < loop->loop.body.count; i++) {
        const Statement *statement = loop->loop.body.items[i];
        if (statement->kind != STATEMENT_ASSIGN)
            continue;
        const Expression *target = statement->assignment.target;
        if (target->kind == EXPRESSION_INDEX && wastes_room(survey, target->type) &&
            gives_own_record(survey, statement->assignment.value))
            APPEND(survey->arena, survey->filled[target->selection.base->type->number],
                   amount_of(range->limit));
    }
}

// Only the first few loops are tried, which keeps the time linear.
static bool is_filled(const Survey *survey, const Type *array, Amount length) {
    enum { MOST_LOOPS = 50 };
    Amounts filled = survey->filled[array->number];
    for (int i = 0; i < filled.count && i < MOST_LOOPS; i++)
        if (is_about_equal(survey, filled.items[i], length))
            return true;
    return false;
}

static void rule_out_if_tested(Survey *survey, const Type *part) {
    if (survey->is_tested[part->number] && wastes_room(survey, part))
        survey->sizes[part->number] = 0;
}

static void rule_out_parts(Survey *survey, const Type *whole) {
    for (int i = 0; whole->kind == TYPE_HEAP_RECORD && i < whole->fields.count; i++)
        rule_out_if_tested(survey, whole->fields.items[i]->type);
    if (whole->kind != TYPE_HEAP_ARRAY)
        return;
    rule_out_if_tested(survey, whole->element);
    Amounts repeated = survey->repeated[whole->number];
    for (int i = 0; i < repeated.count; i++)
        if (!is_filled(survey, whole, repeated.items[i]))
            survey->sizes[whole->element->number] = 0;
}

void rule_out_empty_places(Arena *arena, const Unit *unit, const CheckedProgram *checked,
                           uint64_t *sizes) {
    Survey survey = {arena,
                     unit->source->text,
                     sizes,
                     NEW_ARRAY(arena, Amounts, checked->types.count),
                     NEW_ARRAY(arena, Amounts, checked->types.count),
                     NEW_ARRAY(arena, bool, checked->types.count),
                     .returns_shared = NEW_ARRAY(arena, bool, checked->symbol_count)};
    for (int i = 0; i < checked->scopes.count; i++) {
        survey.scope = checked->scopes.items[i];
        visit_body(&(TreeVisitor){note_statement, note_comparison, &survey},
                   survey.scope->procedure->body);
    }
    for (int i = 0; i < checked->scopes.count; i++)
        visit_body(&(TreeVisitor){note_loop, note_constructor, &survey},
                   checked->scopes.items[i]->procedure->body);
    for (int i = 0; i < checked->types.count; i++)
        rule_out_parts(&survey, checked->types.items[i]);
}
