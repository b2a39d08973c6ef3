// What the files that write C share.
#ifndef EMIT_C_WRITER_H
#define EMIT_C_WRITER_H

#include "analysis/effects.h"
#include "base/table.h"
#include "emit/c/c.h"

// C promises only 127 arguments. Those after this many travel together in a struct.
enum { MOST_PLAIN_PARAMETERS = 120, LINE_WIDTH = 100, RECENT_PHRASES = 2048 };

// What has been asked of a type, and so must be defined.
typedef struct {
    const char *name;
    bool is_needed;
    bool is_defined;
    bool is_held; // by a variable, in place of a reference
    bool has_layout;
    bool has_shape;
    bool has_pool;
} TypeUse;

// A place in the source that a runtime error may have to show.
typedef struct {
    int offset;
    const char *procedure;
} ErrorSite;

// How a local variable gets its first value in C.
typedef enum {
    START_UNSEEN,
    START_ZEROED,   // where the function opens
    START_UNSET,    // it is declared there, and a step is sure to set it in time
    START_ASSIGNED, // its first assignment declares it
} Start;

typedef struct {
    Start start;
    const Step *first_step; // if that assigns it, and is not inside another step
} LocalUse;

typedef struct {
    const Program *program;
    Unit *unit;
    Translation *translation;
    Text *out;
    Text data; // tables and strings, which precede the functions
    // The words of the formats so far, which are far quicker to search than what they wrote.
    Text vocabulary;
    Table phrases; // those formats, by address
    const char *recent_phrases[RECENT_PHRASES];

    const Function *function;
    const IrValue *first_call; // a checked call that another is sure to follow
    const Step *noted_loop;    // the loop that the trail says this function is in, or NULL
    int indentation;
    int offset;  // in the source, of what is being written
    Span quoted; // the source that the latest comment shows
    int line;    // and its number
    size_t line_start;
    int label_count;
    int data_count;
    bool uses_reals;

    LIST(ErrorSite) error_sites;

    const char **variable_names; // by number, as are the next three
    LocalUse *locals;
    const char **function_names;
    TypeUse *types;
    LIST(const Type *) needed;
    LIST(const char *) temporary_names;
    Table name_counts;
    Table strings;
} Writer;

// text.c
// Writes `format`, where %s is a string, %d an int, %v an IrValue, and %t a Type. In a function,
// the runtime may be named only by a format or a word, and those must be C literals.
void put(Writer *writer, const char *format, ...);
void put_word(Writer *writer, const char *word);
void put_name(Writer *writer, const char *name);
void start_line(Writer *writer);
#define put_line(writer, ...) (start_line(writer), put(writer, __VA_ARGS__), end_line(writer))
void end_line(Writer *writer);
void put_margin(Writer *writer);

static inline bool is_word_character(char character) {
    return (unsigned)((character | 0x20) - 'a') < 26 || (unsigned)(character - '0') < 10 ||
           character == '_';
}

// wrap.c
// In C text: the end of a literal, a comment or a single character.
const char *piece_end(const char *at);
// Breaks the whole lines from `start` on that are too wide.
void fit_lines(Text *text, size_t start);

// comments.c
// Shows the source at `writer->offset`, unless the latest comment does.
void quote_source(Writer *writer);

// line_table.c
// The string that stands for a place in the source at run time.
void put_site(Writer *writer, int offset, Span subject);
// The same for a call or a loop, as the trail holds it: with the position of `noted_loop`.
void put_trail_site(Writer *writer, int offset);
void put_line_table(Writer *writer);

// names.c
void choose_names(Writer *writer);
const char *type_name(Writer *writer, const Type *type);

// types.c
void put_type(Writer *writer, const Type *type);
// What a reference points to; any other type itself.
void put_object_type(Writer *writer, const Type *type);
void put_declaration(Writer *writer, const Type *type, bool is_indirect, const char *name);
// Its type, and then `name`.
void put_variable(Writer *writer, const Variable *variable, const char *name);
void put_type_definitions(Writer *writer);
void put_field_name(Writer *writer, const Field *field);
TypeUse *need_type(Writer *writer, const Type *type);

// large_types.c
bool is_large_type(const Type *type);
// The number of bytes in a variable of any type, or in the object that a reference points to.
void put_size(Writer *writer, const Type *type);
void put_large_offset(Writer *writer, const Type *record, const Field *field);
// A field, element or buffer.
void put_large_part(Writer *writer, const IrValue *part);
void put_large_assignment(Writer *writer, const Step *step);

// objects.c
void put_held_type(Writer *writer, const Type *type);
void put_held_array_types(Writer *writer, const Type *type);
bool is_local_array(const Variable *variable);
// A VALUE_OBJECT, or NIL in the same form.
void put_object(Writer *writer, const IrValue *object);
// Where the object itself is wanted: for a variable that holds one, or a result that is one.
void put_whole_object(Writer *writer, const IrValue *value);
// A reference to the object that the variable holds.
void put_object_address(Writer *writer, const Variable *variable);
// Takes a comparison or a nil check. Writes it, and returns true, if its record is unboxed.
bool put_test_for_nil(Writer *writer, const IrValue *test);

// type_descriptors.c
void put_type_descriptor(Writer *writer, const IrValue *value);
void put_layout_names(Writer *writer);
void put_layouts(Writer *writer);
void put_shapes(Writer *writer);

// constants.c, values.c
void put_constant(Writer *writer, const IrValue *value);
void put_value(Writer *writer, const IrValue *value);
bool is_checked_call(const IrValue *value);
// The frame struct of the function at hand, or of one around it.
void put_frame_address(Writer *writer, const Function *owner);

// steps.c
void put_steps(Writer *writer, Steps steps);
// An assignment or evaluation, as a C expression.
void put_simple_step(Writer *writer, const Step *step);

// unrolling.c
bool is_worth_unrolling(const Function *function, const Step *loop);

// functions.c
void put_frame_type(Writer *writer, const Function *function);
void put_overflow_arguments_type(Writer *writer, const Function *function);
void put_heading(Writer *writer, const Function *function);
void put_function(Writer *writer, const Function *function);
bool is_too_large_to_optimise(const Function *function);

// locals.c
// Declares the variables that cannot wait for their first assignment.
void put_locals(Writer *writer, const Function *function);
// Whether the step is the first assignment of such a variable as can.
bool declares_variable(const Writer *writer, const Step *step);
// Whether the step only gives a global, or a member of the frame, the zero that it starts with.
bool repeats_zero(const Writer *writer, const Step *step);

// startup.c
// The collector's tables, and `main`.
void put_startup(Writer *writer);

// runtime.c
typedef struct {
    Text front; // what the program cannot be read without: macros, types and prototypes
    Text back;
    bool needs_maths_library;
} Runtime;

// Picks what the `program` texts and `startup` mention, directly or not.
Runtime choose_runtime(const Arena *arena, const Text *const *program, int count,
                       const Text *startup);

#endif
