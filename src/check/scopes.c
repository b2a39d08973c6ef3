// Which declaration a name means. Each name points straight at its innermost declaration, and
// that one at the declaration it hides, so looking up takes one step however deep the scopes.
#include "check/checker.h"

static Symbol **meaning_of(const Checker *checker, const Name *name, SymbolKind kind) {
    bool is_apart = kind == SYMBOL_PROCEDURE && checker->rules->separates_function_names;
    return &checker->meanings[name->key->number + (is_apart ? checker->name_count : 0)];
}

Symbol *look_up(const Checker *checker, const Name *name, SymbolKind wanted) {
    return *meaning_of(checker, name, wanted);
}

Scope *open_scope(Checker *checker, Procedure *procedure) {
    Scope *scope = NEW(checker->arena, Scope);
    scope->parent = checker->scope;
    scope->procedure = procedure;
    scope->level = checker->scope == NULL ? -1 : checker->scope->level + 1;
    if (procedure != NULL)
        APPEND(checker->arena, checker->program->scopes, scope);
    checker->scope = scope;
    return scope;
}

static void bind(Checker *checker, Symbol *symbol) {
    Symbol **meaning = meaning_of(checker, symbol->name.name, symbol->kind);
    symbol->hidden = *meaning;
    *meaning = symbol;
}

void enter_scope(Checker *checker, Scope *scope) {
    checker->scope = scope;
    for (int i = 0; i < scope->symbols.count; i++)
        bind(checker, scope->symbols.items[i]);
}

void leave_scope(Checker *checker) {
    Symbols symbols = checker->scope->symbols;
    for (int i = symbols.count - 1; i >= 0; i--)
        *meaning_of(checker, symbols.items[i]->name.name, symbols.items[i]->kind) =
            symbols.items[i]->hidden;
    checker->scope = checker->scope->parent;
}

void note_declaration(Checker *checker, Diagnostic *error, const Symbol *symbol) {
    if (symbol->predefined == NULL)
        add_note(checker->unit, error, symbol->name.span, "'%s' is declared here",
                 symbol->name.name->text);
}

bool may_have_lost_names(const Checker *checker) {
    return is_on_repaired_line(checker->unit, (Span){0, checker->unit->source->length}, true);
}

// Returns whether `earlier` must keep the name.
static bool check_redeclaration(Checker *checker, Identifier name, const Symbol *earlier) {
    Unit *unit = checker->unit;
    const char *text = name.name->text;
    if (earlier->predefined != NULL) {
        if (earlier->predefined->is_reserved)
            report_error(unit, name.span, "'%s' is predefined, and cannot be declared again", text);
        return earlier->predefined->is_reserved;
    }
    if (may_have_lost_names(checker))
        return false;
    if (earlier->scope == checker->scope) {
        // A group's enumerations are declared before its other names, wherever they stand.
        bool is_later = name.span.start > earlier->name.span.start;
        Diagnostic *error = report_error(unit, is_later ? name.span : earlier->name.span,
                                         "'%s' is already declared", text);
        add_note(unit, error, is_later ? earlier->name.span : name.span,
                 "the earlier declaration is here");
    } else if (earlier->kind == SYMBOL_TYPE && checker->rules->reserves_type_names) {
        note_declaration(
            checker,
            report_error(unit, name.span,
                         "'%s' names a type, and cannot be declared again within its scope", text),
            earlier);
    }
    return false;
}

void declare(Checker *checker, Symbol *symbol, SymbolKind kind, Identifier name) {
    symbol->kind = kind;
    symbol->name = name;
    symbol->scope = checker->scope;
    symbol->number = checker->program->symbol_count++;
    const Symbol *earlier = look_up(checker, name.name, kind);
    if (earlier != NULL && check_redeclaration(checker, name, earlier))
        return;
    // No one can say which of two declarations a use means, so uses draw no further errors.
    if (earlier != NULL && earlier->scope == checker->scope)
        table_put(checker->arena, &checker->ambiguous, symbol, 0, symbol);
    APPEND(checker->arena, checker->scope->symbols, symbol);
    bind(checker, symbol);
}

static const Type *predefined_type(Checker *checker, const Predefined *predefined) {
    if (predefined->type == TYPE_FILE)
        return checker->text;
    if (predefined->type != TYPE_ARRAY)
        return checker->program->basic[predefined->type];
    return character_array_type(checker, predefined->value);
}

