// Counts the uses that sharing analysis (see sharing.h) needs, in one walk over the checked tree.
#include "analysis/sharing.h"

#include "syntax/visit.h"

// A write that must not happen during certain procedures. There is interference if one of `active`
// is one of `writers`, or calls one, however indirectly.
typedef struct {
    Symbols writers, active;
} Interference;

typedef struct {
    bool shows_identity;      // already certain, whatever the members below say
    bool is_changed_in_place; // a field is assigned other than through a record's only name
    int sharing_uses;         // uses that could give a record a second owner
    // Assigning to a field while a record is borrowed: the borrower's copy would miss the change.
    Interference field_writes;
    // Assigning a whole record after a statement has chosen one of its fields as a target, and
    // before the store: the store would go to the new record in place of the old one.
    Interference record_writes;
} TypeUses;

typedef struct {
    bool has_field_assigned;
    bool is_returned;
    bool borrows;     // it is assigned the record in a field or an element
    int sharing_uses; // uses that could give its record a second name
    int search;       // of a procedure: the latest search of the call graph that reached it
} SymbolUses;

struct Sharing {
    Arena *arena;
    TypeUses *types;     // by number
    SymbolUses *symbols; // by number
    const Scope *scope;
    Symbols reached; // procedures that the latest search has reached
    int search_count;
};

static bool is_record(const Expression *expression) {
    return expression != NULL && expression->type != NULL &&
           expression->type->kind == TYPE_HEAP_RECORD;
}

// Whether the expression reads a record from a variable, a field or an element. Any other record is
// new, or is the result of a call.
static bool is_lvalue(const Expression *expression) {
    return is_record(expression) && expression->kind != EXPRESSION_NEW_RECORD &&
           expression->kind != EXPRESSION_CALL;
}

static TypeUses *type_uses(const Sharing *sharing, const Expression *record) {
    return &sharing->types[record->type->number];
}

static SymbolUses *name_uses(const Sharing *sharing, const Expression *name) {
    return &sharing->symbols[name->name.symbol->number];
}

static bool is_own_variable(const Sharing *sharing, const Expression *expression) {
    return expression->kind == EXPRESSION_NAME && expression->name.symbol->scope == sharing->scope;
}

// Each mention of a record first counts as a possible second owner and second name. The parent node
// subtracts those again if it only reads a field or compares, as in `r.x`. If the parent only
// borrows the record, as a call does, it subtracts the owner and leaves the name.
static void count_use(const Sharing *sharing, const Expression *use, int owners, int names) {
    if (!is_lvalue(use))
        return;
    type_uses(sharing, use)->sharing_uses += owners;
    if (use->kind == EXPRESSION_NAME)
        name_uses(sharing, use)->sharing_uses += names;
}

static void list_procedure(const Sharing *sharing, Symbols *list, Symbol *procedure) {
    if (list->count == 0 || LAST(*list) != procedure)
        APPEND(sharing->arena, *list, procedure);
}

static void list_current(const Sharing *sharing, Symbols *list) {
    list_procedure(sharing, list, sharing->scope->procedure->symbol);
}

typedef struct {
    const Sharing *sharing;
    Interference *interference;
} CallScan;

static void add_active_callee(void *context, const Expression *expression) {
    const CallScan *scan = context;
    if (expression->kind == EXPRESSION_CALL)
        list_procedure(scan->sharing, &scan->interference->active, expression->call.symbol);
}

// Adds every procedure that the expression calls to those during which the write is forbidden.
static void add_active_calls(const Sharing *sharing, Interference *interference,
                             const Expression *expression) {
    if (expression->has_call)
        visit_expression(
            &(TreeVisitor){NULL, add_active_callee, &(CallScan){sharing, interference}},
            expression);
}

static void note_comparison(const Sharing *sharing, const Expression *comparison) {
    const Expression *left = comparison->operation.left, *right = comparison->operation.right;
    if (is_record(left) && is_record(right))
        type_uses(sharing, left)->shows_identity = true;
    count_use(sharing, left, -1, -1);
    count_use(sharing, right, -1, -1);
}

