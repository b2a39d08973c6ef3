// Warns of an array of characters that is used as a string before anything has set it. The walk
// follows the program in the order in which it runs, enters each procedure at its first call, and
// collects the variables that may have been set so far.
//
// Code that runs more than once may skip a use the first time, as in `if count > 0 write (last)`.
// So a use that is guarded inside such code is reported only if nothing ever sets the variable.
#include "check/checker.h"

enum { DEEPEST_WALK = 1000, WHOLE = -1 };

typedef struct {
    bool may_repeat;
    bool is_guarded;
} Context;

typedef struct {
    Checker *checker;
    Arena arena;
    Table set;     // by variable, and the number of a field or WHOLE
    Table entered; // procedures
    Expressions chain;
    Expressions guarded_uses;
    bool may_have_returned; // from code that may repeat, which guards all that follows
    int depth;
    bool is_too_deep; // so the walk has missed some changes
} Walk;

static void walk_expression(Walk *walk, Expression *expression, Context context);
static void walk_statements(Walk *walk, Statements statements, Context context);

static Context guarded(Context context) {
    return (Context){context.may_repeat, context.may_repeat};
}

// The variable that a place is part of, unless it gets its value from elsewhere; or NULL.
static const Symbol *variable_of(const Expression *place) {
    const Expression *whole = whole_place(place);
    const Symbol *symbol = whole->kind == EXPRESSION_NAME ? whole->name.symbol : NULL;
    return symbol != NULL && symbol->kind == SYMBOL_VARIABLE && !symbol->is_parameter &&
                   is_aggregate(symbol->type) && !symbol->type->holds_file
               ? symbol
               : NULL;
}

// A record's fields are told apart, but an array's elements are not.
static int field_of(const Expression *place) {
    int field = WHOLE;
    for (; place->kind != EXPRESSION_NAME; place = place->selection.base)
        field = place->kind == EXPRESSION_FIELD ? place->selection.target->number : field;
    return field;
}

static void note_set(Walk *walk, const Expression *place) {
    const Symbol *variable = variable_of(place);
    if (variable != NULL)
        table_put(&walk->arena, &walk->set, variable, field_of(place), walk);
}

static void warn_if_unset(Walk *walk, const Expression *place) {
    Unit *unit = walk->checker->unit;
    const Symbol *variable = variable_of(place);
    if (walk->is_too_deep || table_get(&walk->set, variable, WHOLE) != NULL ||
        table_get(&walk->set, variable, field_of(place)) != NULL)
        return;
    const char *text = quote(unit, place->span);
    Diagnostic *warning =
        report_warning(unit, place->span, "'%s' is used as a string before it is set", text);
    add_hint(unit, warning,
             "until then it holds 'chr (0)'s, which are not blanks; to fill it with blanks, write "
             "%s := ' '",
             text);
    note_set(walk, place); // so that the mistake is told once
}

static void note_use(Walk *walk, Expression *value, Context context) {
    if (!is_character_array(value->type) || variable_of(value) == NULL)
        return;
    if (context.is_guarded || walk->may_have_returned)
        APPEND(&walk->arena, walk->guarded_uses, value);
    else
        warn_if_unset(walk, value);
}

// The expression's whole value is taken. It may be NULL.
static void walk_value(Walk *walk, Expression *value, Context context) {
    if (value == NULL)
        return;
    walk_expression(walk, value, context);
    note_use(walk, value, context);
}

static void walk_procedure(Walk *walk, const Symbol *procedure, Context context) {
    if (table_get(&walk->entered, procedure, 0) != NULL)
        return;
    table_put(&walk->arena, &walk->entered, procedure, 0, walk);
    bool may_have_returned = walk->may_have_returned;
    context.may_repeat |= procedure->call_count > 1;
    walk_statements(walk, procedure->inner->procedure->body->statements, context);
    if (procedure->type->kind != TYPE_VOID)
        walk->may_have_returned = may_have_returned;
}

static void walk_call(Walk *walk, const Expression *call, Context context) {
    const Symbol *callee = call->call.symbol;
    bool is_declared = callee->kind == SYMBOL_PROCEDURE;
    for (int i = 0; i < call->call.arguments.count; i++) {
        Expression *argument = call->call.arguments.items[i];
        if (is_declared ? callee->inner->symbols.items[i]->by_reference
                        : is_changed_by_builtin(call, i)) {
            walk_expression(walk, argument, context);
            note_set(walk, argument);
        } else {
            walk_value(walk, argument, context);
        }
    }
    if (is_declared)
        walk_procedure(walk, callee, context);
}

