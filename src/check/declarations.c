#include "check/checker.h"

static void declare_names(Checker *checker, Declaration *declaration, SymbolKind kind) {
    declaration->symbols = NEW_ARRAY(checker->arena, Symbol, declaration->names.count);
    for (int i = 0; i < declaration->names.count; i++) {
        declaration->symbols[i].declaration = declaration;
        declare(checker, &declaration->symbols[i], kind, declaration->names.items[i]);
    }
}

static void give_type(Declaration *declaration, const Type *type) {
    for (int i = 0; i < declaration->names.count; i++)
        declaration->symbols[i].type = type;
}

static const Type *resolve_variable_type(Checker *checker, Declaration *declaration) {
    const Type *type = resolve_type(checker, declaration->type, NULL);
    if (type->kind != TYPE_VOID)
        return type;
    report_error(checker->unit, declaration->type->span, "a variable cannot be %s", type->name);
    return checker->invalid;
}

// The names come into scope only after their initial value.
static void check_lone_variables(Checker *checker, Declaration *declaration) {
    const char *name = declaration->names.items[0].name->text;
    const Type *type =
        declaration->type == NULL ? NULL : resolve_variable_type(checker, declaration);
    finish_types(checker);
    Expression *value = declaration->value;
    if (value != NULL)
        check_expression(checker, value);
    if (value != NULL && type != NULL && !fits(checker, value, type))
        report_mismatch(checker, value, type, "the initial value of '%s'", name);
    if (value != NULL && type == NULL)
        type = value->type;
    if (value != NULL && type->kind == TYPE_NIL) {
        Diagnostic *error =
            report_error(checker->unit, value->span, "the type of '%s' cannot be told from %s",
                         name, type->name);
        add_hint(checker->unit, error, "name its record type, as in '%s : SomeRecord := %s'", name,
                 type->name);
        type = checker->invalid;
    }
    declare_names(checker, declaration, SYMBOL_VARIABLE);
    give_type(declaration, type);
}

static void declare_member(Checker *checker, Declaration *declaration) {
    static const SymbolKind kinds[] = {
        [DECLARATION_VARIABLE] = SYMBOL_VARIABLE,   [DECLARATION_CONSTANT] = SYMBOL_CONSTANT,
        [DECLARATION_TYPE] = SYMBOL_TYPE,           [DECLARATION_RENAME] = SYMBOL_CONSTANT,
        [DECLARATION_PROCEDURE] = SYMBOL_PROCEDURE,
    };
    declare_names(checker, declaration, kinds[declaration->kind]);
    if (declaration->kind == DECLARATION_PROCEDURE)
        declaration->procedure->symbol = declaration->symbols;
    else if (declaration->type != NULL)
        declare_enumerations(checker, declaration->type);
}

// What the renamed thing is has been settled already, as it comes earlier in the order.
static void settle_rename(Checker *checker, Declaration *declaration) {
    const Symbol *original = look_up(checker, declaration->type->name.name, SYMBOL_TYPE);
    bool is_type = original != NULL && original->kind == SYMBOL_TYPE;
    declaration->kind = is_type ? DECLARATION_TYPE : DECLARATION_CONSTANT;
    if (is_type)
        declaration->value = NULL;
    else
        declaration->type = NULL;
    for (int i = 0; i < declaration->names.count; i++)
        declaration->symbols[i].kind = is_type ? SYMBOL_TYPE : SYMBOL_CONSTANT;
}

static void resolve_member(Checker *checker, Declaration *declaration) {
    if (declaration->kind == DECLARATION_RENAME)
        settle_rename(checker, declaration);
    if (declaration->kind == DECLARATION_TYPE)
        give_type(declaration,
                  resolve_type(checker, declaration->type, declaration->names.items[0].name));
    if (declaration->kind == DECLARATION_VARIABLE)
        give_type(declaration, resolve_variable_type(checker, declaration));
    if (declaration->kind == DECLARATION_CONSTANT) {
        Constant constant = check_constant(checker, declaration->value);
        give_type(declaration, constant.type);
        for (int i = 0; i < declaration->names.count; i++)
            declaration->symbols[i].constant = constant;
    }
}

