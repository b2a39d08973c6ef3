// What the checker's files share.
#ifndef CHECK_CHECKER_H
#define CHECK_CHECKER_H

#include "base/table.h"
#include "check/check.h"

typedef struct {
    Unit *unit;
    Arena *arena;
    const Rules *rules;
    const Vocabulary *words;
    CheckedProgram *program;
    const Type *invalid, *nothing, *integer, *real, *boolean, *character, *text;

    Scope *scope;
    // What each name means now, by Name number: twice over, as functions may have their own names.
    Symbol **meanings;
    int name_count;
    Statements loops;
    int loop_depth;

    Table fields;            // by record type and Name number
    Table shapes;            // the first array type of each shape, by element type and bounds
    Table reported;          // mistakes that are told once, however often they show
    Table ambiguous;         // symbols whose name is declared twice
    Table seen;              // labels by their switch, and fields by their constructor
    Table copied_variables;  // by value parameter: the first variable that is passed to it
    LIST(Type *) unfinished; // types that refer to others, which may not be resolved yet
    Expressions chain;
    Expressions constant_indices; // into heap arrays, whose lengths may turn out to be fixed
} Checker;

// scopes.c
Scope *open_scope(Checker *checker, Procedure *procedure);
// Makes the symbols of an existing scope visible.
void enter_scope(Checker *checker, Scope *scope);
void leave_scope(Checker *checker);
void declare(Checker *checker, Symbol *symbol, SymbolKind kind, Identifier name);
void declare_predefined(Checker *checker);
Symbol *look_up(const Checker *checker, const Name *name, SymbolKind wanted);
// Whether a syntax error may have swallowed a declaration, or the start of a scope.
bool may_have_lost_names(const Checker *checker);
// Marks the symbol used. Returns NULL after reporting a name that is not declared.
Symbol *resolve(Checker *checker, Identifier name, SymbolKind wanted);
const char *describe_symbol(const Symbol *symbol);
// Reports that `name` means the wrong kind of thing.
bool is_first_report(Checker *checker, const void *subject, int number);
Diagnostic *report_misuse(Checker *checker, Identifier name, const Symbol *symbol,
                          const char *wanted);
void note_declaration(Checker *checker, Diagnostic *error, const Symbol *symbol);

// loops.c, lost_changes.c, unset_strings.c: each needs a program that has no errors
void warn_of_loops(Checker *checker);
void warn_of_lost_changes(Checker *checker);
void warn_of_unset_strings(Checker *checker);

// indentation.c
void warn_of_indentation(Checker *checker, const Statement *statement, const Statement *next);

// conditions.c
// For an `and` or an `or` with a mere value on one side.
void advise_whole_comparisons(Checker *checker, Diagnostic *error, const Expression *connective);
void warn_of_spoken_condition(Checker *checker, const Expression *operation);

// selectors.c
// These two hold whether the contents are on the heap or not.
bool is_array(const Type *type);
bool is_record(const Type *type);
// Returns whether it found a part of `whole` to suggest. If `wanted` is NULL, any simple one will
// do.
bool suggest_part(Checker *checker, Diagnostic *error, const Expression *whole, const Type *wanted);
// For an index or a field that follows the wrong kind of thing.
void suggest_missing_selector(Checker *checker, Diagnostic *error, const Expression *selection);

// suggestions.c
bool is_worth_explaining(const Checker *checker, const Diagnostic *error);
void explain_undeclared(Checker *checker, Diagnostic *error, Identifier name, SymbolKind wanted);
void suggest_field(Checker *checker, Diagnostic *error, const Type *record, const Name *name);

// type_forms.c
Type *new_type(Checker *checker, TypeKind kind, Span span);
void make_basic_types(Checker *checker);
const Type *character_array_type(Checker *checker, int32_t length);
const Type *set_type(Checker *checker, const Type *element);
// `name` is given to the type if the syntax makes a new one.
const Type *resolve_type(Checker *checker, TypeSyntax *syntax, const Name *name);
void finish_types(Checker *checker);
// Returns NULL after reporting a field that the record lacks.
const Field *find_field(Checker *checker, const Type *record, Identifier name);

// order.c
// The constants of an enumeration depend on nothing, wherever in a type it stands.
void declare_enumerations(Checker *checker, TypeSyntax *syntax);
// Sorts a group so that each member follows those that it depends on. Reports cycles.
void order_group(Checker *checker, Declarations *members);

// declarations.c
void check_body(Checker *checker, Procedure *procedure);

// constants.c
// Checks an expression that must be constant. Its type is invalid if it is not.
Constant check_constant(Checker *checker, Expression *expression);
// Checks the labels of one arm. `owner` is what they must be unique in.
void check_labels(Checker *checker, Expressions labels, const Type *type, const void *owner);
void warn_if_outside(Checker *checker, const Expression *expression, const Type *range,
                     const char *what);
void warn_of_constant_indices(Checker *checker);

// conversions.c
// Whether the checked expression may be assigned to a variable of the type.
bool fits(Checker *checker, const Expression *expression, const Type *wanted);
bool type_fits(const Checker *checker, const Type *given, const Type *wanted);
// `role` completes "... must be INTEGER".
Diagnostic *report_mismatch(Checker *checker, const Expression *expression, const Type *wanted,
                            const char *role, ...) PRINTF_LIKE(4);
void note_lookalikes(Checker *checker, Diagnostic *error, const Type *first, const Type *second);
// Checks the expression, and that it fits.
void check_as(Checker *checker, Expression *expression, const Type *wanted, const char *role);
// The expression's text, shortened for a message.
const char *quote(Unit *unit, Span span);

// expressions.c
const Type *check_expression(Checker *checker, Expression *expression);
// Checks an expression that is to be changed. Its type is invalid if it cannot be.
const Type *check_target(Checker *checker, Expression *target);
// The same, for one that has been checked as a value.
bool require_variable(Checker *checker, Expression *target, bool by_reference);
// Whether the checked expression is a variable, or a part of one.
bool is_variable(const Expression *expression);

// operators.c, constructors.c, calls.c, builtins.c, file_builtins.c: each returns the type
const Type *check_unary(Checker *checker, Expression *expression);
const Type *check_binary(Checker *checker, Expression *expression);
const Type *check_new_record(Checker *checker, Expression *expression);
const Type *check_new_array(Checker *checker, Expression *expression);
const Type *check_set(Checker *checker, Expression *expression);
const Type *check_call(Checker *checker, Expression *call, bool is_statement);
const Type *check_builtin(Checker *checker, Expression *call, Builtin builtin);
const Type *check_file_builtin(Checker *checker, Expression *call, Builtin builtin);
// Returns false after reporting a call with too few or too many arguments. -1 is no upper limit.
bool check_argument_count(Checker *checker, const Expression *call, int least, int most);
// Returns `is_acceptable`, after reporting the argument if it is not.
bool require_argument(Checker *checker, const Expression *call, int index, bool is_acceptable,
                      const char *wanted);
// Whether the checked call is of a predefined routine that gives this argument a value.
bool is_changed_by_builtin(const Expression *call, int index);

// references.c
void note_binding(Checker *checker, Symbol *parameter, const Expression *argument);
void spread_hazards(Checker *checker);

// statements.c
void check_statements(Checker *checker, Statements statements);
void infer_result(Checker *checker, Symbol *function);

// flow.c
void check_flow(Checker *checker, Procedure *procedure);
void check_returns_through_calls(Checker *checker);
void warn_of_unused(Checker *checker);

#endif
