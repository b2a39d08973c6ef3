// Warnings about loops that cannot do what they seem to: never run, or never end.
#include "check/checker.h"

enum { MOST_WATCHED = 4 };

// The variables of a loop's condition, and what its body does that bears on them.
typedef struct {
    const Rules *rules;
    const Symbol *variables[MOST_WATCHED];
    int count;
    int inner_loops;
    int exits;
    bool may_end;
} Watch;

static bool is_watched(const Watch *watch, const Expression *expression) {
    for (int i = 0; i < watch->count && expression->kind == EXPRESSION_NAME; i++)
        if (watch->variables[i] == expression->name.symbol)
            return true;
    return false;
}

// Fails unless the condition is made of constants and of variables that have no other name.
static bool watch_condition(Watch *watch, const Expression *expression, int depth) {
    Constant constant;
    if (expression == NULL || expression->kind == EXPRESSION_NIL || is_watched(watch, expression) ||
        constant_value(expression, &constant))
        return true;
    if (expression->kind == EXPRESSION_UNARY || expression->kind == EXPRESSION_BINARY)
        return depth < NESTING_LIMIT &&
               watch_condition(watch, expression->operation.left, depth + 1) &&
               watch_condition(watch, expression->operation.right, depth + 1);
    const Symbol *symbol = expression->kind == EXPRESSION_NAME ? expression->name.symbol : NULL;
    if (symbol == NULL || symbol->kind != SYMBOL_VARIABLE || symbol->by_reference ||
        symbol->is_passed_by_reference || is_aggregate(symbol->type) ||
        watch->count == MOST_WATCHED)
        return false;
    watch->variables[watch->count++] = symbol;
    return true;
}

static void watch_calls(Watch *watch, const Expression *expression) {
    for (int i = 0; expression != NULL && expression->has_call && i < watch->count; i++)
        watch->may_end |=
            watch->variables[i]->is_changed_by_calls ||
            (watch->rules->has_static_locals && watch->variables[i]->scope->level > 0);
}

static void watch_items(Watch *watch, Expressions items, bool changes) {
    for (int i = 0; i < items.count; i++) {
        watch->may_end |= changes && is_watched(watch, items.items[i]);
        watch_calls(watch, items.items[i]);
    }
}

static void watch_call(Watch *watch, const Expression *call) {
    const Symbol *callee = call->call.symbol;
    if (callee->kind == SYMBOL_PROCEDURE) {
        watch->may_end |= callee->leaves_function;
        watch_calls(watch, call);
        return;
    }
    Builtin builtin = (Builtin)callee->predefined->value;
    watch_items(watch, call->call.arguments,
                builtin == BUILTIN_READ || builtin == BUILTIN_READLN || builtin == BUILTIN_NEW ||
                    builtin == BUILTIN_DISPOSE);
}

static void watch_statements(Watch *watch, Statements statements);

static void watch_loop(Watch *watch, const Statement *loop) {
    const Range *range = loop->loop.range;
    watch_calls(watch, loop->loop.condition);
    if (range != NULL) {
        watch->may_end |= is_watched(watch, range->variable);
        watch_calls(watch, range->first);
        watch_calls(watch, range->limit);
        watch_calls(watch, range->step);
    }
    watch->inner_loops++;
    watch_statements(watch, loop->loop.body);
    watch->inner_loops--;
}

static void watch_statement(Watch *watch, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: watch_statements(watch, statement->block); break;
    case STATEMENT_ASSIGN:
        watch->may_end |= is_watched(watch, statement->assignment.target);
        watch_calls(watch, statement->assignment.target);
        watch_calls(watch, statement->assignment.value);
        break;
    case STATEMENT_CALL: watch_call(watch, statement->value); break;
    case STATEMENT_READ:
    case STATEMENT_WRITE:
        watch_items(watch, statement->transfer.items, statement->kind == STATEMENT_READ);
        break;
    case STATEMENT_IF:
        for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next) {
            watch_calls(watch, branch->condition);
            watch_statements(watch, branch->body);
        }
        break;
    case STATEMENT_SWITCH:
        watch_calls(watch, statement->choice.value);
        for (int i = 0; i < statement->choice.cases.count; i++)
            watch_statements(watch, statement->choice.cases.items[i]->body);
        break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: watch_loop(watch, statement); break;
    case STATEMENT_EXIT:
        watch->exits += watch->inner_loops == 0;
        watch_calls(watch, statement->value);
        break;
    case STATEMENT_RETURN:
    case STATEMENT_ABORT: watch->may_end = true; break;
    }
}

static void watch_statements(Watch *watch, Statements statements) {
    for (int i = 0; i < statements.count && !watch->may_end; i++)
        watch_statement(watch, statements.items[i]);
}

static void warn_if_unchanging(Checker *checker, const Statement *loop) {
    const Expression *condition = loop->loop.condition;
    for (int i = 0; i < loop->loop.body.count && condition == NULL; i++)
        if (loop->loop.body.items[i]->kind == STATEMENT_EXIT)
            condition = loop->loop.body.items[i]->value;
    Watch watch = {.rules = checker->rules};
    if (!watch_condition(&watch, condition, 0) || watch.count == 0)
        return;
    watch_statements(&watch, loop->loop.body);
    if (watch.may_end || watch.exits > (loop->loop.condition == NULL))
        return;
    Text names = new_text(checker->arena);
    for (int i = 0; i < watch.count; i++)
        text_format(&names, "%s'%s'",
                    i == 0                ? ""
                    : i + 1 < watch.count ? ", "
                                          : " or ",
                    watch.variables[i]->name.name->text);
    report_warning(checker->unit, condition->span,
                   "nothing in this loop changes %s, so once it repeats, it never ends",
                   names.bytes);
    text_free(&names);
}

// A step that is not positive has a warning of its own.
static void warn_if_downward(Checker *checker, const Range *range) {
    Constant first, limit, step;
    if (range->kind == FOR_EACH_DOWN || !constant_value(range->first, &first) ||
        !constant_value(range->limit, &limit) || first.ordinal <= limit.ordinal ||
        (range->step != NULL && constant_value(range->step, &step) && step.ordinal <= 0))
        return;
    Diagnostic *warning =
        report_warning(checker->unit, (Span){range->first->span.start, range->limit->span.end},
                       "this loop never runs, as its first value is above its limit");
    add_hint(checker->unit, warning, "%s", checker->words->downward_advice);
}

void warn_of_loops(Checker *checker) {
    for (int i = 0; i < checker->loops.count; i++) {
        const Statement *loop = checker->loops.items[i];
        if (loop->loop.range != NULL)
            warn_if_downward(checker, loop->loop.range);
        else
            warn_if_unchanging(checker, loop);
    }
}
