// Predefined routines on files. Each item of a read or write is finished before the next begins.
#include "lower/lowerer.h"

enum { INTEGER_WIDTH = 11, BOOLEAN_WIDTH = 5, REAL_WIDTH = 22 };

static IrValue *on_file(Lowerer *lowerer, Routine routine, const Type *type, IrValue *file,
                        Span span) {
    return call_runtime(lowerer, routine, type,
                        OPERANDS(address_of(lowerer, file), position_of(lowerer, span)));
}

static IrValue *buffer_of(Lowerer *lowerer, IrValue *file) {
    return unary_value(lowerer->program, VALUE_BUFFER, file->type->element, file);
}

static IrValue *read_scalar(Lowerer *lowerer, IrValue *file, const Expression *item,
                            bool allows_comma) {
    const Type *type = item->type->base;
    IrValue *address = address_of(lowerer, file);
    IrValue *position = position_naming(lowerer, item->span, item->span);
    if (type->kind == TYPE_REAL) {
        IrValue *comma = ordinal_value(lowerer->program, lowerer->boolean, allows_comma);
        return call_runtime(lowerer, ROUTINE_GET_REAL, type, OPERANDS(address, comma, position));
    }
    Routine routine = type->kind == TYPE_INTEGER ? ROUTINE_GET_INTEGER : ROUTINE_GET_CHARACTER;
    return call_runtime(lowerer, routine, type, OPERANDS(address, position));
}

static void read_item(Lowerer *lowerer, IrValue *file, Expression *item, bool allows_comma) {
    IrValue *place = lower_target(lowerer, item);
    const Type *type = place->type;
    if (item->has_call)
        recheck_place(lowerer, file, item->span);
    if (!file->type->is_text) {
        // The buffer keeps the item that `get` moves past, until the next is needed.
        on_file(lowerer, ROUTINE_GET, NULL, file, item->span);
        store(lowerer, place,
              convert_for(lowerer, buffer_of(lowerer, file), type, item->span, item->span));
    } else if (type->kind == TYPE_ARRAY) {
        call_runtime(lowerer, ROUTINE_GET_TEXT, NULL,
                     OPERANDS(address_of(lowerer, file), address_of(lowerer, place),
                              integer_value(lowerer->program, type->high),
                              position_of(lowerer, item->span)));
    } else {
        IrValue *value = read_scalar(lowerer, file, item, allows_comma);
        store(lowerer, place, convert_for(lowerer, value, type, item->span, item->span));
    }
}

static void write_text_item(Lowerer *lowerer, IrValue *file, Expression *item) {
    bool has_width = item->kind == EXPRESSION_FORMAT;
    Expression *shown = has_width ? item->format.value : item;
    Expression *decimals = has_width ? item->format.decimals : NULL;
    bool must_save = has_width && item->has_call;
    TypeKind kind = shown->type->kind;
    IrValue *operands[5] = {address_of(lowerer, file)};
    int count = 2;
    Routine routine = ROUTINE_PUT_TEXT;
    IrValue *width = NULL;
    if (kind == TYPE_STRING || kind == TYPE_ARRAY) {
        lower_text(lowerer, shown, must_save, &operands[1], &operands[count++]);
        width = operands[2];
    } else {
        operands[1] = lower_expression(lowerer, shown);
        operands[1] = must_save ? save_across_calls(lowerer, operands[1]) : operands[1];
        routine = kind == TYPE_INTEGER     ? ROUTINE_PUT_INTEGER
                  : kind == TYPE_BOOLEAN   ? ROUTINE_PUT_BOOLEAN
                  : kind == TYPE_CHARACTER ? ROUTINE_PUT_CHARACTER
                  : decimals == NULL       ? ROUTINE_PUT_REAL
                                           : ROUTINE_PUT_FIXED;
        width = integer_value(lowerer->program, kind == TYPE_INTEGER   ? INTEGER_WIDTH
                                                : kind == TYPE_BOOLEAN ? BOOLEAN_WIDTH
                                                : kind == TYPE_REAL    ? REAL_WIDTH
                                                                       : 1);
    }
    width = has_width ? lower_expression(lowerer, item->format.width) : width;
    operands[count++] =
        decimals != NULL && decimals->has_call ? save_across_calls(lowerer, width) : width;
    if (decimals != NULL)
        operands[count++] = lower_expression(lowerer, decimals);
    operands[count++] = position_of(lowerer, item->span);
    if (item->has_call || shown->has_call)
        recheck_place(lowerer, file, item->span);
    call_runtime(lowerer, routine, NULL, count, operands);
}

static void write_item(Lowerer *lowerer, IrValue *file, Expression *item) {
    if (file->type->is_text) {
        write_text_item(lowerer, file, item);
        return;
    }
    IrValue *value = lower_as(lowerer, item, file->type->element);
    if (item->has_call)
        recheck_place(lowerer, file, item->span);
    assign(lowerer, buffer_of(lowerer, file), value);
    on_file(lowerer, ROUTINE_PUT, NULL, file, item->span);
}

static void lower_transfer(Lowerer *lowerer, const Expression *call, Builtin builtin,
                           IrValue *file) {
    Expressions arguments = call->call.arguments;
    file = save_place(lowerer, file, save_always);
    for (int i = 1; i < arguments.count; i++) {
        int mark = lowerer->busy.count;
        if (builtin >= BUILTIN_WRITE)
            write_item(lowerer, file, arguments.items[i]);
        else
            read_item(lowerer, file, arguments.items[i],
                      may_read_characters(&lowerer->character_reads, arguments.items[0]));
        free_temporaries(lowerer, mark, false);
    }
    if (builtin == BUILTIN_READLN || builtin == BUILTIN_WRITELN)
        on_file(lowerer, builtin == BUILTIN_READLN ? ROUTINE_GET_LINE_END : ROUTINE_PUT_LINE_END,
                NULL, file, call->span);
}

IrValue *lower_file_builtin(Lowerer *lowerer, const Expression *call, Builtin builtin) {
    Program *program = lowerer->program;
    IrValue *file = lower_expression(lowerer, call->call.arguments.items[0]);
    if (builtin <= BUILTIN_EOLN)
        return on_file(lowerer, builtin == BUILTIN_EOF ? ROUTINE_AT_END : ROUTINE_AT_LINE_END,
                       lowerer->boolean, file, call->span);
    if (builtin <= BUILTIN_PUT)
        return on_file(lowerer, builtin == BUILTIN_GET ? ROUTINE_GET : ROUTINE_PUT, NULL, file,
                       call->span);
    if (builtin <= BUILTIN_REWRITE) {
        IrValue *shape = file->type->is_text
                             ? type_value(program, VALUE_NIL, program->checked->basic[TYPE_NIL])
                             : type_value(program, VALUE_SHAPE, file->type->element);
        return call_runtime(
            lowerer, builtin == BUILTIN_RESET ? ROUTINE_RESET : ROUTINE_REWRITE, NULL,
            OPERANDS(address_of(lowerer, file), shape, position_of(lowerer, call->span)));
    }
    if (builtin == BUILTIN_PAGE)
        return call_runtime(lowerer, ROUTINE_PUT_CHARACTER, NULL,
                            OPERANDS(address_of(lowerer, file),
                                     ordinal_value(program, file->type->element, '\f'),
                                     integer_value(program, 1), position_of(lowerer, call->span)));
    lower_transfer(lowerer, call, builtin, file);
    return NULL;
}
