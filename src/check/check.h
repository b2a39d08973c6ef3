// Takes a syntax tree. Applies every static rule, and marks the tree with types and symbols.
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "check/types.h"
#include "lang/language.h"

typedef LIST(Symbol *) Symbols;

typedef struct Scope {
    struct Scope *parent;
    Procedure *procedure; // NULL for the scope of the predefined names
    Symbols symbols;      // the parameters come first
    int parameter_count;
    int level; // 0 for the main body
} Scope;

typedef enum {
    SYMBOL_VARIABLE,
    SYMBOL_CONSTANT,
    SYMBOL_TYPE,
    SYMBOL_PROCEDURE,
    SYMBOL_BUILTIN,
} SymbolKind;

// What can happen to the variable behind a parameter that is passed by reference.
enum {
    MAY_BE_IN_CELL = 1,   // the parameter may stand for part of what a pointer points to
    MAY_BE_IN_BUFFER = 2, // or for part of a file's buffer variable
    MAY_DISPOSE = 4,      // of a procedure, counting those that it calls
};

struct Symbol {
    SymbolKind kind;
    int number; // counts up from 0, for passes that keep an array of facts about symbols
    Identifier name;
    const Type *type; // of a procedure: its result
    Scope *scope;
    Symbol *hidden; // the outer meaning of its name
    Declaration *declaration;
    const Predefined *predefined;
    Constant constant;
    bool is_used;
    bool is_assigned; // a variable, after its initialiser; or a function's result
    unsigned hazards;

    // Variables.
    bool is_parameter;
    bool by_reference;
    bool is_captured;         // a procedure other than its owner uses it
    bool is_changed_by_calls; // such a procedure assigns it
    bool is_passed_by_reference;
    Symbols receivers; // of a reference parameter: those that it is passed on to

    // Procedures.
    Scope *inner;
    Symbols callers;
    int call_count;        // how many calls of it the text has
    bool can_reach_end;    // of its body
    bool leaves_function;  // calling it may run a return from the function around it
    bool is_left_by_inner; // it is such a function
};

typedef struct {
    const Language *language;
    Procedure *main;
    LIST(Scope *) scopes; // each before those inside it
    LIST(Type *) types;   // each after those that it contains by value
    int symbol_count;
    const Type *basic[TYPE_NIL + 1]; // by kind
    const Type *any_pointer;
    const Type *word_set, *full_set; // of any ordinals below 64, and below 256
    bool uses_text_buffer;
    Symbol *input, *output; // NULL in a language without files
} CheckedProgram;

// Returns NULL after reporting errors.
CheckedProgram *check_program(Unit *unit, const Language *language, Procedure *main);

// For checked expressions: a literal, a constant's name, or one of those with a sign.
bool constant_value(const Expression *expression, Constant *constant);
// In the language's own words.
const char *describe_type(Unit *unit, const Type *type);
// The function that a return statement in `scope` leaves, or NULL.
Symbol *enclosing_function(const Scope *scope);
// The name, or the selection through a pointer or reference, that a place is part of.
const Expression *whole_place(const Expression *place);
// The `file^` that a place is part of, or NULL.
const Expression *enclosing_buffer(const Expression *place);
// Whether a reference parameter's variable may be disposed of while its procedure runs.
bool may_dangle(const Symbol *parameter);

#endif
