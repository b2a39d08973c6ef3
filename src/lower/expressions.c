// Constants, variables and selections; and the walk that reaches every other kind of expression.
#include "lower/lowerer.h"

// Beyond these, part of an expression goes to a temporary, so that no C compiler meets its limits.
enum { DEEPEST_VALUE = 10, HEAVIEST_VALUE = 64 };

IrValue *lower_constant(Lowerer *lowerer, Constant constant) {
    if (is_ordinal(constant.type))
        return ordinal_value(lowerer->program, constant.type, constant.ordinal);
    ValueKind kind = constant.type->kind == TYPE_REAL ? VALUE_REAL
                     : constant.string != NULL        ? VALUE_STRING
                                                      : VALUE_NIL;
    IrValue *value = type_value(lowerer->program, kind, constant.type);
    if (kind == VALUE_REAL)
        value->real = constant.real;
    if (kind == VALUE_STRING)
        value->text = constant.string->text;
    return value;
}

IrValue *zero_value(Lowerer *lowerer, const Type *type) {
    return lower_constant(lowerer, (Constant){type, covers(type, 0, 0) ? 0 : type->low, 0, NULL});
}

static IrValue *lower_index(Lowerer *lowerer, const Expression *expression, IrValue *array) {
    Program *program = lowerer->program;
    const Type *type = array->type;
    Expression *given = expression->selection.index;
    if (type->kind == TYPE_HEAP_ARRAY)
        array = save_if_large(lowerer, given->has_call ? save_across_calls(lowerer, array) : array);
    else if (given->has_call)
        array = save_place(lowerer, array, save_across_calls);
    IrValue *index = save_if_large(lowerer, lower_expression(lowerer, given));
    if (given->has_call)
        recheck_place(lowerer, array, expression->selection.base->span);

    bool is_known_inside = index->kind == VALUE_ORDINAL
                               ? covers(type, index->ordinal, index->ordinal)
                               : covers(type, index->type->low, index->type->high);
    if (type->kind == TYPE_HEAP_ARRAY)
        call_runtime(
            lowerer, ROUTINE_CHECK_INDEX, NULL,
            OPERANDS(index, unary_value(program, VALUE_LENGTH, lowerer->integer, array),
                     position_naming(lowerer, given->span, expression->selection.base->span)));
    else if (!is_known_inside)
        call_runtime(
            lowerer, ROUTINE_CHECK_BOUNDS, NULL,
            OPERANDS(index, integer_value(program, type->low), integer_value(program, type->high),
                     position_naming(lowerer, given->span, expression->selection.base->span)));
    return new_value(program, VALUE_ELEMENT, type->element, OPERANDS(array, index));
}

static IrValue *lower_field(Lowerer *lowerer, const Expression *expression, IrValue *record) {
    const Field *field = expression->selection.target;
    if (record->type->kind == TYPE_HEAP_RECORD) {
        // A copy of an unboxed record would not do: its field may be about to be assigned.
        record = record->type->is_unboxed ? save_place(lowerer, record, save_if_large)
                                          : save_if_large(lowerer, record);
        call_runtime(lowerer, ROUTINE_CHECK_NIL, NULL,
                     OPERANDS(record, text_value(lowerer->program, field->name.name->text),
                              position_naming(lowerer, expression->selection.field.span,
                                              expression->selection.base->span)));
    }
    return field_value(lowerer->program, record, field);
}

static IrValue *lower_dereference(Lowerer *lowerer, const Expression *expression, IrValue *base,
                                  Access access) {
    IrValue *position = position_naming(lowerer, expression->selection.field.span,
                                        expression->selection.base->span);
    if (base->type->kind == TYPE_FILE) {
        if (access != BINDING)
            call_runtime(lowerer,
                         access == WRITING ? ROUTINE_LOAD_BEFORE_WRITE : ROUTINE_LOAD_BUFFER, NULL,
                         OPERANDS(address_of(lowerer, base), position));
        return unary_value(lowerer->program, VALUE_BUFFER, expression->type, base);
    }
    base = save_if_large(lowerer, base);
    call_runtime(lowerer, ROUTINE_CHECK_POINTER, NULL, OPERANDS(base, position));
    return unary_value(lowerer->program, VALUE_TARGET, expression->type, base);
}

