// What the files that write Pascal share.
#ifndef EMIT_PASCAL_PRINTER_H
#define EMIT_PASCAL_PRINTER_H

#include "base/table.h"
#include "emit/pascal/pascal.h"

// Statements or declarations, without their semicolons. One may span several lines.
typedef LIST(const char *) Lines;

typedef struct Block {
    struct Block *parent;
    const Scope *scope;
    Table
        names; // by lower-case Name: the Symbol that has it here, or the printer if it is invented
    Table equivalents; // the first type of each kind that Pascal must see as one
    Lines constants, types, variables;
    LIST(const Type *) defined; // in the order of `types`
    LIST(const Type *) targets; // of pointers, waiting to be defined
    Lines opening, closing;     // statements around its own

    bool has_label;
} Block;

typedef struct {
    const char *name;
    const char *clearer; // the procedure that gives a variable its starting value, if needed
    Block *block;
    bool is_defined;
} TypeNames;

enum { LARGEST_ON_STACK = 32 * 1024 };

// Routines that the translation adds. Each may use those before it.
typedef enum {
    HELPER_FREE_PASCAL,
    HELPER_LINE_END,
    HELPER_RESET_TEXT,
    HELPER_BUFFER_OF,
    HELPER_VALUE_OF,
    HELPER_REMAINDER,
    HELPER_AS_REAL,
    HELPER_AS_INTEGER,
    HELPER_COUNT
} Helper;

typedef struct {
    Unit *unit;
    Arena *arena;
    const CheckedProgram *program;
    Block *block;
    Lines lines; // being added to

    const char **symbol_names; // by number, as is the next
    TypeNames *types;
    Table field_names;
    Table reserved;     // by lower-case Name
    Table source_names; // likewise
    Table last_suffix;
    Table
        buffer_parameters; // by Symbol: the two more that follow one, if it may be a text's buffer
    const char *helpers[HELPER_COUNT]; // named when first needed
    Lines bindings;                    // of the outermost files to their names on disk
    bool has_temporary_files;
    bool sees_line_ends; // the program can tell whether a text ends with one
    Expressions chain;
} Printer;

typedef enum { RELATION, SUM, TERM, FACTOR } Level;

// A Pascal expression.
typedef struct {
    const char *text;
    Level level;
    const Type *type;
    bool is_constant;
    bool is_fixed;    // a constant or a temporary: nothing can change it
    bool is_extended; // a compiler may hold this real with more precision than a variable
    bool can_fail;
    bool is_unsigned; // a compiler may hold this integer so, whatever its type says
} Phrasing;

#define spell(printer, ...) arena_format((printer)->arena, __VA_ARGS__)

// lines.c
void add_line(Printer *printer, Lines *lines, const char *line);
#define say(printer, ...) add_line(printer, &(printer)->lines, spell(printer, __VA_ARGS__))
Lines begin_lines(Printer *printer);
Lines end_lines(Printer *printer, Lines outer);
// Indents each line by one step, with semicolons between them.
const char *indented(Printer *printer, Lines lines);
// What follows `then`, `else` or `do`.
const char *governed(Printer *printer, Lines lines);

// names.c
void reserve_names(Printer *printer, bool adds_text_files);
void name_symbols(Printer *printer);
// `types` are the fields' types as written. In Pascal, a field would hide a name in them.
void name_fields(Printer *printer, const Type *record, Lines types);
const char *field_name(const Printer *printer, const Field *field);
const char *symbol_name(const Printer *printer, const Symbol *symbol);
// A name that means nothing else in `block` or anywhere inside it.
const char *invent_name(Printer *printer, Block *block, const char *wish);

// helpers.c
const char *helper(Printer *printer, Helper which);
// A statement that does nothing, except that Free Pascal runs `statements` in its place.
const char *for_free_pascal(Printer *printer, const char *statements);
// A statement that makes Free Pascal supply a missing last line end of a text just opened.
const char *watch_line_ends(Printer *printer, const char *file);
void add_helpers(Printer *printer, Lines *procedures);

// variables.c
// Declares a variable of the block at hand, and returns how to refer to it.
const char *declare_variable(Printer *printer, const char *name, const char *type, uint64_t size);
const char *declare_temporary(Printer *printer, const Type *type);
const char *declare_temporary_as(Printer *printer, const char *type, uint64_t size);
const char *parameter_section(Printer *printer, const Declaration *section);
// For a parameter that may be a text file's buffer: whether it is, and that file. Otherwise NULL.
const char *buffer_parameters(Printer *printer, const Symbol *parameter);
bool may_be_text_buffer(const Printer *printer, const Symbol *parameter);
bool is_text_buffer(const Expression *place);

// types.c
void define_constants_and_types(Printer *printer);
const char *pascal_type(Printer *printer, const Type *type);
// The same, but always a name, as a heading needs.
const char *heading_type(Printer *printer, const Type *type);
// A temporary that can stand for any string of this length.
const char *declare_string(Printer *printer, int32_t length);

// blocks.c
Declarations members_of(const Scope *scope);
Block *outermost_block(const Printer *printer);

// clearing.c
// Adds statements that give the variable its starting value.
void clear_variable(Printer *printer, const char *variable, const Type *type);
// Adds statements that remove a local file from the disk at the end of the block.
void discard_file(Printer *printer, const char *file);
void define_clearers(Printer *printer, Lines *procedures);

// expressions.c
// Puts the value in a temporary.
Phrasing hold(Printer *printer, Phrasing value);
// The same, unless nothing can change it.
Phrasing fix(Printer *printer, Phrasing value);
Phrasing as_real(Printer *printer, Phrasing value);
bool may_be_unsigned(Phrasing value);
// With the whole range of its host type.
Phrasing widened(Printer *printer, Phrasing value);
const char *at_level(Printer *printer, Phrasing value, Level least);
Phrasing phrase(Printer *printer, Expression *expression);
// With `is_fixed`, later changes to indices and pointers do not move it.
const char *phrase_place(Printer *printer, Expression *place, bool is_fixed);
// Hides a constant that may be outside the range, which a compiler would refuse even if unreached.
Phrasing unless_outside(Printer *printer, Expression *expression, const Type *range);
Phrasing phrase_as(Printer *printer, Expression *expression, const Type *type);

// constants.c
const char *ordinal_text(Printer *printer, const Type *type, int32_t ordinal);
const char *string_text(Printer *printer, const char *bytes, int length);
// Whether Pascal's const section can hold it.
bool is_declarable(Constant constant);
Phrasing phrase_constant(Printer *printer, const Expression *expression, Constant constant);
// The literal, padded to an array of `length` characters.
Phrasing padded(Printer *printer, const Name *literal, int32_t length);

// operators.c, calls.c, files.c
Phrasing phrase_unary(Printer *printer, Expression *expression);
Phrasing phrase_binary(Printer *printer, Expression *expression, Phrasing left);
Phrasing phrase_set(Printer *printer, const Expression *expression);
// A call of a predefined procedure may add its own statements, and then has no text.
Phrasing phrase_call(Printer *printer, const Expression *call);
// Free Pascal's record of a file of any kind.
const char *file_record(Printer *printer, const char *file);
Phrasing phrase_file_call(Printer *printer, const Expression *call, Builtin builtin);

// statements.c, loops.c
void say_loop(Printer *printer, const Statement *loop, Lines body);
void say_statements(Printer *printer, Statements statements, bool ends_block);
int label_of(const Block *block);

#endif
