#include "check/checker.h"

bool check_argument_count(Checker *checker, const Expression *call, int least, int most) {
    int given = call->call.arguments.count;
    if (given >= least && (most < 0 || given <= most))
        return true;
    int wanted = given < least ? least : most;
    const char *bound = least == most ? "" : given < least ? "at least " : "at most ";
    Diagnostic *error =
        report_error(checker->unit, call->span, "'%s' takes %s%d argument%s, but this call has %d",
                     call->call.callee.name->text, bound, wanted, wanted == 1 ? "" : "s", given);
    note_declaration(checker, error, call->call.symbol);
    return false;
}

static void check_argument(Checker *checker, const Expression *call, int index,
                           const Declaration *section) {
    Expression *argument = call->call.arguments.items[index];
    const Type *wanted = section->symbols->type;
    Symbol *parameter = call->call.symbol->inner->symbols.items[index];
    if (section->by_reference && type_fits(checker, argument->type, wanted)) {
        if (!require_variable(checker, argument, true))
            return;
        note_binding(checker, parameter, argument);
    }
    if (section->by_reference ? !same_type(argument->type, wanted)
                              : !fits(checker, argument, wanted))
        report_mismatch(checker, argument, wanted, "argument %d of '%s'%s", index + 1,
                        call->call.callee.name->text,
                        section->by_reference ? ", passed by reference," : "");
    else if (!section->by_reference && is_variable(argument) &&
             table_get(&checker->copied_variables, parameter, 0) == NULL)
        table_put(checker->arena, &checker->copied_variables, parameter, 0, argument);
}

static void check_arguments_alone(Checker *checker, const Expression *call, bool excuses_widths) {
    for (int i = 0; i < call->call.arguments.count; i++) {
        Expression *argument = call->call.arguments.items[i];
        bool excuses_width = argument->kind == EXPRESSION_FORMAT && excuses_widths;
        check_expression(checker, excuses_width ? argument->format.value : argument);
    }
}

static const Type *check_procedure_call(Checker *checker, const Expression *call, Symbol *callee) {
    Declarations sections = callee->declaration->procedure->parameters;
    int count = callee->inner->parameter_count;
    check_arguments_alone(checker, call, call->call.arguments.count != count);
    Symbol *caller = checker->scope->procedure->symbol;
    if (callee->callers.count == 0 || LAST(callee->callers) != caller)
        APPEND(checker->arena, callee->callers, caller);
    callee->call_count++;
    if (!check_argument_count(checker, call, count, count))
        return callee->type;
    for (int i = 0, index = 0; i < sections.count; i++)
        for (int j = 0; j < sections.items[i]->names.count; j++)
            check_argument(checker, call, index++, sections.items[i]);
    return callee->type;
}

static void check_discarded(Checker *checker, const Expression *call) {
    Unit *unit = checker->unit;
    const char *name = call->call.callee.name->text;
    Permission permission = checker->rules->discards_results;
    if (permission == WITH_COMPAT)
        require_compat(
            unit, call->span,
            arena_format(checker->arena, "calling the function '%s' as a statement", name));
    else if (permission == WITH_WARNING)
        report_warning(unit, call->span, "the result of the function '%s' is not used", name);
    else
        note_declaration(
            checker,
            report_error(unit, call->span, "'%s' is a function, so its result must be used", name),
            call->call.symbol);
}

const Type *check_call(Checker *checker, Expression *call, bool is_statement) {
    Identifier name = call->call.callee;
    Symbol *callee = resolve(checker, name, SYMBOL_PROCEDURE);
    call->has_call = true;
    if (callee != NULL && callee->kind != SYMBOL_PROCEDURE && callee->kind != SYMBOL_BUILTIN) {
        Diagnostic *error =
            report_misuse(checker, name, callee, is_statement ? "a procedure" : "a function");
        if (callee->kind == SYMBOL_VARIABLE && callee->type != NULL && is_array(callee->type))
            add_hint(checker->unit, error, "an index stands in square brackets: '%s[...]'",
                     name.name->text);
        callee = NULL;
    }
    call->call.symbol = callee;
    if (callee == NULL) {
        check_arguments_alone(checker, call, true);
        return checker->invalid;
    }

    int errors = checker->unit->error_count;
    const Type *type = callee->kind == SYMBOL_BUILTIN
                           ? check_builtin(checker, call, (Builtin)callee->predefined->value)
                           : check_procedure_call(checker, call, callee);
    if (is_statement && type->kind != TYPE_VOID && type->kind != TYPE_INVALID)
        check_discarded(checker, call);
    if (is_statement || type->kind != TYPE_VOID)
        return type;
    if (checker->unit->error_count > errors)
        return checker->invalid;
    note_declaration(checker,
                     report_error(checker->unit, call->span,
                                  "'%s' is a procedure, and gives no value", name.name->text),
                     callee);
    return checker->invalid;
}
