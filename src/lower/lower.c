// Makes a function of each procedure and a variable of each variable, then lowers the bodies.
#include "lower/lowerer.h"

static Variable *declare_variable(Lowerer *lowerer, Function *function, const Symbol *symbol) {
    bool is_static = lowerer->rules->has_static_locals && function->parent != NULL;
    Function *owner = is_static ? lowerer->program->functions.items[0] : function;
    Variable *variable =
        add_variable(lowerer->program, owner, symbol->name.name->text, symbol->type);
    variable->span = symbol->name.span;
    variable->storage = owner->parent == NULL ? STORAGE_GLOBAL : STORAGE_LOCAL;
    variable->is_reassigned = symbol->is_assigned;
    variable->is_indirect = symbol->by_reference;
    variable->is_aliased = symbol->by_reference || symbol->is_passed_by_reference;
    variable->is_changed_by_calls =
        symbol->is_changed_by_calls || variable->is_aliased || is_static;
    return lowerer->variables[symbol->number] = variable;
}

// An array or record comes by its address, and the variable of its name is the callee's copy.
static void declare_parameter(Lowerer *lowerer, Function *function, const Symbol *symbol) {
    Variable *parameter = declare_variable(lowerer, function, symbol);
    if (is_aggregate(symbol->type) && !symbol->by_reference) {
        parameter = add_variable(lowerer->program, function, parameter->name, symbol->type);
        parameter->is_copied = parameter->is_indirect = parameter->is_aliased = true;
    }
    function->locals.count--;
    parameter->is_parameter = true;
    APPEND(lowerer->arena, function->parameters, parameter);
}

static Variable *hidden_variable(Lowerer *lowerer, Function *function, const char *name,
                                 const Type *type) {
    Variable *variable = add_variable(lowerer->program, function, name, type);
    variable->is_changed_by_calls = true;
    return variable;
}

static void declare_result(Lowerer *lowerer, Function *function, const Symbol *symbol) {
    Result *result = &lowerer->results[symbol->number];
    if (symbol->is_assigned || symbol->is_left_by_inner)
        result->value = hidden_variable(lowerer, function, "result", symbol->type);
    if (symbol->is_assigned &&
        !is_permitted(lowerer->rules->ends_without_result, lowerer->settings))
        result->is_set = hidden_variable(lowerer, function, "has_result", lowerer->boolean);
    if (symbol->is_left_by_inner)
        result->is_returning = hidden_variable(lowerer, function, "is_returning", lowerer->boolean);
}

static void declare_function(Lowerer *lowerer, const Scope *scope) {
    const Procedure *procedure = scope->procedure;
    Function *function = NEW(lowerer->arena, Function);
    *function = (Function){.number = lowerer->program->functions.count,
                           .span = procedure->name.span,
                           .end = procedure->body->end,
                           .result = procedure->symbol->type};
    if (scope->level > 0) {
        function->name = procedure->name.name->text;
        function->parent = lowerer->functions[scope->parent->procedure->symbol->number];
    }
    lowerer->functions[procedure->symbol->number] = function;
    APPEND(lowerer->arena, lowerer->program->functions, function);

    for (int i = 0; i < scope->symbols.count; i++) {
        if (i < scope->parameter_count)
            declare_parameter(lowerer, function, scope->symbols.items[i]);
        else if (scope->symbols.items[i]->kind == SYMBOL_VARIABLE)
            declare_variable(lowerer, function, scope->symbols.items[i]);
    }
    for (int i = 0; i < scope->parameter_count; i++)
        declare_guards(lowerer, function, scope->symbols.items[i]);
    declare_result(lowerer, function, procedure->symbol);
}

static void declare_standard_file(Lowerer *lowerer, const Symbol *symbol, const char *name) {
    if (symbol == NULL)
        return;
    Variable *variable = NEW(lowerer->arena, Variable);
    *variable = (Variable){name,
                           symbol->type,
                           lowerer->program->functions.items[0],
                           .number = lowerer->program->variable_count++,
                           .storage = STORAGE_RUNTIME,
                           .is_aliased = true,
                           .is_changed_by_calls = true};
    lowerer->variables[symbol->number] = variable;
}

static void start_variable(Lowerer *lowerer, const Symbol *symbol, int index) {
    Program *program = lowerer->program;
    IrValue *variable = variable_value(program, lowerer->variables[symbol->number]);
    const Declaration *declaration = symbol->declaration;
    lowerer->span = declaration == NULL ? symbol->name.span : declaration->span;
    if (symbol->is_parameter) {
        Variable *given = lowerer->function->parameters.items[index];
        if (given != variable->variable)
            assign(lowerer, variable, variable_value(program, given));
    } else if (declaration == NULL || declaration->value == NULL) {
        initialise(lowerer, variable);
    } else if (symbol == declaration->symbols ||
               constant_value(declaration->value, &(Constant){0})) {
        store(lowerer, variable, lower_as(lowerer, declaration->value, symbol->type));
        free_temporaries(lowerer, 0, true);
    } else {
        assign(lowerer, variable,
               variable_value(program, lowerer->variables[declaration->symbols->number]));
    }
    if (symbol->type->kind == TYPE_FILE && lowerer->scope->level == 0)
        call_runtime(
            lowerer, ROUTINE_NAME_FILE, NULL,
            OPERANDS(address_of(lowerer, variable), text_value(program, symbol->name.name->text)));
}

static void lower_function(Lowerer *lowerer, const Scope *scope) {
    lowerer->scope = scope;
    lowerer->function = lowerer->functions[scope->procedure->symbol->number];
    lowerer->steps = (Steps){0};
    for (int i = 0; i < scope->symbols.count; i++)
        if (scope->symbols.items[i]->kind == SYMBOL_VARIABLE)
            start_variable(lowerer, scope->symbols.items[i], i);
    lower_statements(lowerer, scope->procedure->body->statements);
    lower_function_end(lowerer);
    free_temporaries(lowerer, 0, false);
    lowerer->function->body = lowerer->steps;
}

Program *lower_program(Unit *unit, const CheckedProgram *checked, bool unboxes) {
    Arena *arena = &unit->arena;
    Program *program = NEW(arena, Program);
    program->unit = unit;
    program->checked = checked;
    Lowerer lowerer = {
        .program = program,
        .arena = arena,
        .settings = &unit->settings,
        .rules = &checked->language->rules,
        .integer = checked->basic[TYPE_INTEGER],
        .boolean = checked->basic[TYPE_BOOLEAN],
        .real = checked->basic[TYPE_REAL],
        .variables = NEW_ARRAY(arena, Variable *, checked->symbol_count),
        .functions = NEW_ARRAY(arena, Function *, checked->symbol_count),
        .results = NEW_ARRAY(arena, Result, checked->symbol_count),
        .idle = NEW_ARRAY(arena, Variables, checked->types.count),
        .character_reads = find_character_reads(arena, checked),
    };
    if (unboxes)
        choose_unboxed_types(unit, checked);
    for (int i = 0; i < checked->scopes.count; i++)
        declare_function(&lowerer, checked->scopes.items[i]);
    declare_standard_file(&lowerer, checked->input, "standard_input");
    declare_standard_file(&lowerer, checked->output, "standard_output");
    for (int i = 0; i < checked->scopes.count; i++)
        lower_function(&lowerer, checked->scopes.items[i]);
    return program;
}
