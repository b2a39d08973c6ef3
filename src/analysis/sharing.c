// A copy of a record is as good as the original, unless the two are compared, or one is changed
// while the other can still be read. So the records of a type may be changed in two cases:
//   - only through variables that are the one name of what they hold;
//   - anywhere, if each record has one owner, and is only lent while nothing changes it.
#include "analysis/sharing.h"

#include "syntax/visit.h"

// Procedures that do something to a type's records, and those that must not, even by their calls.
typedef struct {
    Symbols doers, barred;
} Ban;

typedef struct {
    bool shows_identity;
    bool is_changed_in_place; // other than through a record's only name
    int sharing_uses;         // those that could give a record a second owner
    Ban changing;             // a field, which a lent copy would miss
    Ban replacing;            // a whole record, after it was chosen to have a field assigned
} TypeUses;

typedef struct {
    bool has_field_assigned;
    bool is_returned;
    bool borrows;     // it is given what a field or an element holds
    int sharing_uses; // those that could give its record a second name
    int search;       // of a procedure: the last that reached it
} SymbolUses;

struct Identities {
    Arena *arena;
    TypeUses *types;     // by number
    SymbolUses *symbols; // by number
    const Scope *scope;
    Symbols reached; // by the latest search
    int search_count;
};

static bool is_record(const Expression *expression) {
    return expression != NULL && expression->type != NULL &&
           expression->type->kind == TYPE_HEAP_RECORD;
}

// Whether it reads a record from where that is kept. Otherwise it is new, or comes from a call.
static bool is_kept(const Expression *expression) {
    return is_record(expression) && expression->kind != EXPRESSION_NEW_RECORD &&
           expression->kind != EXPRESSION_CALL;
}

static TypeUses *type_uses(const Identities *survey, const Expression *record) {
    return &survey->types[record->type->number];
}

static SymbolUses *name_uses(const Identities *survey, const Expression *name) {
    return &survey->symbols[name->name.symbol->number];
}

static bool is_own_variable(const Identities *survey, const Expression *expression) {
    return expression->kind == EXPRESSION_NAME && expression->name.symbol->scope == survey->scope;
}

// Every use counts as sharing, until whatever holds it takes that back.
static void count_use(const Identities *survey, const Expression *use, int owners, int names) {
    if (!is_kept(use))
        return;
    type_uses(survey, use)->sharing_uses += owners;
    if (use->kind == EXPRESSION_NAME)
        name_uses(survey, use)->sharing_uses += names;
}

static void list_procedure(const Identities *survey, Symbols *list, Symbol *procedure) {
    if (list->count == 0 || LAST(*list) != procedure)
        APPEND(survey->arena, *list, procedure);
}

static void list_current(const Identities *survey, Symbols *list) {
    list_procedure(survey, list, survey->scope->procedure->symbol);
}

typedef struct {
    const Identities *survey;
    Ban *ban;
} Barring;

static void bar_callee(void *context, const Expression *expression) {
    const Barring *barring = context;
    if (expression->kind == EXPRESSION_CALL)
        list_procedure(barring->survey, &barring->ban->barred, expression->call.symbol);
}

static void bar_calls(const Identities *survey, Ban *ban, const Expression *expression) {
    if (expression->has_call)
        visit_expression(&(TreeVisitor){NULL, bar_callee, &(Barring){survey, ban}}, expression);
}

static void note_comparison(const Identities *survey, const Expression *comparison) {
    const Expression *left = comparison->operation.left, *right = comparison->operation.right;
    if (is_record(left) && is_record(right))
        type_uses(survey, left)->shows_identity = true;
    count_use(survey, left, -1, -1);
    count_use(survey, right, -1, -1);
}

static void note_call(const Identities *survey, const Expression *call) {
    for (int i = 0; i < call->call.arguments.count; i++) {
        const Expression *argument = call->call.arguments.items[i];
        count_use(survey, argument, -1, 0);
        if (is_kept(argument))
            bar_calls(survey, &type_uses(survey, argument)->changing, call);
    }
}

static void note_expression(void *context, const Expression *expression) {
    const Identities *survey = context;
    count_use(survey, expression, 1, 1);
    if (expression->kind == EXPRESSION_FIELD)
        count_use(survey, expression->selection.base, -1, -1);
    if (expression->kind == EXPRESSION_BINARY)
        note_comparison(survey, expression);
    if (expression->kind == EXPRESSION_CALL)
        note_call(survey, expression);
    if (expression->kind != EXPRESSION_NEW_ARRAY)
        return;
    for (int i = 0; i < expression->constructor.items.count; i++) {
        const Item *item = expression->constructor.items.items[i];
        if (item->count != NULL && is_record(item->value))
            type_uses(survey, item->value)->sharing_uses++;
    }
}

// Any record on the way to the field may come to hold the next one, and so change with it.
// `later` is what the statement evaluates, if anything, between choosing the place and storing.
static void note_change(const Identities *survey, const Expression *target, Expressions later) {
    for (; target->kind == EXPRESSION_FIELD && is_record(target->selection.base);
         target = target->selection.base) {
        const Expression *record = target->selection.base;
        TypeUses *uses = type_uses(survey, record);
        if (record->kind == EXPRESSION_NAME)
            name_uses(survey, record)->has_field_assigned = true;
        else
            uses->is_changed_in_place = true;
        if (!is_own_variable(survey, record))
            list_current(survey, &uses->changing.doers);
        else if (!record->name.symbol->is_captured)
            continue;
        for (int i = 0; i < later.count; i++)
            bar_calls(survey, &uses->replacing, later.items[i]);
    }
}

