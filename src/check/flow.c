// Where control can go: unreachable code, missing results, and what is never used.
#include "check/checker.h"

typedef struct {
    Checker *checker;
    bool has_exit; // the innermost loop can be left
    bool returns_value;
} Flow;

static bool can_finish(Flow *flow, Statements statements);

static bool is_always(const Expression *condition, bool value) {
    Constant constant;
    return constant_value(condition, &constant) && constant.type->kind == TYPE_BOOLEAN &&
           constant.ordinal == value;
}

static bool loop_can_finish(Flow *flow, const Statement *loop) {
    bool outer_has_exit = flow->has_exit;
    flow->has_exit = false;
    bool body_finishes = can_finish(flow, loop->loop.body);
    bool finishes = flow->has_exit || loop->kind == STATEMENT_FOR;
    flow->has_exit = outer_has_exit;
    const Expression *condition = loop->loop.condition;
    if (loop->kind == STATEMENT_REPEAT)
        return finishes || (body_finishes && !is_always(condition, false));
    return finishes || (condition != NULL && !is_always(condition, true));
}

static bool if_can_finish(Flow *flow, const Branch *branch) {
    bool finishes = false;
    for (; branch != NULL; branch = branch->next) {
        finishes |= can_finish(flow, branch->body);
        finishes |= branch->next == NULL && branch->condition != NULL;
    }
    return finishes;
}

static bool switch_can_finish(Flow *flow, const Statement *statement) {
    const Type *type = statement->choice.value->type;
    int64_t unmatched = value_count(type);
    bool finishes = false;
    for (int i = 0; i < statement->choice.cases.count; i++) {
        const Case *arm = statement->choice.cases.items[i];
        finishes |= can_finish(flow, arm->body);
        Constant label;
        for (int j = 0; j < arm->labels.count; j++)
            unmatched -= constant_value(arm->labels.items[j], &label) &&
                         covers(type, label.ordinal, label.ordinal);
        unmatched = arm->labels.count == 0 ? 0 : unmatched;
    }
    return finishes || unmatched > 0;
}

static bool statement_can_finish(Flow *flow, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_ASSIGN:
    case STATEMENT_CALL:
    case STATEMENT_READ:
    case STATEMENT_WRITE: return true;
    case STATEMENT_BLOCK: return can_finish(flow, statement->block);
    case STATEMENT_IF: return if_can_finish(flow, statement->branches);
    case STATEMENT_SWITCH: return switch_can_finish(flow, statement);
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: return loop_can_finish(flow, statement);
    case STATEMENT_EXIT: flow->has_exit = true; return statement->value != NULL;
    case STATEMENT_RETURN: flow->returns_value |= statement->value != NULL; break;
    case STATEMENT_ABORT: break;
    }
    return false;
}

static bool can_finish(Flow *flow, Statements statements) {
    bool is_reached = true;
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        if (!is_reached && (statement->kind != STATEMENT_BLOCK || statement->block.count > 0)) {
            report_warning(flow->checker->unit, statement->span, "this statement is never reached");
            break;
        }
        is_reached = is_reached && statement_can_finish(flow, statement);
    }
    return is_reached;
}

void check_flow(Checker *checker, Procedure *procedure) {
    Symbol *symbol = procedure->symbol;
    Flow flow = {.checker = checker};
    if (checker->unit->error_count > 0)
        return;
    symbol->can_reach_end = can_finish(&flow, procedure->body->statements);
    if (symbol->type->kind == TYPE_VOID || !symbol->can_reach_end || symbol->is_assigned ||
        symbol->is_left_by_inner || (procedure->infers_result && !flow.returns_value))
        return;
    const char *name = symbol->name.name->text;
    if (checker->words->give_result == NULL)
        report_warning(checker->unit, procedure->body->end,
                       "the function '%s' never sets its result", name);
    else
        report_warning(checker->unit, procedure->body->end,
                       "the function '%s' can reach its end without %s", name,
                       checker->words->give_result);
}

// A return in a procedure leaves the function around it, and so every procedure on the way there.
void check_returns_through_calls(Checker *checker) {
    Symbols leaving = {0};
    for (int i = 0; i < checker->program->scopes.count; i++)
        if (checker->program->scopes.items[i]->procedure->symbol->leaves_function)
            APPEND(checker->arena, leaving, checker->program->scopes.items[i]->procedure->symbol);
    for (int i = 0; i < leaving.count; i++) {
        const Symbol *callee = leaving.items[i];
        const Symbol *function = enclosing_function(callee->inner);
        for (int j = 0; j < callee->callers.count; j++) {
            Symbol *caller = callee->callers.items[j];
            const Symbol *running = enclosing_function(caller->inner);
            if (running != function) {
                Diagnostic *error = report_error(
                    checker->unit, running->name.span,
                    "the function '%s' calls '%s', which returns from the outer function '%s'",
                    running->name.name->text, callee->name.name->text, function->name.name->text);
                note_declaration(checker, error, callee);
                break;
            }
            if (caller != function && !caller->leaves_function) {
                caller->leaves_function = true;
                APPEND(checker->arena, leaving, caller);
            }
        }
    }
}

void warn_of_unused(Checker *checker) {
    for (int i = 0; i < checker->program->scopes.count; i++) {
        Symbols symbols = checker->program->scopes.items[i]->symbols;
        for (int j = 0; j < symbols.count; j++) {
            const Symbol *symbol = symbols.items[j];
            if (symbol->is_used || symbol->is_parameter)
                continue;
            if (symbol->kind == SYMBOL_VARIABLE)
                report_warning(checker->unit, symbol->name.span, "the variable '%s' is never used",
                               symbol->name.name->text);
            if (symbol->kind == SYMBOL_PROCEDURE)
                report_warning(checker->unit, symbol->name.span, "the %s '%s' is never called",
                               symbol->type->kind == TYPE_VOID ? "procedure" : "function",
                               symbol->name.name->text);
        }
    }
}
