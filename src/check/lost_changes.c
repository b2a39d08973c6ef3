// Warns of a value parameter that is changed and then never read, as in a swap: its writer expects
// the caller's variable to change. This is a coarse form of liveness analysis. A change may be read
// by any later statement, or anywhere in a loop around it. An inner procedure that only one
// statement calls is read as if it stood there.
#include "check/checker.h"
#include "syntax/visit.h"

#include <limits.h>

enum { MOST_CALLS_FOLLOWED = 8 };

// Statements are numbered from 1, in the order of the walk.
typedef struct {
    int last_read;           // a statement's number; 0 if there is none
    const Expression *store; // the target of the last change
    int live_from;           // a read from here on may see that change
} Uses;

typedef struct {
    Arena arena;
    Uses *uses;               // by symbol number
    bool *is_walked;          // likewise, for procedures
    Table targets;            // the names that are changed rather than read
    int level;                // of the procedure where the walk began
    int number;               // of the statement at hand
    const Statement *current; // that statement
    int loop_number;          // of the outermost loop around it; 0 if there is none
    int loop_end;             // where that loop ends in the text of the procedure at hand
    int calls;                // how many are being followed
} Walk;

static void walk_procedure(Walk *walk, const Symbol *procedure);

static const Symbol *value_parameter(const Expression *expression) {
    const Symbol *symbol = expression->kind == EXPRESSION_NAME ? expression->name.symbol : NULL;
    return symbol != NULL && symbol->is_parameter && !symbol->by_reference ? symbol : NULL;
}

static void note_store(Walk *walk, const Expression *target) {
    const Expression *name = whole_place(target);
    const Symbol *parameter = value_parameter(name);
    if (parameter == NULL)
        return;
    table_put(&walk->arena, &walk->targets, name, 0, walk);
    // If the walk began inside the parameter's procedure, the order of statements is unknown.
    int live_from = parameter->scope->level < walk->level ? 1
                    : walk->loop_number > 0
                        ? walk->loop_number
                        : walk->number + (walk->current->kind == STATEMENT_ASSIGN);
    Uses *uses = &walk->uses[parameter->number];
    if (live_from > uses->live_from) {
        uses->store = target;
        uses->live_from = live_from;
    }
}

static void follow_call(Walk *walk, const Statement *statement) {
    const Symbol *callee = statement->value->call.symbol;
    if (callee->kind != SYMBOL_PROCEDURE || callee->call_count > 1 ||
        callee->scope->level < walk->level || walk->calls == MOST_CALLS_FOLLOWED)
        return;
    int loop_number = walk->loop_number, loop_end = walk->loop_end;
    walk->loop_end = INT_MAX;
    walk->calls++;
    walk_procedure(walk, callee);
    walk->calls--;
    walk->loop_number = loop_number;
    walk->loop_end = loop_end;
    walk->current = statement;
}

static void note_statement(void *context, const Statement *statement) {
    Walk *walk = context;
    walk->current = statement;
    bool is_loop = statement->kind == STATEMENT_WHILE || statement->kind == STATEMENT_REPEAT ||
                   statement->kind == STATEMENT_FOR;
    walk->number++;
    if (statement->span.start >= walk->loop_end)
        walk->loop_number = 0;
    if (is_loop && walk->loop_number == 0) {
        walk->loop_number = walk->number;
        walk->loop_end = statement->span.end;
    }
    if (statement->kind == STATEMENT_CALL)
        follow_call(walk, statement);
    if (statement->kind == STATEMENT_ASSIGN)
        note_store(walk, statement->assignment.target);
    for (int i = 0; statement->kind == STATEMENT_READ && i < statement->transfer.items.count; i++)
        note_store(walk, statement->transfer.items.items[i]);
}

// In `total := total + n`, the old value goes nowhere but into the parameter itself.
static bool only_feeds_itself(const Walk *walk, const Expression *name) {
    const Statement *statement = walk->current;
    return statement != NULL && statement->kind == STATEMENT_ASSIGN &&
           name->span.start >= statement->span.start && name->span.end <= statement->span.end &&
           !statement->assignment.value->has_call &&
           value_parameter(statement->assignment.target) == name->name.symbol;
}

static void note_expression(void *context, const Expression *expression) {
    Walk *walk = context;
    for (int i = 0; expression->kind == EXPRESSION_CALL && i < expression->call.arguments.count;
         i++)
        if (is_changed_by_builtin(expression, i))
            note_store(walk, expression->call.arguments.items[i]);
    const Symbol *parameter = value_parameter(expression);
    if (parameter == NULL || !parameter->is_assigned ||
        table_get(&walk->targets, expression, 0) != NULL || only_feeds_itself(walk, expression))
        return;
    Uses *uses = &walk->uses[parameter->number];
    int number = parameter->scope->level < walk->level ? INT_MAX : walk->number;
    uses->last_read = number > uses->last_read ? number : uses->last_read;
}

static void walk_procedure(Walk *walk, const Symbol *procedure) {
    walk->is_walked[procedure->number] = true;
    walk->current = NULL;
    visit_body(&(TreeVisitor){note_statement, note_expression, walk},
               procedure->inner->procedure->body);
}

static bool sees_changed_parameter(const Scope *scope, const bool *has_one) {
    for (; scope->procedure != NULL; scope = scope->parent)
        if (has_one[scope->procedure->symbol->number])
            return true;
    return false;
}

// One warning is enough for a procedure.
static void report_first(Checker *checker, const Scope *scope, const Uses *all) {
    Unit *unit = checker->unit;
    for (int i = 0; i < scope->parameter_count; i++) {
        const Symbol *parameter = scope->symbols.items[i];
        const Uses *uses = &all[parameter->number];
        const Expression *argument = table_get(&checker->copied_variables, parameter, 0);
        if (argument == NULL || uses->store == NULL || uses->last_read >= uses->live_from)
            continue;
        Diagnostic *warning =
            report_warning(unit, uses->store->span,
                           "this change is lost: the parameter '%s' is a copy of its argument, and "
                           "is not used afterwards",
                           parameter->name.name->text);
        add_note(unit, warning, argument->span, "'%s' is passed by value here, and stays as it is",
                 quote(unit, argument->span));
        add_hint(unit, warning, "%s", checker->words->parameter_advice);
        return;
    }
}

void warn_of_lost_changes(Checker *checker) {
    const CheckedProgram *program = checker->program;
    if (checker->copied_variables.count == 0)
        return;
    Walk walk = {.arena = new_arena(checker->arena), .number = 1};
    walk.uses = NEW_ARRAY(&walk.arena, Uses, program->symbol_count);
    walk.is_walked = NEW_ARRAY(&walk.arena, bool, program->symbol_count);
    bool *has_changed_parameter = NEW_ARRAY(&walk.arena, bool, program->symbol_count);
    for (int i = 0; i < program->scopes.count; i++) {
        const Scope *scope = program->scopes.items[i];
        const Symbol *procedure = scope->procedure->symbol;
        for (int j = 0; j < scope->parameter_count; j++)
            has_changed_parameter[procedure->number] |=
                scope->symbols.items[j]->is_assigned && !scope->symbols.items[j]->by_reference;
        walk.level = scope->level;
        walk.loop_number = 0;
        if (!walk.is_walked[procedure->number] &&
            sees_changed_parameter(scope, has_changed_parameter))
            walk_procedure(&walk, procedure);
    }
    for (int i = 0; i < program->scopes.count; i++)
        report_first(checker, program->scopes.items[i], walk.uses);
    arena_free(&walk.arena);
}
