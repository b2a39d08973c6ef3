// Predefined routines other than those on files.
#include "lower/lowerer.h"

static IrValue *converted(Lowerer *lowerer, IrValue *value, const Type *type) {
    if (value->type->kind == type->kind)
        return value;
    if (value->kind == VALUE_ORDINAL && covers(type, value->ordinal, value->ordinal))
        return ordinal_value(lowerer->program, type, value->ordinal);
    return unary_value(lowerer->program, VALUE_CONVERSION, type, value);
}

static IrValue *lower_abs(Lowerer *lowerer, IrValue *number, Span span) {
    const Type *type = number->type->base;
    if (type->kind == TYPE_INTEGER && lowerer->settings->trap_overflow)
        return call_runtime(lowerer, ROUTINE_CHECKED_ABS, type,
                            OPERANDS(number, position_of(lowerer, span)));
    return routine_value(lowerer->program, type->kind == TYPE_REAL ? ROUTINE_ABS_REAL : ROUTINE_ABS,
                         type, OPERANDS(number));
}

static IrValue *lower_neighbour(Lowerer *lowerer, IrValue *value, bool is_next, Span span) {
    Program *program = lowerer->program;
    const Type *type = value->type->base;
    value = save_if_large(lowerer, converted(lowerer, value, lowerer->integer));
    call_runtime(lowerer, ROUTINE_CHECK_NEIGHBOUR, NULL,
                 OPERANDS(value, integer_value(program, is_next ? type->high : type->low),
                          text_value(program, is_next ? "succ" : "pred"),
                          position_of(lowerer, span)));
    IrValue *moved = routine_value(program, is_next ? ROUTINE_ADD : ROUTINE_SUBTRACT,
                                   lowerer->integer, OPERANDS(value, integer_value(program, 1)));
    return converted(lowerer, moved, type);
}

static IrValue *lower_real_function(Lowerer *lowerer, const Expression *call, Builtin builtin,
                                    IrValue *number) {
    static const Routine routines[] = {
        [BUILTIN_SIN] = ROUTINE_SIN,       [BUILTIN_COS] = ROUTINE_COS,
        [BUILTIN_ARCTAN] = ROUTINE_ARCTAN, [BUILTIN_EXP] = ROUTINE_EXP,
        [BUILTIN_LN] = ROUTINE_LN,         [BUILTIN_SQRT] = ROUTINE_SQRT,
        [BUILTIN_TRUNC] = ROUTINE_TRUNC,   [BUILTIN_ROUND] = ROUTINE_ROUND,
    };
    Routine routine = routines[builtin];
    number = convert(lowerer, number, lowerer->real, call->span);
    if (routine_effect(routine) == PURE)
        return routine_value(lowerer->program, routine, call->type, OPERANDS(number));
    return call_runtime(lowerer, routine, call->type,
                        OPERANDS(number, position_of(lowerer, call->span)));
}

static IrValue *lower_function(Lowerer *lowerer, const Expression *call, Builtin builtin) {
    Program *program = lowerer->program;
    IrValue *value = lower_expression(lowerer, call->call.arguments.items[0]);
    if (builtin == BUILTIN_ABS)
        return lower_abs(lowerer, value, call->span);
    if (builtin == BUILTIN_SQR) {
        value = save_if_large(lowerer, value);
        return arithmetic(lowerer, value, OPERATOR_MULTIPLY, call->span, value);
    }
    if (builtin <= BUILTIN_ROUND)
        return lower_real_function(lowerer, call, builtin, value);
    if (builtin == BUILTIN_ODD)
        return convert(
            lowerer,
            arithmetic(lowerer, value, OPERATOR_REMAINDER, call->span, integer_value(program, 2)),
            lowerer->boolean, call->span);
    if (builtin == BUILTIN_CHR) {
        value = save_if_large(lowerer, value);
        call_runtime(lowerer, ROUTINE_CHECK_RANGE, NULL,
                     OPERANDS(value, integer_value(program, 0), integer_value(program, UINT8_MAX),
                              position_of(lowerer, call->span)));
    }
    if (builtin == BUILTIN_ORD || builtin == BUILTIN_CHR)
        return converted(lowerer, value, call->type);
    return lower_neighbour(lowerer, value, builtin == BUILTIN_SUCC, call->span);
}

void initialise(Lowerer *lowerer, IrValue *place) {
    if (place->type->starts_nonzero && is_ordinal(place->type))
        assign(lowerer, place, zero_value(lowerer, place->type));
    else if (place->type->starts_nonzero)
        call_runtime(lowerer, ROUTINE_INITIALISE, NULL,
                     OPERANDS(address_of(lowerer, place),
                              type_value(lowerer->program, VALUE_SHAPE, place->type)));
}

