// Calling procedures, and returning from them.
#include "lower/lowerer.h"

static IrValue *lower_argument(Lowerer *lowerer, Expression *argument, const Symbol *parameter,
                               bool precedes_call) {
    if (parameter->by_reference) {
        IrValue *place = lower_place(lowerer, argument, BINDING);
        return address_of(lowerer,
                          precedes_call ? save_place(lowerer, place, save_across_calls) : place);
    }
    IrValue *value = lower_for(lowerer, argument, parameter->type, parameter->name.span);
    value = precedes_call ? save_across_calls(lowerer, value) : value;
    // The callee makes the copy, since only it can say whether that fits on the stack.
    return is_aggregate(parameter->type) ? address_of(lowerer, value) : value;
}

static Values lower_arguments(Lowerer *lowerer, const Expression *call) {
    Expressions arguments = call->call.arguments;
    Symbol *const *parameters = call->call.symbol->inner->symbols.items;
    int last = last_call(arguments);
    Values operands = {NEW_ARRAY(lowerer->arena, IrValue *, arguments.count), arguments.count,
                       arguments.count};
    for (int i = 0; i < arguments.count; i++)
        operands.items[i] = lower_argument(lowerer, arguments.items[i], parameters[i], i < last);
    for (int i = 0; i < arguments.count; i++) {
        if (!parameters[i]->by_reference)
            continue;
        IrValue *place = operands.items[i]->operands[0];
        if (i < last)
            recheck_place(lowerer, place, arguments.items[i]->span);
        pass_guards(lowerer, parameters[i], place, &operands);
    }
    return operands;
}

static Step *return_step(Lowerer *lowerer, IrValue *value) {
    return new_step(lowerer->program, STEP_RETURN, lowerer->span, value);
}

// An inner procedure may have run a return for the function around it, which must then end too.
static void pass_return_on(Lowerer *lowerer) {
    const Symbol *function = enclosing_function(lowerer->scope);
    const Result *result = &lowerer->results[function->number];
    Steps outer = begin_steps(lowerer);
    add_step(lowerer, return_step(lowerer, function->inner == lowerer->scope
                                               ? variable_value(lowerer->program, result->value)
                                               : NULL));
    Steps leave = end_steps(lowerer, outer);
    add_step(lowerer,
             if_step(lowerer->program, lowerer->span,
                     variable_value(lowerer->program, result->is_returning), leave, (Steps){0}));
}

IrValue *lower_call(Lowerer *lowerer, const Expression *call) {
    const Symbol *callee = call->call.symbol;
    if (callee->kind == SYMBOL_BUILTIN)
        return lower_builtin(lowerer, call, (Builtin)callee->predefined->value);
    Values operands = lower_arguments(lowerer, call);
    IrValue *value =
        new_value(lowerer->program, VALUE_CALL, callee->type, operands.count, operands.items);
    value->callee = lowerer->functions[callee->number];
    value->offset = call->span.start;
    if (callee->type->kind != TYPE_VOID)
        return in_temporary(lowerer, value);
    add_step(lowerer, new_step(lowerer->program, STEP_EVALUATE, lowerer->span, value));
    if (callee->leaves_function)
        pass_return_on(lowerer);
    return NULL;
}

static IrValue *default_result(Lowerer *lowerer, const Type *type) {
    if (type->kind == TYPE_HEAP_ARRAY)
        return allocate_array(lowerer, type, integer_value(lowerer->program, 0), lowerer->span);
    return zero_value(lowerer, type);
}

void lower_return(Lowerer *lowerer, const Statement *statement) {
    const Type *own = lowerer->function->result;
    const Symbol *function = enclosing_function(lowerer->scope);
    IrValue *value = NULL;
    if (own->kind != TYPE_VOID) {
        value = undo_temporary(lowerer, statement->value == NULL
                                            ? zero_value(lowerer, own)
                                            : lower_as(lowerer, statement->value, own));
    } else if (statement->value != NULL && function == NULL) {
        lower_expression(lowerer, statement->value);
    } else if (statement->value != NULL) {
        const Result *result = &lowerer->results[function->number];
        store(lowerer, variable_value(lowerer->program, result->value),
              lower_as(lowerer, statement->value, function->type));
        assign(lowerer, variable_value(lowerer->program, result->is_returning),
               ordinal_value(lowerer->program, lowerer->boolean, true));
    }
    add_step(lowerer, return_step(lowerer, value));
}

void lower_function_end(Lowerer *lowerer) {
    Program *program = lowerer->program;
    const Function *function = lowerer->function;
    const Result *result = &lowerer->results[lowerer->scope->procedure->symbol->number];
    lowerer->span = function->end;
    if (function->result->kind == TYPE_VOID || ends_in_jump(lowerer->steps))
        return;
    if (!is_permitted(lowerer->rules->ends_without_result, lowerer->settings)) {
        Steps outer = result->is_set == NULL ? lowerer->steps : begin_steps(lowerer);
        call_runtime(
            lowerer, ROUTINE_FAIL_NO_RESULT, NULL,
            OPERANDS(text_value(program, function->name), position_of(lowerer, function->end)));
        if (result->is_set != NULL) {
            Steps failure = end_steps(lowerer, outer);
            add_step(lowerer,
                     if_step(program, function->end,
                             negation_value(program, variable_value(program, result->is_set)),
                             failure, (Steps){0}));
        }
        add_step(lowerer, return_step(lowerer, result->value != NULL
                                                   ? variable_value(program, result->value)
                                                   : zero_value(lowerer, function->result)));
        return;
    }
    IrValue *value = result->value != NULL ? variable_value(program, result->value)
                                           : default_result(lowerer, function->result);
    add_step(lowerer, return_step(lowerer, value));
}
