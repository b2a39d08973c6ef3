#include "ir/ir.h"

enum { HEAVIEST = 10000 };

static const Type *basic(const Program *program, TypeKind kind) {
    return program->checked->basic[kind];
}

IrValue *new_value(Program *program, ValueKind kind, const Type *type, int count,
                   IrValue *const *operands) {
    IrValue *value =
        arena_allocate(&program->unit->arena, sizeof(IrValue) + (size_t)count * sizeof(IrValue *));
    int depth = 0;
    int weight = 1;
    for (int i = 0; i < count; i++) {
        value->operands[i] = operands[i];
        depth = operands[i]->depth > depth ? operands[i]->depth : depth;
        weight = weight < HEAVIEST ? weight + operands[i]->weight : weight;
    }
    value->kind = kind;
    value->type = type;
    value->count = count;
    bool needs_brackets = kind == VALUE_TARGET || !(is_constant(value) || is_place(value) ||
                                                    kind == VALUE_LENGTH || kind == VALUE_ADDRESS);
    value->depth = (short)(depth + needs_brackets);
    value->weight = (short)(weight < HEAVIEST ? weight : HEAVIEST);
    return value;
}

IrValue *with_operands(Program *program, const IrValue *value, IrValue *const *operands) {
    IrValue *copy = new_value(program, value->kind, value->type, value->count, operands);
    copy->offset = value->offset;
    copy->bits = value->bits;
    return copy;
}

IrValue *type_value(Program *program, ValueKind kind, const Type *type) {
    return new_value(program, kind, type, 0, NULL);
}

IrValue *ordinal_value(Program *program, const Type *type, int32_t ordinal) {
    bool is_small =
        type == basic(program, TYPE_INTEGER) && ordinal >= 0 && ordinal < SMALL_INTEGERS;
    if (is_small && program->small_integers[ordinal] != NULL)
        return program->small_integers[ordinal];
    IrValue *value = type_value(program, VALUE_ORDINAL, type);
    value->ordinal = ordinal;
    return is_small ? (program->small_integers[ordinal] = value) : value;
}

IrValue *integer_value(Program *program, int32_t integer) {
    return ordinal_value(program, basic(program, TYPE_INTEGER), integer);
}

IrValue *text_value(Program *program, const char *text) {
    IrValue *value = type_value(program, VALUE_TEXT, basic(program, TYPE_VOID));
    value->text = text;
    return value;
}

IrValue *position_value(Program *program, Span span) {
    IrValue *value = type_value(program, VALUE_POSITION, basic(program, TYPE_VOID));
    value->offset = span.start < 0 ? 0 : span.start;
    return value;
}

IrValue *variable_value(Program *program, Variable *variable) {
    if (variable->value == NULL) {
        variable->value = type_value(program, VALUE_VARIABLE, variable->type);
        variable->value->variable = variable;
    }
    return variable->value;
}

IrValue *unary_value(Program *program, ValueKind kind, const Type *type, IrValue *operand) {
    return new_value(program, kind, type, 1, &operand);
}

IrValue *operation_value(Program *program, const Type *type, IrValue *left, Operator code,
                         IrValue *right) {
    IrValue *value = left == NULL
                         ? unary_value(program, VALUE_OPERATION, type, right)
                         : new_value(program, VALUE_OPERATION, type, OPERANDS(left, right));
    value->code = code;
    return value;
}

IrValue *comparison_value(Program *program, IrValue *left, Operator code, IrValue *right) {
    return operation_value(program, basic(program, TYPE_BOOLEAN), left, code, right);
}

IrValue *negation_value(Program *program, IrValue *condition) {
    return comparison_value(program, NULL, OPERATOR_NOT, condition);
}

IrValue *routine_value(Program *program, Routine routine, const Type *type, int count,
                       IrValue *const *operands) {
    IrValue *value = new_value(program, VALUE_ROUTINE,
                               type == NULL ? basic(program, TYPE_VOID) : type, count, operands);
    value->routine = routine;
    return value;
}

IrValue *field_value(Program *program, IrValue *record, const Field *field) {
    IrValue *value = unary_value(program, VALUE_FIELD, field->type, record);
    value->field = field;
    return value;
}

IrValue *sequence_value(Program *program, Steps steps, IrValue *last) {
    if (steps.count == 0)
        return last;
    Steps *kept = NEW(&program->unit->arena, Steps);
    *kept = steps;
    IrValue *sequence = unary_value(program, VALUE_SEQUENCE, last->type, last);
    sequence->steps = kept;
    return sequence;
}

IrValue *with_type(Program *program, IrValue *value, const Type *type) {
    if (type == value->type || type == type->base)
        return value;
    IrValue *copy = with_operands(program, value, value->operands);
    copy->type = type;
    return copy;
}

Variable *add_variable(Program *program, Function *owner, const char *name, const Type *type) {
    Variable *variable = NEW(&program->unit->arena, Variable);
    *variable = (Variable){name, type, owner, owner->span, .number = program->variable_count++};
    variable->temporary = name == NULL ? ++owner->temporary_count : 0;
    APPEND(&program->unit->arena, owner->locals, variable);
    return variable;
}

