// Values as C expressions, with the parentheses that C, or a careful reader, needs.
#include "emit/c/writer.h"

#include <math.h>

typedef enum { COMMA, OR, AND, COMPARISON, SUM, PRODUCT, PREFIX, POSTFIX } Precedence;

static const struct {
    const char *spelling;
    Precedence precedence;
} operators[] = {
    [OPERATOR_NEGATE] = {"-", PREFIX},
    [OPERATOR_NOT] = {"!", PREFIX},
    [OPERATOR_ADD] = {" + ", SUM},
    [OPERATOR_SUBTRACT] = {" - ", SUM},
    [OPERATOR_MULTIPLY] = {" * ", PRODUCT},
    [OPERATOR_DIVIDE] = {" / ", PRODUCT},
    [OPERATOR_REMAINDER] = {" % ", PRODUCT},
    [OPERATOR_AND] = {" && ", AND},
    [OPERATOR_OR] = {" || ", OR},
    [OPERATOR_EQUAL] = {" == ", COMPARISON},
    [OPERATOR_NOT_EQUAL] = {" != ", COMPARISON},
    [OPERATOR_LESS] = {" < ", COMPARISON},
    [OPERATOR_LESS_EQUAL] = {" <= ", COMPARISON},
    [OPERATOR_GREATER] = {" > ", COMPARISON},
    [OPERATOR_GREATER_EQUAL] = {" >= ", COMPARISON},
};

// Some C compilers work out floats as doubles unless each result is cast.
static bool needs_rounding(const IrValue *value) {
    return value->kind == VALUE_OPERATION && value->type->is_single && value->count == 2;
}

static bool is_indirect(const IrValue *value) {
    return value->kind == VALUE_VARIABLE && value->variable->is_indirect;
}

static Precedence precedence_of(const IrValue *value) {
    if (value->kind == VALUE_OPERATION)
        return needs_rounding(value) ? PREFIX : operators[value->code].precedence;
    if (value->kind == VALUE_SEQUENCE)
        return COMMA;
    bool is_negative = (value->kind == VALUE_ORDINAL && value->ordinal < 0) ||
                       (value->kind == VALUE_REAL && signbit(value->real));
    return is_negative || is_indirect(value) || value->kind == VALUE_CONVERSION ||
                   value->kind == VALUE_ADDRESS
               ? PREFIX
               : POSTFIX;
}

static void put_operand(Writer *writer, const IrValue *value, Precedence least) {
    if (precedence_of(value) < least)
        put(writer, "(%v)", value);
    else
        put_value(writer, value);
}

// Compilers warn of && inside ||, and of ! or a comparison inside a comparison.
static void put_side(Writer *writer, const IrValue *operand, Precedence parent, Precedence least) {
    bool is_operation = operand->kind == VALUE_OPERATION;
    bool invites_warning =
        (parent == OR && is_operation && operand->code == OPERATOR_AND) ||
        (parent == COMPARISON && is_operation && operand->type->kind == TYPE_BOOLEAN);
    put_operand(writer, operand, invites_warning ? POSTFIX : least);
}

static void put_operation(Writer *writer, const IrValue *value) {
    Precedence precedence = operators[value->code].precedence;
    if (value->count == 1) {
        put_word(writer, operators[value->code].spelling);
        put_operand(writer, value->operands[0],
                    value->operands[0]->kind == VALUE_CONVERSION ? PREFIX : POSTFIX);
        return;
    }
    if (put_test_for_nil(writer, value))
        return;
    if (needs_rounding(value))
        put(writer, "(float)(");
    put_side(writer, value->operands[0], precedence, precedence);
    put_word(writer, operators[value->code].spelling);
    put_side(writer, value->operands[1], precedence, (Precedence)(precedence + 1));
    if (needs_rounding(value))
        put(writer, ")");
}

void put_frame_address(Writer *writer, const Function *owner) {
    if (owner == writer->function) {
        put(writer, "&frame");
        return;
    }
    put(writer, "up");
    for (const Function *outer = writer->function->parent; outer != owner; outer = outer->parent)
        put(writer, "->up");
}

// The C variable, which for an indirect one is the pointer.
static void put_storage(Writer *writer, const Variable *variable) {
    if (variable->storage == STORAGE_FRAME && variable->owner == writer->function) {
        put(writer, "frame.");
    } else if (variable->storage == STORAGE_FRAME) {
        put_frame_address(writer, variable->owner);
        put(writer, "->");
    }
    if (variable->storage == STORAGE_RUNTIME)
        put_word(writer, variable->name);
    else
        put_name(writer, writer->variable_names[variable->number]);
}

static void put_use(Writer *writer, const Variable *variable) {
    if (variable->is_indirect)
        put(writer, "*");
    if (variable->holds_object)
        put_object_address(writer, variable);
    else
        put_storage(writer, variable);
}

// Up to and including the dot or the arrow.
static void put_selection(Writer *writer, const IrValue *base) {
    need_type(writer, base->type);
    if (is_object_variable(base)) {
        put_whole_object(writer, base);
        put(writer, ".");
        return;
    }
    if (is_indirect(base))
        put_storage(writer, base->variable);
    else
        put_operand(writer, base, POSTFIX);
    put(writer, is_indirect(base) || is_reference(base->type) ? "->" : ".");
}

