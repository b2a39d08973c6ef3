// Where a local variable is declared, and whether it needs a zero to start with.
#include "emit/c/writer.h"

typedef struct {
    Writer *writer;
    int unseen;
} FirstUses;

static void note_variable(FirstUses *uses, const Variable *variable, Start start,
                          const Step *step) {
    LocalUse *use = &uses->writer->locals[variable->number];
    if (variable->owner != uses->writer->function || variable->is_parameter ||
        variable->storage == STORAGE_RUNTIME || use->start != START_UNSEEN)
        return;
    // One that is never read is cast to void at the top, which counts as a read.
    *use = (LocalUse){variable->is_read ? start : START_ZEROED, step};
    uses->unseen--;
}

// The verifier sees to it that a temporary is set before it is read.
static void note_value(void *uses, const IrValue *value) {
    if (value->kind == VALUE_VARIABLE)
        note_variable(uses, value->variable,
                      value->variable->name == NULL ? START_UNSET : START_ZEROED, NULL);
}

static void note_step(void *uses, Step *step) {
    if (step->kind == STEP_ASSIGN)
        note_value(uses, step->place->kind == VALUE_ADDRESS ? step->place->operands[0]
                                                            : whole_of(step->place));
}

static void note_outer_step(FirstUses *uses, Step *step) {
    Visitor visitor = {note_step, note_value, uses};
    const Step *first = step->kind == STEP_LOOP ? step->loop->start : step;
    if (first != NULL && first->kind == STEP_ASSIGN && first->place->kind == VALUE_VARIABLE &&
        !first->place->variable->is_indirect) {
        const Variable *variable = first->place->variable;
        visit_value(&visitor, first->value);
        note_variable(uses, variable,
                      first == step && !is_local_array(variable) ? START_ASSIGNED : START_UNSET,
                      first);
    }
    if (uses->unseen > 0)
        visit_step(&visitor, step);
}

static const char *zero_of(const Variable *variable) {
    const Type *type = variable->type;
    if (is_local_array(variable))
        return "{{0}}";
    if (variable->is_indirect || holds_reference(variable) || type->kind == TYPE_NIL)
        return "NULL";
    bool is_word =
        type->kind == TYPE_POINTER || (type->kind == TYPE_SET && type->size <= sizeof(uint64_t));
    return type->kind == TYPE_BOOLEAN                       ? "false"
           : is_ordinal(type) || is_number(type) || is_word ? "0"
                                                            : "{0}";
}

void put_locals(Writer *writer, const Function *function) {
    FirstUses uses = {writer, 0};
    for (int i = 0; i < function->locals.count; i++)
        uses.unseen += function->locals.items[i]->is_used;
    for (int i = 0; i < function->body.count && uses.unseen > 0; i++)
        note_outer_step(&uses, function->body.items[i]);

    for (int i = 0; i < function->locals.count; i++) {
        const Variable *variable = function->locals.items[i];
        Start start = writer->locals[variable->number].start;
        if (variable->storage != STORAGE_LOCAL || start == START_UNSEEN || start == START_ASSIGNED)
            continue;
        start_line(writer);
        put_variable(writer, variable, writer->variable_names[variable->number]);
        put(writer, start == START_UNSET ? ";" : " = %s;", zero_of(variable));
        end_line(writer);
    }
}

static bool is_first_assignment(const Writer *writer, const Step *step) {
    return step->kind == STEP_ASSIGN && step->place->kind == VALUE_VARIABLE &&
           writer->locals[step->place->variable->number].first_step == step;
}

bool declares_variable(const Writer *writer, const Step *step) {
    return is_first_assignment(writer, step) && step->place->variable->storage == STORAGE_LOCAL &&
           writer->locals[step->place->variable->number].start == START_ASSIGNED;
}

static bool is_zero(const IrValue *value) {
    return (value->kind == VALUE_ORDINAL || value->kind == VALUE_REAL ||
            value->kind == VALUE_NIL) &&
           value->bits == 0;
}

// Only a declaration is sure to come before any procedure can reach the variable.
bool repeats_zero(const Writer *writer, const Step *step) {
    if (!is_first_assignment(writer, step))
        return false;
    const Variable *variable = step->place->variable;
    return variable->storage != STORAGE_LOCAL && variable->is_read && variable->name != NULL &&
           is_zero(step->value) && variable->span.start >= step->span.start &&
           variable->span.end <= step->span.end;
}
