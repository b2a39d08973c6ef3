#include "lower/lowerer.h"

Steps lower_block(Lowerer *lowerer, Statements statements) {
    Steps outer = begin_steps(lowerer);
    lower_statements(lowerer, statements);
    return end_steps(lowerer, outer);
}

IrValue *lower_condition(Lowerer *lowerer, Expression *condition) {
    int mark = lowerer->busy.count;
    Steps outer = begin_steps(lowerer);
    IrValue *value = end_sequence(lowerer, outer, lower_as(lowerer, condition, lowerer->boolean));
    free_temporaries(lowerer, mark, false);
    return value;
}

// A condition that is tested once, so that its steps can stand before it.
static IrValue *lower_first_condition(Lowerer *lowerer, Expression *condition) {
    return undo_temporary(lowerer, lower_as(lowerer, condition, lowerer->boolean));
}

static void lower_assignment(Lowerer *lowerer, const Statement *statement) {
    Expression *value = statement->assignment.value;
    IrValue *place = lower_target(lowerer, statement->assignment.target);
    if (value->has_call)
        place = save_place(lowerer, place, save_across_calls);
    IrValue *result = lower_for(lowerer, value, place->type, statement->assignment.target->span);
    if (value->has_call)
        recheck_place(lowerer, place, statement->assignment.target->span);
    store(lowerer, place, result);
}

static void lower_call_statement(Lowerer *lowerer, const Expression *call) {
    IrValue *result = lower_call(lowerer, call);
    IrValue *whole = result == NULL ? NULL : undo_temporary(lowerer, result);
    if (whole != result)
        add_step(lowerer, new_step(lowerer->program, STEP_EVALUATE, lowerer->span, whole));
}

static void lower_if(Lowerer *lowerer, const Statement *statement) {
    Step *step = new_step(lowerer->program, STEP_IF, statement->span, NULL);
    for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next)
        step->arm_count++;
    step->arms = NEW_ARRAY(lowerer->arena, Arm, step->arm_count);
    Arm *arm = step->arms;
    for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next, arm++) {
        if (branch->condition != NULL) {
            int mark = lowerer->busy.count;
            arm->offset = branch->condition->span.start;
            arm->condition = arm == step->arms ? lower_first_condition(lowerer, branch->condition)
                                               : lower_condition(lowerer, branch->condition);
            free_temporaries(lowerer, mark, false);
        }
        arm->body = lower_block(lowerer, branch->body);
    }
    add_step(lowerer, step);
}

static void lower_switch(Lowerer *lowerer, const Statement *statement) {
    Cases cases = statement->choice.cases;
    IrValue *value = lower_expression(lowerer, statement->choice.value);
    if (value->type->kind == TYPE_BOOLEAN)
        value = unary_value(lowerer->program, VALUE_CONVERSION, lowerer->integer, value);
    Step *step = new_step(lowerer->program, STEP_SWITCH, statement->span, value);
    int label_count = 0;
    step->arm_count = cases.count;
    step->arms = NEW_ARRAY(lowerer->arena, Arm, cases.count);
    for (int i = 0; i < cases.count; i++) {
        for (int j = 0; j < cases.items[i]->labels.count; j++)
            APPEND(lowerer->arena, step->arms[i].labels,
                   lower_expression(lowerer, cases.items[i]->labels.items[j]));
        step->arms[i].body = lower_block(lowerer, cases.items[i]->body);
        label_count += step->arms[i].labels.count;
    }
    // If every value has its label, the last arm needs none.
    if (cases.count > 1 && value->type->kind == TYPE_ENUMERATION &&
        label_count == value_count(value->type->base))
        step->arms[cases.count - 1].labels.count = 0;
    add_step(lowerer, step);
}

static void lower_statement(Lowerer *lowerer, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: lower_statements(lowerer, statement->block); break;
    case STATEMENT_ASSIGN: lower_assignment(lowerer, statement); break;
    case STATEMENT_CALL: lower_call_statement(lowerer, statement->value); break;
    case STATEMENT_READ: lower_read(lowerer, statement->transfer.items); break;
    case STATEMENT_WRITE:
        lower_write(lowerer, statement->transfer.items, statement->transfer.ends_line);
        break;
    case STATEMENT_IF: lower_if(lowerer, statement); break;
    case STATEMENT_SWITCH: lower_switch(lowerer, statement); break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: lower_loop(lowerer, statement); break;
    case STATEMENT_EXIT:
        add_step(lowerer, statement->value == NULL
                              ? new_step(lowerer->program, STEP_BREAK, statement->span, NULL)
                              : break_if(lowerer->program, statement->span,
                                         lower_first_condition(lowerer, statement->value)));
        break;
    case STATEMENT_RETURN: lower_return(lowerer, statement); break;
    case STATEMENT_ABORT:
        call_runtime(lowerer, ROUTINE_ABORT, NULL, OPERANDS(position_of(lowerer, statement->span)));
        break;
    }
}

void lower_statements(Lowerer *lowerer, Statements statements) {
    Span outer = lowerer->span;
    for (int i = 0; i < statements.count; i++) {
        int mark = lowerer->busy.count;
        fetch_ahead(statements.items[i]);
        lowerer->span = statements.items[i]->span;
        lower_statement(lowerer, statements.items[i]);
        free_temporaries(lowerer, mark, statements.items[i]->kind != STATEMENT_RETURN);
    }
    lowerer->span = outer;
}