static void put_element(Writer *writer, const IrValue *element) {
    const IrValue *array = element->operands[0], *index = element->operands[1];
    int64_t low = array->type->low;
    put_selection(writer, array);
    put(writer, "item[");
    if (low == 0) {
        put_value(writer, index);
    } else {
        // We tell gcc that 32-bit sums wrap, so only a wider one can become part of the address.
        put(writer, index->kind == VALUE_ORDINAL && value_count(array->type) <= INT32_MAX
                        ? ""
                        : "(int64_t)");
        put_operand(writer, index, PREFIX);
        put(writer, low < 0 ? " + " : " - ");
        text_add_integer(writer->out, low < 0 ? -low : low);
    }
    put(writer, "]");
}

static void put_arguments(Writer *writer, const IrValue *value, const char *separator) {
    for (int i = 0; i < value->count; i++, separator = ", ") {
        put_word(writer, separator);
        if (i == MOST_PLAIN_PARAMETERS)
            put(writer, "(struct more_%s){", writer->function_names[value->callee->number]);
        put_value(writer, value->operands[i]);
    }
    if (value->count > MOST_PLAIN_PARAMETERS)
        put(writer, "}");
}

static void put_routine(Writer *writer, const IrValue *value) {
    if (value->routine == ROUTINE_CHECK_NIL && put_test_for_nil(writer, value))
        return;
    put_word(writer, routine_name(value->routine));
    text_add_byte(writer->out, '(');
    if (value->routine == ROUTINE_BOX_RECORD) {
        put(writer, "%v, ", value->operands[0]);
        put_whole_object(writer, value->operands[1]);
    } else if (value->routine == ROUTINE_NEW_WITH_ROOTS) {
        put(writer, "%v, %v, ", value->operands[0], value->operands[1]);
        for (int i = FIRST_ROOT; i < value->count; i++)
            put(writer, "WITH_ROOT(%v, ", value->operands[i]);
        put(writer, "collect(%v)", value->operands[2]);
        text_repeat(writer->out, ')', value->count - FIRST_ROOT);
    } else {
        put_arguments(writer, value, "");
    }
    text_add_byte(writer->out, ')');
}

// An inlined function has been allowed for in the frame of its caller.
bool is_checked_call(const IrValue *value) {
    return value != NULL && value->kind == VALUE_CALL && value->callee->takes_stack &&
           !value->callee->is_inlined;
}

static void put_depth(Writer *writer, const IrValue *call) {
    bool checks = is_checked_call(call);
    if (!checks && !call->callee->takes_trace) {
        put(writer, "stack");
        return;
    }
    if (call->callee->takes_trace)
        put(writer, checks ? "DEEP_CALL(" : "CALL(");
    else
        put(writer, call == writer->first_call ? "CHECKED_STACK(stack, " : "CHECKED_LIMIT(stack, ");
    put_trail_site(writer, call->offset);
    put(writer, ")");
}

static void put_call(Writer *writer, const IrValue *call) {
    const Function *callee = call->callee;
    put(writer, "%s(", writer->function_names[callee->number]);
    if (callee->takes_static_link)
        put_frame_address(writer, callee->parent);
    put_arguments(writer, call, callee->takes_static_link ? ", " : "");
    if (callee->takes_stack || callee->takes_trace) {
        put(writer, callee->takes_static_link || call->count > 0 ? ", " : "");
        put_depth(writer, call);
    }
    put(writer, ")");
}

static void put_address(Writer *writer, const IrValue *place) {
    if (is_indirect(place))
        put_storage(writer, place->variable);
    else
        put(writer, "&%v", place);
}

static void put_sequence(Writer *writer, const IrValue *sequence) {
    for (int i = 0; i < sequence->steps->count; i++) {
        put_simple_step(writer, sequence->steps->items[i]);
        put(writer, ", ");
    }
    put_value(writer, sequence->operands[0]);
}

void put_value(Writer *writer, const IrValue *value) {
    const IrValue *first = value->count > 0 ? value->operands[0] : value;
    // A quotient of two integers is a real, though the program may have no real variable.
    writer->uses_reals |= value->type != NULL && value->type->kind == TYPE_REAL;
    if (is_selection(value) && is_large_type(first->type)) {
        put_large_part(writer, value);
        return;
    }
    switch (value->kind) {
    case VALUE_ORDINAL:
    case VALUE_REAL:
    case VALUE_NIL:
    case VALUE_SET:
    case VALUE_STRING:
    case VALUE_TEXT:
    case VALUE_POSITION:
    case VALUE_SIZE:
    case VALUE_ITEM_SIZE:
    case VALUE_LAYOUT:
    case VALUE_SHAPE:
    case VALUE_POOL:
    case VALUE_TABLE: put_constant(writer, value); break;
    case VALUE_VARIABLE: put_use(writer, value->variable); break;
    case VALUE_FIELD:
        put_selection(writer, first);
        put_field_name(writer, value->field);
        break;
    case VALUE_BUFFER:
    case VALUE_LENGTH:
        put_selection(writer, first);
        put(writer, value->kind == VALUE_LENGTH ? "length" : "buffer");
        break;
    case VALUE_ELEMENT: put_element(writer, value); break;
    case VALUE_TARGET: put(writer, "TARGET(%t, %v)", value->type, first); break;
    case VALUE_ADDRESS: put_address(writer, first); break;
    case VALUE_CONVERSION:
        put(writer, "(%t)", value->type);
        put_operand(writer, first, PREFIX);
        break;
    case VALUE_OPERATION: put_operation(writer, value); break;
    case VALUE_OBJECT: put_object(writer, value); break;
    case VALUE_ROUTINE: put_routine(writer, value); break;
    case VALUE_CALL: put_call(writer, value); break;
    case VALUE_SEQUENCE: put_sequence(writer, value); break;
    }
}
