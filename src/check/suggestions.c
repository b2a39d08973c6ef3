// Guesses what was meant by a name that means nothing.
#include "check/checker.h"

typedef struct {
    const char *typed;
    const char *best;
    int distance;
} Guess;

typedef struct {
    const Declaration *declaration;
    const Procedure *owner;
    Span span;
} Sighting;

// Each guess looks at every name, which is too slow for errors that will never be shown.
bool is_worth_explaining(const Checker *checker, const Diagnostic *error) {
    return error != NULL && !checker->unit->is_terse &&
           checker->unit->error_count <= 5 * ERROR_LIMIT;
}

static void consider(Guess *guess, const char *candidate) {
    int distance = misspelling_distance(guess->typed, candidate);
    if (distance >= 0 && (guess->best == NULL || distance < guess->distance))
        *guess = (Guess){guess->typed, candidate, distance};
}

static void offer(Checker *checker, Diagnostic *error, Guess guess) {
    if (guess.best != NULL)
        add_hint(checker->unit, error, "did you mean '%s'?%s", guess.best,
                 guess.distance == 0 ? " Upper and lower case differ" : "");
}

static Sighting find_declaration(const Procedure *owner, Declarations declarations,
                                 const Name *key) {
    for (int i = 0; i < declarations.count; i++) {
        const Declaration *declaration = declarations.items[i];
        for (int j = 0; j < declaration->names.count; j++)
            if (declaration->names.items[j].name->key == key)
                return (Sighting){declaration, owner, declaration->names.items[j].span};
        Sighting inner = {0};
        if (declaration->kind == DECLARATION_GROUP)
            inner = find_declaration(owner, declaration->members, key);
        if (inner.declaration != NULL)
            return inner;
    }
    return (Sighting){0};
}

// Whether the name is used in a group whose members are of the same kind as `later`.
static bool could_share_group(const Scope *scope, Identifier name, const Declaration *later) {
    Declarations declarations = scope->procedure->body->declarations;
    for (int i = 0; i < declarations.count; i++) {
        const Declaration *user = declarations.items[i];
        if (user->span.start <= name.span.start && name.span.end <= user->span.end)
            return user->kind == DECLARATION_GROUP && user->members.count > 0 &&
                   user->members.items[0]->kind == later->kind;
    }
    return false;
}

static bool explain_later(Checker *checker, Diagnostic *error, Identifier name, SymbolKind wanted) {
    for (const Scope *scope = checker->scope; scope->procedure != NULL; scope = scope->parent) {
        Sighting later = find_declaration(scope->procedure, scope->procedure->body->declarations,
                                          name.name->key);
        if (later.declaration == NULL)
            continue;
        bool names_variable = later.declaration->kind == DECLARATION_VARIABLE;
        bool is_own_initialiser = names_variable && later.span.start < name.span.start;
        add_note(checker->unit, error, later.span,
                 is_own_initialiser
                     ? "'%s' comes into scope only after its own declaration"
                     : "'%s' is declared later, here, and cannot be seen before that",
                 name.name->text);
        const char *advice = checker->words->declared_later;
        if (checker->words->group_advice != NULL &&
            could_share_group(scope, name, later.declaration))
            advice = checker->words->group_advice;
        if (names_variable)
            advice = wanted == SYMBOL_CONSTANT ? "that is a variable, and this must be a constant"
                     : scope != checker->scope ? checker->words->outer_variable
                                               : NULL;
        if (advice != NULL)
            add_hint(checker->unit, error, "%s", advice);
        return true;
    }
    return false;
}

static void explain_elsewhere(Checker *checker, Diagnostic *error, Identifier name) {
    for (int i = 1; i < checker->program->scopes.count; i++) {
        const Procedure *owner = checker->program->scopes.items[i]->procedure;
        Sighting local = find_declaration(owner, owner->parameters, name.name->key);
        if (local.declaration == NULL)
            local = find_declaration(owner, owner->body->declarations, name.name->key);
        if (local.declaration != NULL) {
            add_note(checker->unit, error, local.span, "this '%s' can be seen only inside '%s'",
                     name.name->text, owner->name.name->text);
            return;
        }
    }
}

static bool could_serve_as(const Symbol *symbol, SymbolKind wanted) {
    if (symbol->predefined != NULL && symbol->predefined->needs_compat)
        return false;
    if (wanted == SYMBOL_PROCEDURE)
        return symbol->kind == SYMBOL_PROCEDURE || symbol->kind == SYMBOL_BUILTIN;
    return (symbol->kind == SYMBOL_TYPE) == (wanted == SYMBOL_TYPE);
}

void explain_undeclared(Checker *checker, Diagnostic *error, Identifier name, SymbolKind wanted) {
    if (!is_worth_explaining(checker, error))
        return;
    const Symbol *other = look_up(checker, name.name,
                                  wanted == SYMBOL_PROCEDURE ? SYMBOL_VARIABLE : SYMBOL_PROCEDURE);
    if (other != NULL) {
        add_note(checker->unit, error, other->name.span, "there is only %s of that name",
                 other->kind == SYMBOL_PROCEDURE ? "a function" : "a variable");
        return;
    }
    if (explain_later(checker, error, name, wanted))
        return;

    Guess guess = {.typed = name.name->text};
    for (const Scope *scope = checker->scope; scope != NULL; scope = scope->parent)
        for (int i = 0; i < scope->symbols.count; i++)
            if (could_serve_as(scope->symbols.items[i], wanted))
                consider(&guess, scope->symbols.items[i]->name.name->text);
    // `write(x)` parses as a call, so a keyword in the wrong case can get this far.
    const FrontEnd *front_end = &checker->program->language->front_end;
    for (int kind = FIRST_TOKEN; kind < front_end->parser->token_kinds; kind++)
        if (has_fixed_spelling(front_end, kind) &&
            ((wanted != SYMBOL_VARIABLE && name.name->length > 3) ||
             equal_ignoring_case(guess.typed, token_name(front_end, kind))))
            consider(&guess, token_name(front_end, kind));
    offer(checker, error, guess);
    if (guess.best == NULL)
        explain_elsewhere(checker, error, name);
}

void suggest_field(Checker *checker, Diagnostic *error, const Type *record, const Name *name) {
    if (!is_worth_explaining(checker, error))
        return;
    Guess guess = {.typed = name->text};
    for (int i = 0; i < record->fields.count; i++)
        consider(&guess, record->fields.items[i]->name.name->text);
    offer(checker, error, guess);
    if (guess.best == NULL)
        add_note(checker->unit, error, record->span, "its fields are declared here");
}
