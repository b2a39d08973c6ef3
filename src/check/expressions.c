// Names, literals and selections; and the walk that reaches every other kind of expression.
#include "check/checker.h"

#include <string.h>

static bool is_inside(const Checker *checker, const Symbol *procedure) {
    for (const Scope *scope = checker->scope; scope != NULL; scope = scope->parent)
        if (scope == procedure->inner)
            return true;
    return false;
}

static const Type *check_routine_name(Checker *checker, Expression *expression,
                                      const Symbol *symbol) {
    Identifier name = expression->name.identifier;
    if (checker->rules->calls_bare_names) {
        expression->kind = EXPRESSION_CALL;
        expression->call.callee = name;
        expression->call.arguments = (Expressions){0};
        return check_call(checker, expression, false);
    }
    Diagnostic *error = report_error(checker->unit, name.span, "'%s' is %s, not a value",
                                     name.name->text, describe_symbol(symbol));
    if (checker->rules->assigns_function_name && is_inside(checker, symbol))
        add_hint(checker->unit, error,
                 "a function's result can be assigned but not read; keep it in a variable");
    else
        add_hint(checker->unit, error, "a call needs parentheses: '%s(...)'", name.name->text);
    return checker->invalid;
}

static const Type *check_name(Checker *checker, Expression *expression) {
    Symbol *symbol = resolve(checker, expression->name.identifier, SYMBOL_VARIABLE);
    expression->name.symbol = symbol;
    if (symbol == NULL)
        return checker->invalid;
    switch (symbol->kind) {
    case SYMBOL_VARIABLE: symbol->is_captured |= symbol->scope != checker->scope; break;
    case SYMBOL_CONSTANT: break;
    case SYMBOL_PROCEDURE:
    case SYMBOL_BUILTIN: return check_routine_name(checker, expression, symbol);
    case SYMBOL_TYPE:
        report_misuse(checker, expression->name.identifier, symbol, "a value");
        return checker->invalid;
    }
    return symbol->type == NULL ? checker->invalid : symbol->type;
}

static const Type *report_selection(Checker *checker, const Expression *selection) {
    Unit *unit = checker->unit;
    const Expression *base = selection->selection.base;
    ExpressionKind kind = selection->kind;
    if (base->type->kind == TYPE_INVALID ||
        (base->kind == EXPRESSION_NAME && !is_first_report(checker, base->name.symbol, (int)kind)))
        return checker->invalid;
    const char *wanted = kind == EXPRESSION_INDEX   ? "an array"
                         : kind == EXPRESSION_FIELD ? "a record"
                                                    : "a pointer or a file";
    // In `g[i, j]`, the text of the first selection stops short of the closing bracket.
    bool is_open =
        base->kind == EXPRESSION_INDEX && base->span.end == base->selection.index->span.end;
    const char *text =
        arena_format(checker->arena, "%s%s", quote(unit, base->span), is_open ? "]" : "");
    Diagnostic *error = report_error(unit, base->span, "'%s' is %s, not %s", text,
                                     describe_type(unit, base->type), wanted);
    if (base->type->kind == TYPE_POINTER)
        add_hint(unit, error, "what a pointer points to is written '%s^'", text);
    else
        suggest_missing_selector(checker, error, selection);
    return checker->invalid;
}

static const Type *check_index(Checker *checker, Expression *expression) {
    const Type *array = expression->selection.base->type;
    Expression *index = expression->selection.index;
    check_expression(checker, index);
    expression->has_call |= index->has_call;
    if (!is_array(array))
        return report_selection(checker, expression);

    const Type *wanted = array->kind == TYPE_ARRAY ? array->index->base : checker->integer;
    Constant constant;
    if (!type_fits(checker, index->type, wanted))
        report_mismatch(checker, index, wanted, "an index");
    else if (array->kind == TYPE_ARRAY)
        warn_if_outside(checker, index, array->index, "index");
    else if (constant_value(index, &constant))
        APPEND(checker->arena, checker->constant_indices, expression);
    return array->element;
}

static const Type *check_field(Checker *checker, Expression *expression) {
    const Type *record = expression->selection.base->type;
    if (!is_record(record))
        return report_selection(checker, expression);
    expression->selection.target = find_field(checker, record, expression->selection.field);
    return expression->selection.target == NULL ? checker->invalid
                                                : expression->selection.target->type;
}

static const Type *check_dereference(Checker *checker, const Expression *expression) {
    const Type *type = expression->selection.base->type;
    if (type->kind != TYPE_POINTER && type->kind != TYPE_FILE)
        return report_selection(checker, expression);
    checker->program->uses_text_buffer |= type->is_text;
    return type->element;
}

static const Type *report_invalid(Checker *checker, const Expression *expression,
                                  const char *message) {
    report_error(checker->unit, expression->span, "%s", message);
    return checker->invalid;
}

// As in C:\new.
static bool holds_path(const char *text) {
    for (const char *colon = text; (colon = strstr(colon, ":\\")) != NULL; colon++)
        if (colon > text && colon[-1] >= 'A' && colon[-1] <= 'Z' &&
            (colon == text + 1 || colon[-2] == ' '))
            return true;
    return false;
}