static void declare_parameters(Checker *checker, Declaration *section) {
    const Type *type = section->type->type;
    section->by_reference |= type->kind == TYPE_ARRAY && checker->rules->shares_array_arguments;
    if (type->holds_file && !section->by_reference)
        report_error(checker->unit, section->span,
                     "a file cannot be copied, so it must be passed by reference");
    declare_names(checker, section, SYMBOL_VARIABLE);
    give_type(section, type);
    for (int i = 0; i < section->names.count; i++) {
        section->symbols[i].is_parameter = true;
        section->symbols[i].by_reference = section->by_reference;
    }
}

static void check_heading(Checker *checker, Procedure *procedure) {
    Symbol *symbol = procedure->symbol;
    for (int i = 0; i < procedure->parameters.count; i++)
        resolve_variable_type(checker, procedure->parameters.items[i]);
    symbol->type = procedure->infers_result ? checker->invalid : checker->nothing;
    if (procedure->result != NULL)
        symbol->type = resolve_type(checker, procedure->result, NULL);
    finish_types(checker);
    if (procedure->result != NULL &&
        (is_aggregate(symbol->type) || symbol->type->kind == TYPE_SET)) {
        Diagnostic *error =
            report_error(checker->unit, procedure->result->span, "a function cannot return %s",
                         describe_type(checker->unit, symbol->type));
        add_hint(
            checker->unit, error,
            "a result is a number, an ordinal or a pointer; use a reference parameter instead");
    }

    symbol->inner = open_scope(checker, procedure);
    for (int i = 0; i < procedure->parameters.count; i++) {
        declare_parameters(checker, procedure->parameters.items[i]);
        symbol->inner->parameter_count += procedure->parameters.items[i]->names.count;
    }
    leave_scope(checker);
}

static void check_group(Checker *checker, Declarations *members) {
    for (int i = 0; i < members->count; i++)
        declare_member(checker, members->items[i]);
    order_group(checker, members);
    for (int i = 0; i < members->count; i++)
        resolve_member(checker, members->items[i]);
    finish_types(checker);

    for (int i = 0; i < members->count; i++)
        if (members->items[i]->kind == DECLARATION_PROCEDURE)
            check_heading(checker, members->items[i]->procedure);
    for (int i = 0; i < members->count; i++) {
        if (members->items[i]->kind == DECLARATION_PROCEDURE) {
            enter_scope(checker, members->items[i]->symbols->inner);
            check_body(checker, members->items[i]->procedure);
            leave_scope(checker);
        }
    }
}

static void check_closing_name(Checker *checker, const Procedure *procedure) {
    Identifier opening = procedure->name;
    Identifier closing = procedure->body->closing_name;
    if (closing.name == NULL || closing.name->key == opening.name->key)
        return;
    Diagnostic *error =
        report_error(checker->unit, closing.span, "expected the closing name '%s', found '%s'",
                     opening.name->text, closing.name->text);
    add_note(checker->unit, error, opening.span, "it must match this one");
}

void check_body(Checker *checker, Procedure *procedure) {
    Declarations declarations = procedure->body->declarations;
    for (int i = 0; i < declarations.count; i++) {
        Declaration *declaration = declarations.items[i];
        if (declaration->kind == DECLARATION_VARIABLE)
            check_lone_variables(checker, declaration);
        else if (declaration->kind == DECLARATION_GROUP)
            check_group(checker, &declaration->members);
        else
            check_group(checker, &(Declarations){&declarations.items[i], 1, 1});
    }
    if (procedure->infers_result)
        infer_result(checker, procedure->symbol);
    check_statements(checker, procedure->body->statements);
    check_closing_name(checker, procedure);
    check_flow(checker, procedure);
}
