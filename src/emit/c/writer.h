// What the files that write C share.
#ifndef EMIT_C_WRITER_H
#define EMIT_C_WRITER_H

#include "base/table.h"
#include "emit/c/c.h"

// C promises only 127 arguments. Those after this many travel together in a struct.
enum { MOST_PLAIN_PARAMETERS = 120 };

// What has been asked of a type, and so must be defined.
typedef struct {
    const char *name;
    bool is_needed;
    bool has_layout;
    bool has_shape;
    bool has_pool;
} TypeUse;

typedef struct {
    const Program *program;
    Unit *unit;
    Translation *translation;
    Text *out;
    Text data; // tables and strings, which precede the functions

    const Function *function;
    int indentation;
    int offset; // in the source, of what is being written
    int label_count;
    int data_count;
    bool uses_reals;

    const char **variable_names; // by number, as are the next two
    const char **function_names;
    TypeUse *types;
    LIST(const Type *) needed;
    Table name_counts;
    Table strings;
} Writer;

// text.c
// Writes `format`, where %s is a string, %d an int, %v an IrValue, and %t a Type.
void put(Writer *writer, const char *format, ...);
void start_line(Writer *writer);
#define put_line(writer, ...)                                                                      \
    (start_line(writer), put(writer, __VA_ARGS__), text_add_byte((writer)->out, '\n'))
void put_position(Writer *writer, int offset);

// names.c
void choose_names(Writer *writer);
const char *type_name(Writer *writer, const Type *type);

// types.c
void put_type(Writer *writer, const Type *type);
// What a reference points to; any other type itself.
void put_object_type(Writer *writer, const Type *type);
void put_declaration(Writer *writer, const Type *type, bool is_indirect, const char *name);
void put_type_definitions(Writer *writer);
void put_field_name(Writer *writer, const Field *field);
TypeUse *need_type(Writer *writer, const Type *type);

// huge.c
bool is_huge(const Type *type);
// The number of bytes in a variable of any type, or in the object that a reference points to.
void put_size(Writer *writer, const Type *type);
void put_huge_offset(Writer *writer, const Type *record, const Field *field);
// A field, element or buffer.
void put_huge_part(Writer *writer, const IrValue *part);
void put_huge_assignment(Writer *writer, const Step *step);

// descriptions.c
void put_description(Writer *writer, const IrValue *value);
void put_layouts(Writer *writer);
void put_shapes(Writer *writer);

// constants.c, values.c
void put_constant(Writer *writer, const IrValue *value);
void put_value(Writer *writer, const IrValue *value);
// A long chain of && or || takes a line for each link.
void put_condition(Writer *writer, const IrValue *condition);

// steps.c
void put_steps(Writer *writer, Steps steps);
// An assignment or evaluation, as a C expression.
void put_simple_step(Writer *writer, const Step *step);

// functions.c
void put_frame_type(Writer *writer, const Function *function);
void put_bundle_type(Writer *writer, const Function *function);
void put_heading(Writer *writer, const Function *function);
void put_function(Writer *writer, const Function *function);
bool is_too_large_to_optimise(const Function *function);

// runtime.c
// Adds the parts of the runtime that the texts mention. Returns whether they need libm.
bool add_runtime(Text *out, const Text *const *texts, int count);

#endif