void declare_predefined(Checker *checker) {
    static const SymbolKind kinds[] = {
        [PREDEFINED_TYPE] = SYMBOL_TYPE,       [PREDEFINED_CONSTANT] = SYMBOL_CONSTANT,
        [PREDEFINED_ROUTINE] = SYMBOL_BUILTIN, [PREDEFINED_INPUT] = SYMBOL_VARIABLE,
        [PREDEFINED_OUTPUT] = SYMBOL_VARIABLE,
    };
    const Predefined *first = checker->program->language->predefined;
    for (const Predefined *predefined = first; predefined->name != NULL; predefined++)
        unit_name(checker->unit, predefined->name);
    checker->name_count = checker->unit->names.count;
    checker->meanings = NEW_ARRAY(checker->arena, Symbol *, 2 * checker->name_count);

    open_scope(checker, NULL);
    for (const Predefined *predefined = first; predefined->name != NULL; predefined++) {
        Symbol *symbol = NEW(checker->arena, Symbol);
        symbol->predefined = predefined;
        symbol->type = predefined_type(checker, predefined);
        symbol->constant = (Constant){.type = symbol->type, .ordinal = predefined->value};
        declare(checker, symbol, kinds[predefined->kind],
                (Identifier){unit_name(checker->unit, predefined->name), NO_SPAN});
        if (predefined->kind == PREDEFINED_INPUT)
            checker->program->input = symbol;
        if (predefined->kind == PREDEFINED_OUTPUT)
            checker->program->output = symbol;
    }
}

bool is_first_report(Checker *checker, const void *subject, int number) {
    if (checker->unit->is_muted || table_get(&checker->reported, subject, number) != NULL)
        return false;
    table_put(checker->arena, &checker->reported, subject, number, checker);
    return true;
}

// Each procedure may lack a variable of its own, but one type or procedure is lacking for all.
static bool is_first_mention(Checker *checker, Identifier name, SymbolKind wanted) {
    const void *place = wanted == SYMBOL_VARIABLE ? (const void *)checker->scope : checker->program;
    return is_first_report(checker, place, name.name->key->number);
}

// Of a procedure, only the heading counts, unless its body gives it its type.
static bool rests_on_guess(const Checker *checker, const Symbol *symbol) {
    if (checker->unit->line_repairs == NULL || symbol->declaration == NULL)
        return false;
    Span span = symbol->declaration->span;
    const Procedure *procedure =
        symbol->kind == SYMBOL_PROCEDURE ? symbol->declaration->procedure : NULL;
    if (procedure != NULL && !procedure->infers_result)
        span.end = procedure->result != NULL         ? procedure->result->span.end
                   : procedure->parameters.count > 0 ? LAST(procedure->parameters)->span.end
                                                     : procedure->name.span.end;
    return is_on_repaired_line(checker->unit, span, true);
}

Symbol *resolve(Checker *checker, Identifier name, SymbolKind wanted) {
    Unit *unit = checker->unit;
    Symbol *symbol = look_up(checker, name.name, wanted);
    if (symbol == NULL) {
        if (!may_have_lost_names(checker) && is_first_mention(checker, name, wanted))
            explain_undeclared(
                checker, report_error(unit, name.span, "'%s' is not declared", name.name->text),
                name, wanted);
        return NULL;
    }
    if (table_get(&checker->ambiguous, symbol, 0) != NULL || rests_on_guess(checker, symbol))
        return NULL;
    if (symbol->predefined != NULL && symbol->predefined->needs_compat &&
        is_first_mention(checker, name, wanted)) {
        Diagnostic *error = require_compat(
            unit, name.span, arena_format(checker->arena, "the name '%s'", name.name->text));
        if (symbol->kind == SYMBOL_TYPE)
            add_hint(unit, error, "the standard name is '%s'", symbol->type->name);
    }
    // A procedure that only calls itself is still unused.
    symbol->is_used |= symbol->inner != checker->scope;
    return symbol;
}

const char *describe_symbol(const Symbol *symbol) {
    switch (symbol->kind) {
    case SYMBOL_VARIABLE: return symbol->is_parameter ? "a parameter" : "a variable";
    case SYMBOL_CONSTANT: return "a constant";
    case SYMBOL_TYPE: return "a type";
    case SYMBOL_BUILTIN: return "a predefined routine";
    case SYMBOL_PROCEDURE: break;
    }
    return symbol->declaration->procedure->result != NULL && symbol->type != NULL &&
                   symbol->type->kind != TYPE_VOID
               ? "a function"
               : "a procedure";
}

Diagnostic *report_misuse(Checker *checker, Identifier name, const Symbol *symbol,
                          const char *wanted) {
    // The mistake is as likely to be in its declaration.
    if (symbol->kind == SYMBOL_TYPE && symbol->predefined == NULL &&
        !is_first_report(checker, symbol->declaration, 0))
        return NULL;
    Diagnostic *error = report_error(checker->unit, name.span, "'%s' is %s, not %s",
                                     name.name->text, describe_symbol(symbol), wanted);
    note_declaration(checker, error, symbol);
    if (symbol->kind == SYMBOL_TYPE && symbol->predefined == NULL &&
        checker->words->variable_advice != NULL)
        add_hint(checker->unit, error, "%s", checker->words->variable_advice);
    return error;
}

Symbol *enclosing_function(const Scope *scope) {
    for (; scope->procedure != NULL; scope = scope->parent)
        if (scope->procedure->symbol->type->kind != TYPE_VOID)
            return scope->procedure->symbol;
    return NULL;
}