static void note_call(const Sharing *sharing, const Expression *call) {
    for (int i = 0; i < call->call.arguments.count; i++) {
        const Expression *argument = call->call.arguments.items[i];
        count_use(sharing, argument, -1, 0);
        if (is_lvalue(argument))
            add_active_calls(sharing, &type_uses(sharing, argument)->field_writes, call);
    }
}

static void note_expression(void *context, const Expression *expression) {
    const Sharing *sharing = context;
    count_use(sharing, expression, 1, 1);
    if (expression->kind == EXPRESSION_FIELD)
        count_use(sharing, expression->selection.base, -1, -1);
    if (expression->kind == EXPRESSION_BINARY)
        note_comparison(sharing, expression);
    if (expression->kind == EXPRESSION_CALL)
        note_call(sharing, expression);
    if (expression->kind != EXPRESSION_NEW_ARRAY)
        return;
    // `n OF r` stores the same record in n elements.
    for (int i = 0; i < expression->constructor.items.count; i++) {
        const Item *item = expression->constructor.items.items[i];
        if (item->count != NULL && is_record(item->value))
            type_uses(sharing, item->value)->sharing_uses++;
    }
}

// Notes an assignment to a field. In `a.b.c := 1`, unboxing may put b inside a, so both records
// count as changed. `later` is what the statement evaluates, if anything, between choosing the
// target and storing to it.
static void note_change(const Sharing *sharing, const Expression *target, Expressions later) {
    for (; target->kind == EXPRESSION_FIELD && is_record(target->selection.base);
         target = target->selection.base) {
        const Expression *record = target->selection.base;
        TypeUses *uses = type_uses(sharing, record);
        if (record->kind == EXPRESSION_NAME)
            name_uses(sharing, record)->has_field_assigned = true;
        else
            uses->is_changed_in_place = true;
        if (!is_own_variable(sharing, record))
            list_current(sharing, &uses->field_writes.writers);
        else if (!record->name.symbol->is_captured)
            continue;
        for (int i = 0; i < later.count; i++)
            add_active_calls(sharing, &uses->record_writes, later.items[i]);
    }
}

// A local variable that is assigned the record in a field or an element borrows that record for as
// long as its procedure runs.
static void note_borrowing(const Sharing *sharing, const Symbol *variable,
                           const Expression *value) {
    if (!is_lvalue(value) || value->kind == EXPRESSION_NAME || variable->scope != sharing->scope)
        return;
    sharing->symbols[variable->number].borrows = true;
    count_use(sharing, value, -1, 0);
    list_current(sharing, &type_uses(sharing, value)->field_writes.active);
}

static void note_assignment(const Sharing *sharing, const Expression *target, Expression *value) {
    note_change(sharing, target, (Expressions){&value, 1, 1});
    if (!is_record(target))
        return;
    count_use(sharing, target, -1, value->kind == EXPRESSION_NEW_RECORD ? -1 : 0);
    if (target->kind == EXPRESSION_NAME)
        note_borrowing(sharing, target->name.symbol, value);
    if (!is_own_variable(sharing, target))
        list_current(sharing, &type_uses(sharing, target)->record_writes.writers);
}

static void note_statement(void *context, const Statement *statement) {
    const Sharing *sharing = context;
    if (statement->kind == STATEMENT_ASSIGN)
        note_assignment(sharing, statement->assignment.target, statement->assignment.value);
    for (int i = 0; statement->kind == STATEMENT_READ && i < statement->transfer.items.count; i++)
        note_change(sharing, statement->transfer.items.items[i], statement->transfer.items);
    if (statement->kind == STATEMENT_RETURN && is_record(statement->value) &&
        is_own_variable(sharing, statement->value)) {
        name_uses(sharing, statement->value)->is_returned = true;
        count_use(sharing, statement->value, -1, -1);
    }
}

