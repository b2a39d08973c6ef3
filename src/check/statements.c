#include "check/checker.h"

static void check_condition(Checker *checker, Expression *condition) {
    if (condition != NULL)
        check_as(checker, condition, checker->boolean, "a condition");
}

static void check_assignment(Checker *checker, const Statement *statement) {
    Expression *target = statement->assignment.target;
    Expression *value = statement->assignment.value;
    const Type *type = check_target(checker, target);
    check_expression(checker, value);
    if (!fits(checker, value, type)) {
        Diagnostic *error = report_mismatch(checker, value, type, "a value for '%s'",
                                            quote(checker->unit, target->span));
        if (error != NULL && error->notes.count == 0)
            suggest_part(checker, error, target, value->type);
    } else if (type->holds_file) {
        report_error(checker->unit, statement->span,
                     "a file cannot be assigned, nor anything that contains one");
    }
}

static void check_transfer(Checker *checker, const Statement *statement) {
    bool reads = statement->kind == STATEMENT_READ;
    unsigned allowed =
        KIND(TYPE_INVALID) | (reads ? checker->rules->readable : checker->rules->writable);
    for (int i = 0; i < statement->transfer.items.count; i++) {
        Expression *item = statement->transfer.items.items[i];
        const Type *type = reads ? check_target(checker, item) : check_expression(checker, item);
        if ((allowed & KIND(type->kind)) != 0)
            continue;
        Diagnostic *error =
            report_error(checker->unit, item->span, "a value of type %s cannot be %s",
                         describe_type(checker->unit, type), reads ? "read" : "written");
        if (is_reference(type))
            add_hint(checker->unit, error, "%s its parts one by one", reads ? "read" : "write");
        suggest_part(checker, error, item, reads ? checker->integer : NULL);
    }
}

static void check_switch(Checker *checker, const Statement *statement) {
    const Type *type = check_expression(checker, statement->choice.value);
    if (!is_ordinal(type) && type->kind != TYPE_INVALID) {
        Diagnostic *error = report_error(checker->unit, statement->choice.value->span,
                                         "a switch must be on an ordinal value, but this is %s",
                                         describe_type(checker->unit, type));
        suggest_part(checker, error, statement->choice.value, NULL);
        type = checker->invalid;
    }
    for (int i = 0; i < statement->choice.cases.count; i++) {
        check_labels(checker, statement->choice.cases.items[i]->labels, type, statement);
        check_statements(checker, statement->choice.cases.items[i]->body);
    }
}

static void supply_loop_variable(Checker *checker, Identifier name) {
    if (checker->rules->declares_loop_variables == NEVER || may_have_lost_names(checker) ||
        look_up(checker, name.name, SYMBOL_VARIABLE) != NULL)
        return;
    Diagnostic *error = require_compat(
        checker->unit, name.span,
        arena_format(checker->arena, "a loop over the undeclared variable '%s'", name.name->text));
    explain_undeclared(checker, error, name, SYMBOL_VARIABLE);
    Symbol *symbol = NEW(checker->arena, Symbol);
    symbol->type = checker->integer;
    declare(checker, symbol, SYMBOL_VARIABLE, name);
}

static void check_range(Checker *checker, const Range *range) {
    bool is_enumerating = range->kind == FOR_EACH_UP || range->kind == FOR_EACH_DOWN;
    supply_loop_variable(checker, range->variable->name.identifier);
    const Type *type = check_target(checker, range->variable)->base;
    if (range->variable->kind == EXPRESSION_RESULT) {
        report_error(checker->unit, range->variable->span,
                     "a loop needs a variable, but this is the function's result");
    } else if (type->kind != TYPE_INVALID &&
               (is_enumerating ? !is_ordinal(type) : type != checker->integer)) {
        report_error(checker->unit, range->variable->span,
                     "a loop variable must be %s, but this is %s",
                     is_enumerating ? "of an ordinal type" : checker->integer->name,
                     describe_type(checker->unit, type));
        type = checker->invalid;
    }
    check_as(checker, range->first, type, "the first value of this loop");
    check_as(checker, range->limit, type, "the limit of this loop");
    if (range->step == NULL)
        return;
    check_as(checker, range->step, type, "the step of this loop");
    Constant step;
    if (constant_value(range->step, &step) && step.ordinal <= 0)
        report_warning(checker->unit, range->step->span,
                       "this step is not positive, but the loop still tests with '<='");
}

static void check_loop(Checker *checker, const Statement *statement) {
    if (statement->loop.range != NULL)
        check_range(checker, statement->loop.range);
    check_condition(checker, statement->loop.condition);
    APPEND(checker->arena, checker->loops, (Statement *)statement);
    checker->loop_depth++;
    check_statements(checker, statement->loop.body);
    checker->loop_depth--;
}