Step *new_step(Program *program, StepKind kind, Span span, IrValue *value) {
    Step *step = NEW(&program->unit->arena, Step);
    step->kind = kind;
    step->span = span;
    step->value = value;
    return step;
}

Step *assignment_step(Program *program, Span span, IrValue *place, IrValue *value) {
    Step *step = new_step(program, STEP_ASSIGN, span, value);
    step->place = place;
    if (place->kind == VALUE_VARIABLE)
        place->variable->assignments++;
    return step;
}

Step *if_step(Program *program, Span span, IrValue *condition, Steps body, Steps otherwise) {
    Step *step = new_step(program, STEP_IF, span, NULL);
    step->arm_count = otherwise.count == 0 ? 1 : 2;
    step->arms = NEW_ARRAY(&program->unit->arena, Arm, step->arm_count);
    step->arms[0] = (Arm){.condition = condition, .body = body, .offset = span.start};
    if (otherwise.count > 0)
        step->arms[1] = (Arm){.body = otherwise, .offset = span.start};
    return step;
}

Step *break_if(Program *program, Span span, IrValue *condition) {
    Steps body = {0};
    append_step(program, &body, new_step(program, STEP_BREAK, span, NULL));
    return if_step(program, span, condition, body, (Steps){0});
}

void append_step(Program *program, Steps *steps, Step *step) {
    APPEND(&program->unit->arena, *steps, step);
}

bool is_constant(const IrValue *value) {
    return value->kind < VALUE_VARIABLE;
}

bool is_selection(const IrValue *value) {
    return value->kind == VALUE_FIELD || value->kind == VALUE_ELEMENT ||
           value->kind == VALUE_TARGET || value->kind == VALUE_BUFFER;
}

bool is_place(const IrValue *value) {
    return value->kind == VALUE_VARIABLE || is_selection(value);
}

bool is_routine(const IrValue *value, Routine routine) {
    return value->kind == VALUE_ROUTINE && value->routine == routine;
}

// All positions count as the same, so that checks of one thing in two places do.
bool same_value(const IrValue *first, const IrValue *second) {
    if (first == second || (first->kind == VALUE_POSITION && second->kind == VALUE_POSITION))
        return true;
    if (first->kind != second->kind || first->count != second->count ||
        first->weight != second->weight || first->type->base != second->type->base ||
        first->bits != second->bits)
        return false;
    for (int i = 0; i < first->count; i++)
        if (!same_value(first->operands[i], second->operands[i]))
            return false;
    return true;
}

bool is_short_circuit(const IrValue *value) {
    return value->kind == VALUE_OPERATION &&
           (value->code == OPERATOR_AND || value->code == OPERATOR_OR);
}

bool is_logical(const IrValue *value) {
    return is_short_circuit(value) ||
           (value->kind == VALUE_OPERATION && value->code == OPERATOR_NOT);
}

const IrValue *whole_of(const IrValue *place) {
    while (is_selection(place) && is_aggregate(place->operands[0]->type))
        place = place->operands[0];
    return place;
}

bool may_be_on_stack(const Type *type) {
    enum { MOST_FIELDS = 8 };
    if (type->kind == TYPE_HEAP_ARRAY)
        return is_ordinal(type->element) || is_number(type->element);
    if (type->kind != TYPE_HEAP_RECORD || type->is_unboxed || type->fields.count > MOST_FIELDS)
        return false;
    // The cells of lists and trees hardly ever could.
    for (int i = 0; i < type->fields.count; i++)
        if (type->fields.items[i]->type == type)
            return false;
    return true;
}

bool has_references(const Type *type) {
    for (int i = 0; type->kind == TYPE_HEAP_RECORD && i < type->fields.count; i++)
        if (is_reference(type->fields.items[i]->type))
            return true;
    return false;
}

bool is_object_variable(const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->holds_object;
}

bool holds_reference(const Variable *variable) {
    return is_reference(variable->type) && !variable->holds_object;
}

bool has_arms(const Step *step) {
    return step->kind == STEP_IF || step->kind == STEP_SWITCH;
}

bool ends_in_jump(Steps steps) {
    if (steps.count == 0)
        return false;
    const Step *last = LAST(steps);
    if (last->kind != STEP_IF)
        return last->kind == STEP_RETURN || last->kind == STEP_BREAK;
    for (int i = 0; i < last->arm_count; i++)
        if (!ends_in_jump(last->arms[i].body))
            return false;
    return last->arms[last->arm_count - 1].condition == NULL;
}

bool is_simple_step(const Step *step) {
    return step->kind == STEP_ASSIGN || step->kind == STEP_EVALUATE;
}

bool is_check(const Step *step) {
    return step->kind == STEP_EVALUATE && step->value->kind == VALUE_ROUTINE &&
           routine_effect(step->value->routine) == CHECK;
}

bool may_collect(const IrValue *value) {
    return value->kind == VALUE_CALL
               ? value->callee->collects
               : value->kind == VALUE_ROUTINE && routine_effect(value->routine) == COLLECTS;
}

IrValue *add_temporary(Program *program, Function *function, const Type *type) {
    Variable *variable = add_variable(program, function, NULL, type->base);
    variable->is_used = variable->is_read = variable->has_many_uses = true;
    return variable_value(program, variable);
}