static IrValue *lower_name(Lowerer *lowerer, const Expression *name, Access access) {
    Variable *variable = lowerer->variables[name->name.symbol->number];
    check_guards(lowerer, variable, access, name->span);
    return variable_value(lowerer->program, variable);
}

// `first` is the chained operand, if there is one.
static IrValue *lower_node(Lowerer *lowerer, Expression *expression, IrValue *first,
                           Access access) {
    Constant constant;
    if (first == NULL && constant_value(expression, &constant))
        return lower_constant(lowerer, constant);
    switch (expression->kind) {
    case EXPRESSION_NAME: return lower_name(lowerer, expression, access);
    case EXPRESSION_RESULT:
        return variable_value(lowerer->program,
                              lowerer->results[expression->name.symbol->number].value);
    case EXPRESSION_UNARY: return lower_unary(lowerer, expression);
    case EXPRESSION_BINARY: return lower_binary(lowerer, expression, first);
    case EXPRESSION_CALL: return lower_call(lowerer, expression);
    case EXPRESSION_INDEX: return lower_index(lowerer, expression, first);
    case EXPRESSION_FIELD: return lower_field(lowerer, expression, first);
    case EXPRESSION_DEREFERENCE: return lower_dereference(lowerer, expression, first, access);
    case EXPRESSION_NEW_RECORD: return lower_new_record(lowerer, expression);
    case EXPRESSION_NEW_ARRAY: return lower_new_array(lowerer, expression);
    case EXPRESSION_SET: return lower_set(lowerer, expression);
    case EXPRESSION_INTEGER:
    case EXPRESSION_REAL:
    case EXPRESSION_STRING:
    case EXPRESSION_BOOLEAN:
    case EXPRESSION_NIL:
    case EXPRESSION_FORMAT:
    case EXPRESSION_INVALID: break;
    }
    return NULL;
}

IrValue *lower_place(Lowerer *lowerer, Expression *expression, Access access) {
    int bottom = lowerer->chain.count;
    push_chain(lowerer->arena, &lowerer->chain, expression);
    IrValue *value = NULL;
    while (lowerer->chain.count > bottom) {
        value = lower_node(lowerer, lowerer->chain.items[--lowerer->chain.count], value, access);
        bool is_unwieldy = value->depth > DEEPEST_VALUE || value->weight > HEAVIEST_VALUE;
        if (is_unwieldy && !is_constant(value) && !is_place(value))
            value = in_temporary(lowerer, value);
    }
    return value;
}

IrValue *lower_expression(Lowerer *lowerer, Expression *expression) {
    return lower_place(lowerer, expression, READING);
}

IrValue *lower_target(Lowerer *lowerer, Expression *target) {
    IrValue *place = lower_place(lowerer, target, WRITING);
    if (target->kind == EXPRESSION_RESULT &&
        lowerer->results[target->name.symbol->number].is_set != NULL) {
        Variable *is_set = lowerer->results[target->name.symbol->number].is_set;
        assign(lowerer, variable_value(lowerer->program, is_set),
               ordinal_value(lowerer->program, lowerer->boolean, true));
    }
    return place;
}

void store(Lowerer *lowerer, IrValue *place, IrValue *value) {
    if (place->type->kind == TYPE_SET && update_set(lowerer, place, value))
        return;
    if (place->kind == VALUE_VARIABLE) {
        assign(lowerer, place, undo_temporary(lowerer, value));
        return;
    }
    if (is_reference(place->type) && is_reference(place->operands[0]->type) &&
        value->kind != VALUE_NIL) {
        value = save_if_large(lowerer, value);
        call_runtime(lowerer, ROUTINE_WRITE_BARRIER, NULL,
                     OPERANDS(place->operands[0], place, value));
    }
    assign(lowerer, place, value);
}