// A variable that is given a kept record borrows it for as long as its procedure runs.
static void note_borrowing(const Identities *survey, const Symbol *variable,
                           const Expression *value) {
    if (!is_kept(value) || value->kind == EXPRESSION_NAME || variable->scope != survey->scope)
        return;
    survey->symbols[variable->number].borrows = true;
    count_use(survey, value, -1, 0);
    list_current(survey, &type_uses(survey, value)->changing.barred);
}

static void note_assignment(const Identities *survey, const Expression *target, Expression *value) {
    note_change(survey, target, (Expressions){&value, 1, 1});
    if (!is_record(target))
        return;
    count_use(survey, target, -1, value->kind == EXPRESSION_NEW_RECORD ? -1 : 0);
    if (target->kind == EXPRESSION_NAME)
        note_borrowing(survey, target->name.symbol, value);
    if (!is_own_variable(survey, target))
        list_current(survey, &type_uses(survey, target)->replacing.doers);
}

static void note_statement(void *context, const Statement *statement) {
    const Identities *survey = context;
    if (statement->kind == STATEMENT_ASSIGN)
        note_assignment(survey, statement->assignment.target, statement->assignment.value);
    for (int i = 0; statement->kind == STATEMENT_READ && i < statement->transfer.items.count; i++)
        note_change(survey, statement->transfer.items.items[i], statement->transfer.items);
    if (statement->kind == STATEMENT_RETURN && is_record(statement->value) &&
        is_own_variable(survey, statement->value)) {
        name_uses(survey, statement->value)->is_returned = true;
        count_use(survey, statement->value, -1, -1);
    }
}

static void note_declaration(const TreeVisitor *visitor, const Symbol *variable) {
    const Identities *survey = visitor->context;
    const Declaration *declaration = variable->declaration;
    if (variable->is_parameter || declaration == NULL || variable != declaration->symbols)
        return;
    visit_expression(visitor, declaration->value);
    if (declaration->names.count > 1 && is_record(declaration->value))
        type_uses(survey, declaration->value)->sharing_uses++;
    note_borrowing(survey, variable, declaration->value);
}

static bool is_only_name(const Symbol *variable, const SymbolUses *uses) {
    if (variable->is_captured || uses->sharing_uses > 0)
        return false;
    const Expression *value = variable->declaration->value;
    return value->kind == EXPRESSION_NEW_RECORD ? variable->declaration->names.count == 1
                                                : value->type->kind == TYPE_NIL;
}

static void judge_variable(const Identities *survey, const Symbol *variable) {
    const SymbolUses *uses = &survey->symbols[variable->number];
    TypeUses *type = &survey->types[variable->type->number];
    bool is_lent = variable->is_parameter || uses->borrows;
    type->sharing_uses += is_lent && uses->is_returned;
    if (uses->has_field_assigned && is_lent)
        type->shows_identity = true;
    else if (uses->has_field_assigned && !is_only_name(variable, uses))
        type->is_changed_in_place = true;
}

Identities *survey_identities(Arena *arena, const CheckedProgram *checked) {
    Identities *survey = NEW(arena, Identities);
    *survey = (Identities){arena, NEW_ARRAY(arena, TypeUses, checked->types.count),
                           .symbols = NEW_ARRAY(arena, SymbolUses, checked->symbol_count)};
    TreeVisitor visitor = {note_statement, note_expression, survey};
    // Inner scopes come first, so that every use of a variable has been seen when it is judged.
    for (int i = checked->scopes.count - 1; i >= 0; i--) {
        survey->scope = checked->scopes.items[i];
        Symbols symbols = survey->scope->symbols;
        visit_statements(&visitor, survey->scope->procedure->body->statements);
        for (int j = symbols.count - 1; j >= 0; j--) {
            if (symbols.items[j]->kind == SYMBOL_VARIABLE) {
                note_declaration(&visitor, symbols.items[j]);
                judge_variable(survey, symbols.items[j]);
            }
        }
    }
    return survey;
}

static void reach_all(Identities *survey, Symbols procedures) {
    for (int i = 0; i < procedures.count; i++) {
        SymbolUses *uses = &survey->symbols[procedures.items[i]->number];
        if (uses->search != survey->search_count)
            APPEND(survey->arena, survey->reached, procedures.items[i]);
        uses->search = survey->search_count;
    }
}

// Whether a barred procedure is a doer, or calls one however indirectly.
static bool is_broken(Identities *survey, const Ban *ban) {
    if (ban->barred.count == 0)
        return false;
    survey->search_count++;
    survey->reached.count = 0;
    reach_all(survey, ban->doers);
    for (int i = 0; i < survey->reached.count; i++)
        reach_all(survey, survey->reached.items[i]->callers);
    for (int i = 0; i < ban->barred.count; i++)
        if (survey->symbols[ban->barred.items[i]->number].search == survey->search_count)
            return true;
    return false;
}

bool shows_identity(Identities *identities, const Type *type) {
    TypeUses *uses = &identities->types[type->number];
    if (uses->shows_identity || !uses->is_changed_in_place)
        return uses->shows_identity;
    return uses->sharing_uses > 0 || is_broken(identities, &uses->changing) ||
           is_broken(identities, &uses->replacing);
}

bool has_field_assigned(const Identities *identities, const Symbol *variable) {
    return identities->symbols[variable->number].has_field_assigned;
}