static const Type *check_string(Checker *checker, const Expression *literal) {
    const char *text = literal->string->text, *escape = strstr(text, "\\n");
    if (escape != NULL && !holds_path(text) && (escape == text || escape[-1] != '\\'))
        add_hint(checker->unit,
                 report_warning(checker->unit, literal->span,
                                "'\\n' is two characters here, and no line end: %s has no escapes",
                                checker->program->language->name),
                 "%s", checker->words->line_advice);
    return checker->rules->has_character_arrays && literal->string->length == 1
               ? checker->character
               : checker->program->basic[TYPE_STRING];
}

// The chained operand, if there is one, has been checked.
static const Type *check_node(Checker *checker, Expression *expression) {
    const Type *const *basic = checker->program->basic;
    switch (expression->kind) {
    case EXPRESSION_INVALID: break;
    case EXPRESSION_INTEGER:
        return expression->integer <= INT32_MAX
                   ? checker->integer
                   : report_invalid(
                         checker, expression,
                         "this integer is too large; it can only stand alone after a minus sign");
    case EXPRESSION_REAL: return checker->real;
    case EXPRESSION_STRING: return check_string(checker, expression);
    case EXPRESSION_BOOLEAN: return checker->boolean;
    case EXPRESSION_NIL: return basic[TYPE_NIL];
    case EXPRESSION_NAME: return check_name(checker, expression);
    case EXPRESSION_RESULT:
        return report_invalid(
            checker, expression,
            "a function's result can be assigned but not read; keep it in a variable");
    case EXPRESSION_UNARY: return check_unary(checker, expression);
    case EXPRESSION_BINARY: return check_binary(checker, expression);
    case EXPRESSION_CALL: return check_call(checker, expression, false);
    case EXPRESSION_INDEX: return check_index(checker, expression);
    case EXPRESSION_FIELD: return check_field(checker, expression);
    case EXPRESSION_DEREFERENCE: return check_dereference(checker, expression);
    case EXPRESSION_NEW_RECORD: return check_new_record(checker, expression);
    case EXPRESSION_NEW_ARRAY: return check_new_array(checker, expression);
    case EXPRESSION_SET: return check_set(checker, expression);
    case EXPRESSION_FORMAT:
        return report_invalid(checker, expression,
                              "a field width belongs only where a value is written to a text file");
    }
    return checker->invalid;
}

const Type *check_expression(Checker *checker, Expression *expression) {
    int bottom = checker->chain.count;
    push_chain(checker->arena, &checker->chain, expression);
    bool has_call = false;
    while (checker->chain.count > bottom) {
        Expression *node = checker->chain.items[--checker->chain.count];
        node->has_call = has_call;
        node->type = check_node(checker, node);
        has_call = node->has_call;
    }
    return expression->type;
}

static bool is_selection(const Expression *expression) {
    return expression->kind != EXPRESSION_BINARY && chained_operand(expression) != NULL;
}

bool is_variable(const Expression *expression) {
    const Symbol *symbol = expression->kind == EXPRESSION_NAME ? expression->name.symbol : NULL;
    return !expression->is_parenthesized &&
           (symbol != NULL ? symbol->kind == SYMBOL_VARIABLE : is_selection(expression));
}

bool require_variable(Checker *checker, Expression *target, bool by_reference) {
    if (target->type->kind == TYPE_INVALID)
        return false;
    const Expression *whole = whole_place(target);
    Symbol *symbol = whole->kind == EXPRESSION_NAME ? whole->name.symbol : NULL;
    if (symbol != NULL && symbol->kind != SYMBOL_VARIABLE) {
        report_misuse(checker, whole->name.identifier, symbol, "a variable");
        return false;
    }
    bool is_mere_value = target->is_parenthesized && !checker->rules->shares_array_arguments;
    if (is_mere_value || (symbol == NULL && !is_selection(whole))) {
        report_error(checker->unit, target->span,
                     "this must be a variable, since it may be changed");
        return false;
    }
    if (symbol != NULL) {
        symbol->is_assigned = true;
        symbol->is_changed_by_calls |= symbol->scope != checker->scope;
        symbol->is_passed_by_reference |= by_reference;
    }
    return true;
}

static const Type *check_result(Checker *checker, Expression *target, Symbol *function) {
    if (function == NULL)
        return report_invalid(checker, target, "only a function has a result");
    target->kind = EXPRESSION_RESULT;
    target->name.symbol = function;
    function->is_assigned = true;
    return function->type;
}

const Type *check_target(Checker *checker, Expression *target) {
    if (target->kind == EXPRESSION_RESULT)
        return target->type = check_result(checker, target, enclosing_function(checker->scope));
    Symbol *symbol = target->kind == EXPRESSION_NAME
                         ? look_up(checker, target->name.identifier.name, SYMBOL_VARIABLE)
                         : NULL;
    if (symbol != NULL && symbol->kind == SYMBOL_PROCEDURE &&
        checker->rules->assigns_function_name && is_inside(checker, symbol))
        return target->type =
                   check_result(checker, target, symbol->type->kind == TYPE_VOID ? NULL : symbol);
    if (symbol != NULL && symbol->kind != SYMBOL_VARIABLE) {
        Diagnostic *error =
            resolve(checker, target->name.identifier, SYMBOL_VARIABLE) == NULL
                ? NULL
                : report_misuse(checker, target->name.identifier, symbol, "a variable");
        if (symbol->kind == SYMBOL_PROCEDURE && is_inside(checker, symbol) &&
            checker->words->result_advice != NULL)
            add_hint(checker->unit, error, "%s", checker->words->result_advice);
        return target->type = checker->invalid;
    }
    check_expression(checker, target);
    return require_variable(checker, target, false) ? target->type : checker->invalid;
}
