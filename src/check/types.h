// The types of all the languages.
#ifndef CHECK_TYPES_H
#define CHECK_TYPES_H

#include "syntax/ast.h"

struct Field {
    Identifier name;
    const Type *type;
    int number; // its place among the record's fields
};

struct Type {
    TypeKind kind;
    int number;       // its place in the program's list of types
    const char *name; // as declared; NULL if it has none
    Span span;        // where it is written out; NO_SPAN if nowhere
    const TypeSyntax *syntax;
    // Types with one base are compatible and stored alike: a subrange and its host, or two
    // strings of one length. Most types are their own base.
    const Type *base;

    int32_t low, high;    // the values of an ordinal type, or the indices of an array
    const Type *index;    // of an array
    const Type *element;  // of an array, set, file or pointer; NULL in the type of the empty set
    LIST(Field *) fields; // variants' fields too: they do not overlap, which keeps them safe
    bool is_text;         // a file of lines
    bool is_single;       // a real of 32 bits

    uint64_t size; // at least what C needs
    int depth;
    bool holds_file;
    bool holds_pointer;
    bool starts_nonzero; // somewhere inside is a subrange without 0

    // Set by lowering: variables hold the record itself. See lower/unboxing.c.
    bool is_unboxed;
};

// The value of a constant: which member applies depends on its type.
typedef struct {
    const Type *type;
    int32_t ordinal; // also 0 for nil
    double real;
    Name *string; // also for a character that was written as a literal
} Constant;

bool is_ordinal(const Type *type);
bool is_number(const Type *type);
// An array of characters whose indices start at 1.
bool is_character_array(const Type *type);
// Whether its values point to objects that the collector manages.
bool is_reference(const Type *type);
// An array, record or file: its variables hold the contents themselves.
bool is_aggregate(const Type *type);
// Whether a variable of one type can stand for a variable of the other.
bool same_type(const Type *first, const Type *second);
bool covers(const Type *type, int64_t low, int64_t high);
int64_t value_count(const Type *type);

#endif