static void lower_new(Lowerer *lowerer, const Expression *call) {
    Program *program = lowerer->program;
    IrValue *place = lower_target(lowerer, call->call.arguments.items[0]);
    const Type *target = place->type->element;
    IrValue *pointer = call_runtime(lowerer, ROUTINE_NEW_CELL, place->type,
                                    OPERANDS(type_value(program, VALUE_POOL, target),
                                             type_value(program, VALUE_SIZE, target),
                                             position_of(lowerer, call->span)));
    initialise(lowerer, unary_value(program, VALUE_TARGET, target, pointer));
    store(lowerer, place, pointer);
}

static void lower_dispose(Lowerer *lowerer, const Expression *call) {
    Program *program = lowerer->program;
    IrValue *pointer =
        save_if_large(lowerer, lower_expression(lowerer, call->call.arguments.items[0]));
    const Type *target = pointer->type->element;
    IrValue *position = position_naming(lowerer, call->span, call->call.arguments.items[0]->span);
    if (target->holds_file) {
        call_runtime(lowerer, ROUTINE_CHECK_POINTER, NULL, OPERANDS(pointer, position));
        IrValue *contents =
            address_of(lowerer, unary_value(program, VALUE_TARGET, target, pointer));
        call_runtime(lowerer, ROUTINE_CLOSE_FILES, NULL,
                     OPERANDS(contents, type_value(program, VALUE_SIZE, target)));
    }
    call_runtime(lowerer, ROUTINE_DISPOSE, NULL,
                 OPERANDS(type_value(program, VALUE_POOL, target), pointer, position));
}

static void lower_packing(Lowerer *lowerer, const Expression *call, bool packs) {
    Program *program = lowerer->program;
    Expressions arguments = call->call.arguments;
    IrValue *values[3];
    for (int i = 0; i < 3; i++) {
        values[i] =
            lower_place(lowerer, arguments.items[i], i == (packs ? 2 : 1) ? WRITING : READING);
        if (i < last_call(arguments))
            values[i] = is_ordinal(values[i]->type)
                            ? save_across_calls(lowerer, values[i])
                            : save_place(lowerer, values[i], save_across_calls);
    }
    for (int i = 0; i < last_call(arguments); i++)
        if (!is_ordinal(values[i]->type))
            recheck_place(lowerer, values[i], arguments.items[i]->span);
    IrValue *loose = values[packs ? 0 : 1];
    IrValue *start = save_if_large(lowerer, values[packs ? 1 : 2]);
    IrValue *packed = values[packs ? 2 : 0];
    call_runtime(lowerer, ROUTINE_CHECK_SLICE, NULL,
                 OPERANDS(start, integer_value(program, loose->type->low),
                          integer_value(program, loose->type->high),
                          integer_value(program, packed->type->low),
                          integer_value(program, packed->type->high),
                          position_of(lowerer, call->span)));
    IrValue *slice = address_of(
        lowerer, new_value(program, VALUE_ELEMENT, loose->type->element, OPERANDS(loose, start)));
    IrValue *whole = address_of(lowerer, packed);
    call_runtime(lowerer, ROUTINE_MOVE, NULL,
                 OPERANDS(packs ? whole : slice, packs ? slice : whole,
                          type_value(program, VALUE_SIZE, packed->type)));
}

IrValue *lower_builtin(Lowerer *lowerer, const Expression *call, Builtin builtin) {
    if (builtin >= BUILTIN_EOF)
        return lower_file_builtin(lowerer, call, builtin);
    if (builtin == BUILTIN_PUSH) {
        IrValue *value = lower_expression(lowerer, call->call.arguments.items[0]);
        return call_runtime(lowerer, ROUTINE_PUSH, NULL,
                            OPERANDS(value, position_of(lowerer, call->span)));
    }
    if (builtin <= BUILTIN_READ_INTEGER)
        return call_runtime(lowerer,
                            builtin == BUILTIN_POP         ? ROUTINE_POP
                            : builtin == BUILTIN_READ_WORD ? ROUTINE_READ_WORD
                                                           : ROUTINE_READ_INTEGER,
                            lowerer->integer, OPERANDS(position_of(lowerer, call->span)));
    if (builtin >= BUILTIN_ABS && builtin <= BUILTIN_PRED)
        return lower_function(lowerer, call, builtin);
    if (builtin <= BUILTIN_WRITE_ALL)
        lower_write(lowerer, call->call.arguments, builtin == BUILTIN_WRITE_ALL);
    else if (builtin == BUILTIN_NEW)
        lower_new(lowerer, call);
    else if (builtin == BUILTIN_DISPOSE)
        lower_dispose(lowerer, call);
    else
        lower_packing(lowerer, call, builtin == BUILTIN_PACK);
    return NULL;
}
