// Everything that tells one language from another. Later stages read these rules by name, and
// never ask which language they have.
#ifndef LANG_LANGUAGE_H
#define LANG_LANGUAGE_H

#include "syntax/grammar.h"

typedef enum { NEVER, WITH_COMPAT, WITH_WARNING, ALWAYS } Permission;

// A set of type kinds.
#define KIND(kind) (1U << (kind))
#define NUMBERS (KIND(TYPE_INTEGER) | KIND(TYPE_REAL))

typedef struct {
    Permission widens_integers;         // an integer may stand where a real is wanted
    Permission discards_results;        // a function may be called as a statement
    Permission declares_loop_variables; // a for loop declares its variable if need be
    Permission ends_without_result;     // and gives the zero value; otherwise a runtime error

    bool mixes_booleans;           // with numbers: true is -1, and all but 0 is true
    bool reserves_type_names;      // a type's name cannot be hidden
    bool separates_function_names; // from the names of variables
    bool calls_bare_names;         // a function's name in an expression is a call
    bool assigns_function_name;    // to set its result
    bool returns_freely;           // with or without a value, and from the main body too
    bool returns_from_function;    // even when it stands in a procedure inside one
    bool has_static_locals;
    bool shares_array_arguments;  // arrays are passed by reference
    bool matches_arrays_by_shape; // rather than by declaration
    bool has_character_arrays;    // 'x' is a character, and longer literals fill arrays of them

    unsigned equatable; // the kinds that = takes
    unsigned ordered;   // the kinds that < takes
    unsigned readable;
    unsigned writable;
} Rules;

// How messages, and written booleans, spell things.
typedef struct {
    const char *integer, *real, *boolean, *character, *string, *nil, *nothing;
    const char *truth, *falsehood;
    const char *exit, *give_result, *quotient;
    const char *declared_later; // advice for a procedure or type used before its declaration
    const char *outer_variable; // the same for a variable of an outer block
} Vocabulary;

typedef enum {
    BUILTIN_READ_INTEGER,
    BUILTIN_WRITE_INTEGER,
    BUILTIN_WRITE_STRING,
    BUILTIN_WRITE_ALL,

    BUILTIN_ABS,
    BUILTIN_SQR,
    BUILTIN_SIN,
    BUILTIN_COS,
    BUILTIN_ARCTAN,
    BUILTIN_EXP,
    BUILTIN_LN,
    BUILTIN_SQRT,
    BUILTIN_TRUNC,
    BUILTIN_ROUND,
    BUILTIN_ODD,
    BUILTIN_ORD,
    BUILTIN_CHR,
    BUILTIN_SUCC,
    BUILTIN_PRED,
    BUILTIN_NEW,
    BUILTIN_DISPOSE,
    BUILTIN_PACK,
    BUILTIN_UNPACK,

    BUILTIN_EOF, // from here on, they work on files
    BUILTIN_EOLN,
    BUILTIN_GET,
    BUILTIN_PUT,
    BUILTIN_RESET,
    BUILTIN_REWRITE,
    BUILTIN_PAGE,
    BUILTIN_READ,
    BUILTIN_READLN,
    BUILTIN_WRITE,
    BUILTIN_WRITELN,
} Builtin;

typedef enum {
    PREDEFINED_TYPE, // TYPE_FILE is a text file; TYPE_ARRAY is `value` characters
    PREDEFINED_CONSTANT,
    PREDEFINED_ROUTINE, // `value` is a Builtin
    PREDEFINED_INPUT,
    PREDEFINED_OUTPUT,
} PredefinedKind;

typedef struct {
    const char *name;
    PredefinedKind kind;
    TypeKind type;
    int32_t value;
    bool is_reserved; // it cannot be redeclared
    bool needs_compat;
} Predefined;

typedef struct {
    const char *name;       // for people
    const char *option;     // for --lang
    const char *extensions; // each followed by a space
    Grammar grammar;
    Rules rules;
    Vocabulary words;
    const Predefined *predefined; // ends with a zeroed element
    bool translates_to_pascal;
} Language;

// NULL past the last.
const Language *language_at(int index);
const Language *language_named(const char *option);
const Language *language_of_path(const char *path);
// The language whose parser gets furthest; NULL if none gets anywhere.
const Language *language_of_text(const Source *source);

bool is_permitted(Permission permission, const Settings *settings);

#endif