static void note_declaration(const TreeVisitor *visitor, const Symbol *variable) {
    const Sharing *sharing = visitor->context;
    const Declaration *declaration = variable->declaration;
    if (variable->is_parameter || declaration == NULL || variable != declaration->symbols)
        return;
    visit_expression(visitor, declaration->value);
    if (declaration->names.count > 1 && is_record(declaration->value))
        type_uses(sharing, declaration->value)->sharing_uses++;
    note_borrowing(sharing, variable, declaration->value);
}

// Whether the variable only ever holds NIL or new records, and never gives them a second name.
static bool is_only_name(const Symbol *variable, const SymbolUses *uses) {
    if (variable->is_captured || uses->sharing_uses > 0)
        return false;
    const Expression *value = variable->declaration->value;
    return value->kind == EXPRESSION_NEW_RECORD ? variable->declaration->names.count == 1
                                                : value->type->kind == TYPE_NIL;
}

static void classify_variable(const Sharing *sharing, const Symbol *variable) {
    const SymbolUses *uses = &sharing->symbols[variable->number];
    TypeUses *type = &sharing->types[variable->type->number];
    bool is_borrower = variable->is_parameter || uses->borrows;
    type->sharing_uses += is_borrower && uses->is_returned;
    if (uses->has_field_assigned && is_borrower)
        type->shows_identity = true;
    else if (uses->has_field_assigned && !is_only_name(variable, uses))
        type->is_changed_in_place = true;
}

Sharing *analyse_sharing(Arena *arena, const CheckedProgram *checked) {
    Sharing *sharing = NEW(arena, Sharing);
    *sharing = (Sharing){arena, NEW_ARRAY(arena, TypeUses, checked->types.count),
                         .symbols = NEW_ARRAY(arena, SymbolUses, checked->symbol_count)};
    TreeVisitor visitor = {note_statement, note_expression, sharing};
    // Inner scopes come first, so that all uses of a variable are seen before it is classified.
    for (int i = checked->scopes.count - 1; i >= 0; i--) {
        sharing->scope = checked->scopes.items[i];
        Symbols symbols = sharing->scope->symbols;
        visit_statements(&visitor, sharing->scope->procedure->body->statements);
        for (int j = symbols.count - 1; j >= 0; j--) {
            if (symbols.items[j]->kind == SYMBOL_VARIABLE) {
                note_declaration(&visitor, symbols.items[j]);
                classify_variable(sharing, symbols.items[j]);
            }
        }
    }
    return sharing;
}

static void reach_all(Sharing *sharing, Symbols procedures) {
    for (int i = 0; i < procedures.count; i++) {
        SymbolUses *uses = &sharing->symbols[procedures.items[i]->number];
        if (uses->search != sharing->search_count)
            APPEND(sharing->arena, sharing->reached, procedures.items[i]);
        uses->search = sharing->search_count;
    }
}

// Searches the call graph backwards from the writers, for one of the active procedures.
static bool interferes(Sharing *sharing, const Interference *interference) {
    if (interference->active.count == 0)
        return false;
    sharing->search_count++;
    sharing->reached.count = 0;
    reach_all(sharing, interference->writers);
    for (int i = 0; i < sharing->reached.count; i++)
        reach_all(sharing, sharing->reached.items[i]->callers);
    for (int i = 0; i < interference->active.count; i++)
        if (sharing->symbols[interference->active.items[i]->number].search == sharing->search_count)
            return true;
    return false;
}

bool shows_identity(Sharing *sharing, const Type *type) {
    TypeUses *uses = &sharing->types[type->number];
    if (uses->shows_identity || !uses->is_changed_in_place)
        return uses->shows_identity;
    return uses->sharing_uses > 0 || interferes(sharing, &uses->field_writes) ||
           interferes(sharing, &uses->record_writes);
}

bool has_field_assigned(const Sharing *sharing, const Symbol *variable) {
    return sharing->symbols[variable->number].has_field_assigned;
}
