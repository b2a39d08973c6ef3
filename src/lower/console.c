// Read and write statements, which finish evaluating before they touch the outside world.
#include "lower/lowerer.h"

static IrValue *read_value(Lowerer *lowerer, const Type *type, Span span) {
    if (type->kind == TYPE_BOOLEAN && lowerer->rules->mixes_booleans)
        return convert(lowerer, read_value(lowerer, lowerer->integer, span), type, span);
    if (type->kind == TYPE_STRING)
        return call_runtime(lowerer, ROUTINE_READ_STRING, type,
                            OPERANDS(type_value(lowerer->program, VALUE_LAYOUT, type),
                                     position_naming(lowerer, span, span)));
    Routine routine = type->kind == TYPE_INTEGER   ? ROUTINE_READ_INTEGER
                      : type->kind == TYPE_BOOLEAN ? ROUTINE_READ_BOOLEAN
                      : type->is_single            ? ROUTINE_READ_FLOAT
                                                   : ROUTINE_READ_REAL;
    return call_runtime(lowerer, routine, type, OPERANDS(position_naming(lowerer, span, span)));
}

void lower_read(Lowerer *lowerer, Expressions targets) {
    IrValue **places = NEW_ARRAY(lowerer->arena, IrValue *, targets.count);
    for (int i = 0; i < targets.count; i++) {
        places[i] = lower_target(lowerer, targets.items[i]);
        if (targets.count > 1)
            places[i] = save_place(lowerer, places[i], save_always);
    }
    for (int i = 0; i < targets.count; i++) {
        int mark = lowerer->busy.count;
        store(lowerer, places[i], read_value(lowerer, places[i]->type, targets.items[i]->span));
        free_temporaries(lowerer, mark, false);
    }
}

static void write_value(Lowerer *lowerer, IrValue *value) {
    Program *program = lowerer->program;
    const Vocabulary *words = &program->checked->language->words;
    TypeKind kind = value->type->kind;
    int digits = lowerer->settings->real_digits;
    if (value->kind == VALUE_STRING)
        call_runtime(lowerer, ROUTINE_WRITE_TEXT, NULL, OPERANDS(text_value(program, value->text)));
    else if (kind == TYPE_STRING)
        call_runtime(lowerer, ROUTINE_WRITE_STRING, NULL, OPERANDS(value));
    else if (kind == TYPE_REAL && lowerer->settings->has_real_digits)
        call_runtime(lowerer, ROUTINE_WRITE_DECIMALS, NULL,
                     OPERANDS(value, integer_value(program, digits)));
    else if (kind == TYPE_REAL)
        call_runtime(lowerer, value->type->is_single ? ROUTINE_WRITE_FLOAT : ROUTINE_WRITE_REAL,
                     NULL, OPERANDS(value));
    else if (kind == TYPE_BOOLEAN && !lowerer->rules->mixes_booleans)
        call_runtime(lowerer, ROUTINE_WRITE_BOOLEAN, NULL,
                     OPERANDS(value, text_value(program, words->truth),
                              text_value(program, words->falsehood)));
    else
        call_runtime(lowerer, ROUTINE_WRITE_INTEGER, NULL,
                     OPERANDS(convert(lowerer, value, lowerer->integer, lowerer->span)));
}

void lower_write(Lowerer *lowerer, Expressions items, bool ends_line) {
    int last = last_call(items);
    IrValue **values = NEW_ARRAY(lowerer->arena, IrValue *, items.count);
    for (int i = 0; i < items.count; i++) {
        values[i] = lower_expression(lowerer, items.items[i]);
        values[i] = i < last ? save_across_calls(lowerer, values[i]) : values[i];
    }
    for (int i = 0; i < items.count; i++)
        write_value(lowerer, values[i]);
    call_runtime(lowerer, ends_line ? ROUTINE_END_LINE : ROUTINE_CHECK_OUTPUT, NULL,
                 OPERANDS(position_of(lowerer, lowerer->span)));
}