static void check_return(Checker *checker, const Statement *statement) {
    Unit *unit = checker->unit;
    const Rules *rules = checker->rules;
    const char *word = checker->words->give_result;
    Symbol *procedure = checker->scope->procedure->symbol;
    Symbol *function =
        rules->returns_from_function ? enclosing_function(checker->scope) : procedure;
    Expression *value = statement->value;
    if (value != NULL)
        check_expression(checker, value);

    if (function == NULL || checker->scope->level == 0) {
        if (!rules->returns_freely)
            report_error(unit, statement->span, "%s can only stand in a %s", word,
                         function == NULL ? "function" : "procedure");
    } else if (value == NULL) {
        if (function->type->kind != TYPE_VOID && !rules->returns_freely)
            report_error(unit, statement->span, "'%s' is a function, so %s needs a value",
                         function->name.name->text, word);
    } else if (function->type->kind == TYPE_VOID) {
        note_declaration(checker,
                         report_error(unit, value->span,
                                      "'%s' has no result type, so %s cannot give a value",
                                      function->name.name->text, word),
                         function);
    } else {
        if (!fits(checker, value, function->type))
            report_mismatch(checker, value, function->type,
                            function->inner->procedure->infers_result
                                ? "the result of '%s', as in its other returns,"
                                : "the result of '%s'",
                            function->name.name->text);
        procedure->leaves_function |= function != procedure;
        function->is_left_by_inner |= function != procedure;
    }
}

static void check_statement(Checker *checker, Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: check_statements(checker, statement->block); break;
    case STATEMENT_ASSIGN: check_assignment(checker, statement); break;
    case STATEMENT_CALL:
        statement->value->type = check_call(checker, statement->value, true);
        break;
    case STATEMENT_READ:
    case STATEMENT_WRITE: check_transfer(checker, statement); break;
    case STATEMENT_IF:
        for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next) {
            check_condition(checker, branch->condition);
            check_statements(checker, branch->body);
        }
        break;
    case STATEMENT_SWITCH: check_switch(checker, statement); break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: check_loop(checker, statement); break;
    case STATEMENT_EXIT:
        if (checker->loop_depth == 0)
            report_error(checker->unit, statement->span, "%s can only stand inside a loop",
                         checker->words->exit);
        check_condition(checker, statement->value);
        break;
    case STATEMENT_RETURN: check_return(checker, statement); break;
    case STATEMENT_ABORT: break;
    }
}

// With nothing between statements, a stray or missing word makes two wrong ones out of one.
static bool runs_on(const Checker *checker, const Statement *before, const Statement *statement) {
    const Source *source = checker->unit->source;
    return checker->rules->calls_bare_names &&
           (before->kind == STATEMENT_CALL || statement->kind == STATEMENT_CALL) &&
           source->text[before->span.end - 1] != ')' &&
           source_line_number(source, before->span.end) ==
               source_line_number(source, statement->span.start);
}

void check_statements(Checker *checker, Statements statements) {
    Unit *unit = checker->unit;
    bool was_wrong = false;
    for (int i = 0; i < statements.count; i++) {
        Statement *statement = statements.items[i];
        fetch_ahead(statement);
        int count = unit->diagnostics.count, errors = unit->error_count;
        bool is_simple = statement->kind == STATEMENT_ASSIGN || statement->kind == STATEMENT_CALL;
        check_statement(checker, statement);
        bool is_wrong = unit->error_count > errors;
        if (is_wrong && is_simple &&
            (is_on_repaired_line(unit, statement->span, true) ||
             (was_wrong && runs_on(checker, statements.items[i - 1], statement))))
            forget_diagnostics(unit, count);
        was_wrong = is_wrong;
        if (i > 0)
            warn_of_indentation(checker, statements.items[i - 1], statement);
    }
}

// Takes the first type that a return gives, or a later one that it widens to.
static const Type *returned_type(Checker *checker, Statements statements, const Type *known) {
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        if (statement->kind == STATEMENT_BLOCK)
            known = returned_type(checker, statement->block, known);
        if (statement->kind == STATEMENT_WHILE || statement->kind == STATEMENT_REPEAT ||
            statement->kind == STATEMENT_FOR)
            known = returned_type(checker, statement->loop.body, known);
        if (statement->kind == STATEMENT_IF)
            for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next)
                known = returned_type(checker, branch->body, known);
        if (statement->kind == STATEMENT_RETURN && statement->value != NULL) {
            const Type *type = check_expression(checker, statement->value);
            if (type->kind != TYPE_INVALID && type_fits(checker, known, type))
                known = type;
        }
    }
    return known;
}

// At first a recursive call has the invalid type, so only the other returns have a say. The
// second round lets one that uses the call widen the result.
void infer_result(Checker *checker, Symbol *function) {
    Statements statements = function->inner->procedure->body->statements;
    checker->unit->is_muted = true;
    for (int round = 0; round < 2; round++) {
        const Type *type = returned_type(checker, statements, function->type);
        function->type = type->kind == TYPE_INVALID ? checker->integer : type;
    }
    checker->unit->is_muted = false;
}
