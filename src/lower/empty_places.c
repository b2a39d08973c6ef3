// An element or a field takes the full size of an unboxed record even while it is NIL, or repeats
// another. So a type stays on the heap unless such places are plainly given records of their own.
#include "ir/frames.h"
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
        ExpressionKind value = statement->assignment.value->kind;
        if (target->kind == EXPRESSION_INDEX && wastes_room(survey, target->type) &&
            (value == EXPRESSION_NEW_RECORD || value == EXPRESSION_CALL))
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

void rule_out_empty_places(Arena *arena, const Unit *unit, const CheckedProgram *checked,
                           uint64_t *sizes) {
    Survey survey = {arena, unit->source->text, sizes,
                     NEW_ARRAY(arena, Amounts, checked->types.count),
                     NEW_ARRAY(arena, Amounts, checked->types.count)};
    for (int i = 0; i < checked->scopes.count; i++)
        visit_body(&(TreeVisitor){note_loop, note_constructor, &survey},
                   checked->scopes.items[i]->procedure->body);
    for (int i = 0; i < checked->types.count; i++) {
        const Type *array = checked->types.items[i];
        Amounts repeated = survey.repeated[array->number];
        for (int j = 0; j < repeated.count; j++)
            if (!is_filled(&survey, array, repeated.items[j]))
                sizes[array->element->number] = 0;
    }
}
