// Source names keep their spelling behind the prefix v_, which no C keyword or library name has.
// Where C's scopes are flatter than the source's, a second x becomes v2_x.
#include "emit/c/writer.h"

#include <string.h>

enum { ORDINARY_NAMES, STRUCT_TAGS };

// Names that this makes alike are told apart as any others are.
static Name *plain_name(Writer *writer, const char *name) {
    if (strpbrk(name, "$#") == NULL)
        return unit_name(writer->unit, name);
    char *copy = arena_copy(&writer->unit->arena, name, strlen(name));
    for (char *at = copy; (at = strpbrk(at, "$#")) != NULL;)
        *at = '_';
    return unit_name(writer->unit, copy);
}

static const char *prefixed(Writer *writer, const Name *name, int number) {
    if (number > 1)
        return arena_format(&writer->unit->arena, "v%d_%s", number, name->text);
    char *text = arena_allocate(&writer->unit->arena, (size_t)name->length + sizeof "v_");
    text[0] = 'v';
    text[1] = '_';
    memcpy(text + 2, name->text, (size_t)name->length);
    return text;
}

static const char *fresh_name(Writer *writer, const Name *name, int space, int least) {
    int *count = table_get(&writer->name_counts, name, space);
    if (count == NULL) {
        count = NEW(&writer->unit->arena, int);
        table_put(&writer->unit->arena, &writer->name_counts, name, space, count);
    }
    *count = *count < least ? least : *count + 1;
    return prefixed(writer, name, *count);
}

const char *type_name(Writer *writer, const Type *type) {
    TypeUse *use = &writer->types[type->number];
    if (use->name == NULL && type->name != NULL && type->span.start >= 0)
        use->name = fresh_name(writer, plain_name(writer, type->name), STRUCT_TAGS, 1);
    if (use->name == NULL)
        use->name = arena_format(&writer->unit->arena, "type%d", type->number);
    return use->name;
}

typedef struct {
    Writer *writer;
    const Function *function;
    const Function **taken_in; // by Name number: the last function that has a use for plain v_name
    bool has_looked;
} Locals;

static void note_outer_name(Locals *locals, const char *c_name) {
    if (c_name != NULL && c_name[1] == '_')
        locals->taken_in[unit_name(locals->writer->unit, c_name + 2)->number] = locals->function;
}

static void note_outer_value(void *context, const IrValue *value) {
    Locals *locals = context;
    if (value->kind == VALUE_CALL)
        note_outer_name(locals, locals->writer->function_names[value->callee->number]);
    if (value->kind == VALUE_VARIABLE && value->variable->storage == STORAGE_GLOBAL)
        note_outer_name(locals, locals->writer->variable_names[value->variable->number]);
}

static void note_outer_target(void *context, Step *step) {
    if (step->kind == STEP_ASSIGN)
        note_outer_value(context, whole_of(step->place));
}

// What a temporary that is given this value is for.
static const char *purpose_of(const IrValue *value) {
    if (value->kind == VALUE_CALL)
        return "result";
    if (value->kind == VALUE_ROUTINE && is_input_or_output(value->routine))
        return "input";
    switch (value->type->kind) {
    case TYPE_BOOLEAN: return "condition";
    case TYPE_HEAP_ARRAY:
    case TYPE_ARRAY: return "array";
    case TYPE_HEAP_RECORD:
    case TYPE_RECORD: return "record";
    case TYPE_POINTER: return "pointer";
    default: return "operand";
    }
}

static void name_temporary(Writer *writer, const IrValue *value, const char *purpose) {
    if (value->kind == VALUE_VARIABLE && value->variable->name == NULL)
        writer->variable_names[value->variable->number] =
            arena_format(&writer->unit->arena, "%s%d", purpose, value->variable->temporary);
}

// A loop comes after the steps that set its limit and its step, so their names here prevail.
static void name_temporaries_in(void *writer, Step *step) {
    if (step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE &&
        ((Writer *)writer)->variable_names[step->place->variable->number] == NULL)
        name_temporary(writer, step->place, purpose_of(step->value));
    const Step *advance = step->kind == STEP_LOOP ? step->loop->advance : NULL;
    if (advance != NULL && advance->value->kind == VALUE_OPERATION && step->value->count == 2) {
        name_temporary(writer, advance->place, "counter");
        name_temporary(writer, advance->value->operands[1], "step");
        name_temporary(writer, step->value->operands[1], "limit");
    }
}

static const char *temporary_name(Writer *writer, int number) {
    Arena *arena = &writer->unit->arena;
    for (int i = writer->temporary_names.count; i <= number; i++)
        APPEND(arena, writer->temporary_names, arena_format(arena, "t%d", i));
    return writer->temporary_names.items[number];
}

// A local may hide a name of the file, unless its function needs that too.
static void name_local(Locals *locals, const Variable *variable) {
    Writer *writer = locals->writer;
    const char **c_name = &writer->variable_names[variable->number];
    if (variable->name == NULL) {
        if (*c_name == NULL)
            *c_name = temporary_name(writer, variable->temporary);
        return;
    }
    const Name *name = plain_name(writer, variable->name);
    if (!locals->has_looked && table_get(&writer->name_counts, name, ORDINARY_NAMES) != NULL) {
        visit_steps(&(Visitor){note_outer_target, note_outer_value, locals},
                    locals->function->body);
        locals->has_looked = true;
    }
    bool is_taken = locals->taken_in[name->number] == locals->function;
    *c_name = is_taken ? fresh_name(writer, name, ORDINARY_NAMES, 2) : prefixed(writer, name, 1);
    locals->taken_in[name->number] = locals->function;
}

static void intern_names(Writer *writer, Variables variables) {
    for (int i = 0; i < variables.count; i++)
        if (variables.items[i]->name != NULL)
            plain_name(writer, variables.items[i]->name);
}

void choose_names(Writer *writer) {
    Functions functions = writer->program->functions;
    Variables globals = functions.items[0]->locals;
    for (int i = 0; i < globals.count; i++)
        if (globals.items[i]->storage == STORAGE_GLOBAL && globals.items[i]->is_used)
            writer->variable_names[globals.items[i]->number] =
                fresh_name(writer, plain_name(writer, globals.items[i]->name), ORDINARY_NAMES, 1);
    for (int i = 0; i < functions.count; i++) {
        const Function *function = functions.items[i];
        writer->function_names[i] =
            i == 0 ? "program"
                   : fresh_name(writer, plain_name(writer, function->name), ORDINARY_NAMES, 1);
        intern_names(writer, function->locals);
        intern_names(writer, function->parameters);
    }

    const Function **taken_in =
        NEW_ARRAY(&writer->unit->arena, const Function *, writer->unit->names.count);
    for (int i = 0; i < functions.count; i++) {
        const Function *function = functions.items[i];
        Locals locals = {writer, function, taken_in, false};
        if (wants_plain_c(&writer->unit->settings))
            visit_steps(&(Visitor){name_temporaries_in, NULL, writer}, function->body);
        for (int j = 0; j < function->locals.count; j++)
            if (function->locals.items[j]->storage != STORAGE_GLOBAL &&
                function->locals.items[j]->is_used)
                name_local(&locals, function->locals.items[j]);
        for (int j = 0; j < function->parameters.count; j++)
            name_local(&locals, function->parameters.items[j]);
    }
}
