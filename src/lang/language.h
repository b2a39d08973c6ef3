// Everything that tells one language from another. Later stages read these rules by name, and
// never ask which language they have.
#ifndef LANG_LANGUAGE_H
#define LANG_LANGUAGE_H

#include "lang/habits.h"
#include "repair/repair.h"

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
    const char *declared_later;   // advice for a procedure or type used before its declaration
    const char *group_advice;     // the same, where the two declarations could form one group
    const char *outer_variable;   // the same for a variable of an outer block
    const char *variable_advice;  // where a type's declaration looks like a variable's
    const char *result_advice;    // for an assignment to a function's name
    const char *line_advice;      // for a "\n" in a string
    const char *downward_advice;  // for a for loop from a larger number to a smaller
    const char *block_advice;     // for statements that only their indentation puts together
    const char *parameter_advice; // for a change to a value parameter that the caller was to see
} Vocabulary;

typedef enum {
    BUILTIN_PUSH, // these three are a stack machine's
    BUILTIN_POP,
    BUILTIN_READ_WORD,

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

// What differs between the machines that a listing may be written for.
typedef struct {
    int first_address;
    const char *read, *write, *add, *subtract, *multiply, *divide, *jump_if_zero, *jump;
    bool labels_ifs; // an instruction marks the end of each if
} StackMachine;

typedef struct Language Language;
typedef LIST(const Language *) Languages;

// A language with many versions has one of these. Only its members can translate a program.
typedef struct {
    // Whether the name, as a value of --lang or as an extension, asks for one of them.
    bool (*has_member)(const char *name);
    const Language *(*member_named)(Arena *arena, const char *name);
    // From the description that is the unit's source. Gives NULL after reporting its mistakes.
    const Language *(*read_member)(Unit *unit);
    void (*describe_member)(Text *out, const Language *member);
    // Those that `wish`, a name that has_member accepts, may mean. NULL may mean any.
    Languages (*members)(Arena *arena, const char *wish);
    // If just one is wanted, and only one fits the start of a long source, it is not tried on all.
    Languages (*members_accepting)(Unit *unit, int most);
    // Of those that `wish` may mean, the one that the unit's source fits best.
    const Language *(*choose_member)(Unit *unit, const char *wish);
} Family;

struct Language {
    const char *name;       // for people
    const char *option;     // for --lang
    const char *extensions; // each followed by a space
    FrontEnd front_end;
    Rules rules;
    Vocabulary words;
    const Predefined *predefined;     // ends with a zeroed element
    const RewriteRule *rewrite_rules; // likewise; NULL if it has none
    const char *comments[2][2];       // what opens and closes each kind of comment
    const char *opening;              // first words that give the language away, in any case
    bool translates_to_pascal;
    bool skips_unknown_text;     // so getting far in a text shows nothing
    const StackMachine *machine; // NULL if it has no listing
    const Family *family;
};

// NULL past the last.
const Language *language_at(int index);
const Language *language_named(const char *option);
const Language *language_of_path(const char *path);
// The one that accepts the unit's source, or else fits it best; NULL if none gets anywhere.
// `is_fragment` says that it need not even start like a program.
const Language *language_of_text(Unit *unit, bool is_fragment);
// The one language that has a family.
const Language *language_with_family(void);

bool is_permitted(Permission permission, const Settings *settings);

#endif