// The chained operand, if there is one, has been walked.
static void walk_node(Walk *walk, const Expression *node, Context context) {
    if (node->kind == EXPRESSION_UNARY || node->kind == EXPRESSION_BINARY) {
        Operator code = node->operation.code;
        if (node->kind == EXPRESSION_BINARY)
            note_use(walk, node->operation.left, context);
        walk_value(walk, node->operation.right,
                   code == OPERATOR_AND || code == OPERATOR_OR ? guarded(context) : context);
    } else if (node->kind == EXPRESSION_CALL) {
        walk_call(walk, node, context);
    } else if (node->kind == EXPRESSION_INDEX) {
        walk_value(walk, node->selection.index, context);
    } else if (node->kind == EXPRESSION_FORMAT) {
        walk_value(walk, node->format.value, context);
        walk_value(walk, node->format.width, context);
        walk_value(walk, node->format.decimals, context);
    }
    for (int i = 0; node->kind == EXPRESSION_SET && i < node->constructor.items.count; i++) {
        walk_value(walk, node->constructor.items.items[i]->value, context);
        walk_value(walk, node->constructor.items.items[i]->last, context);
    }
}

static void walk_expression(Walk *walk, Expression *expression, Context context) {
    // A chain of calls may be of any length, and our own stack is not.
    walk->is_too_deep |= walk->depth == DEEPEST_WALK;
    if (walk->is_too_deep)
        return;
    int bottom = walk->chain.count;
    push_chain(&walk->arena, &walk->chain, expression);
    walk->depth++;
    while (walk->chain.count > bottom)
        walk_node(walk, walk->chain.items[--walk->chain.count], context);
    walk->depth--;
}

static void walk_loop(Walk *walk, const Statement *loop, Context context) {
    if (loop->loop.range != NULL) {
        walk_value(walk, loop->loop.range->first, context);
        walk_value(walk, loop->loop.range->limit, context);
    }
    bool tests_last = loop->kind == STATEMENT_REPEAT;
    Context test = {true, context.is_guarded};
    if (!tests_last)
        walk_value(walk, loop->loop.condition, test);
    walk_statements(walk, loop->loop.body, tests_last ? test : (Context){true, context.may_repeat});
    if (tests_last)
        walk_value(walk, loop->loop.condition, test);
}

static void walk_statement(Walk *walk, const Statement *statement, Context context) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: walk_statements(walk, statement->block, context); break;
    case STATEMENT_ASSIGN:
        walk_expression(walk, statement->assignment.target, context);
        walk_value(walk, statement->assignment.value, context);
        note_set(walk, statement->assignment.target);
        break;
    case STATEMENT_CALL:
    case STATEMENT_EXIT:
    case STATEMENT_RETURN:
        walk_value(walk, statement->value, context);
        walk->may_have_returned |= statement->kind != STATEMENT_CALL && context.may_repeat;
        break;
    case STATEMENT_IF:
        for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next) {
            walk_value(walk, branch->condition, context);
            context = guarded(context);
            walk_statements(walk, branch->body, context);
        }
        break;
    case STATEMENT_SWITCH:
        walk_value(walk, statement->choice.value, context);
        for (int i = 0; i < statement->choice.cases.count; i++)
            walk_statements(walk, statement->choice.cases.items[i]->body, guarded(context));
        break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: walk_loop(walk, statement, context); break;
    case STATEMENT_READ: // arrays of characters are read and written by predefined routines
    case STATEMENT_WRITE:
    case STATEMENT_ABORT: break;
    }
}

static void walk_statements(Walk *walk, Statements statements, Context context) {
    for (int i = 0; i < statements.count; i++)
        walk_statement(walk, statements.items[i], context);
}

void warn_of_unset_strings(Checker *checker) {
    if (!checker->rules->has_character_arrays)
        return;
    Walk walk = {checker, .arena = new_arena(checker->arena)};
    walk_statements(&walk, checker->program->main->body->statements, (Context){0});
    for (int i = 0; i < walk.guarded_uses.count; i++)
        warn_if_unset(&walk, walk.guarded_uses.items[i]);
    arena_free(&walk.arena);
}
