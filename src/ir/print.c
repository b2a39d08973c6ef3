#include "ir/print.h"

static const char *const operators[] = {
    [OPERATOR_NEGATE] = "-",
    [OPERATOR_NOT] = "not ",
    [OPERATOR_ADD] = " + ",
    [OPERATOR_SUBTRACT] = " - ",
    [OPERATOR_MULTIPLY] = " * ",
    [OPERATOR_DIVIDE] = " / ",
    [OPERATOR_REMAINDER] = " % ",
    [OPERATOR_AND] = " and ",
    [OPERATOR_OR] = " or ",
    [OPERATOR_EQUAL] = " = ",
    [OPERATOR_NOT_EQUAL] = " <> ",
    [OPERATOR_LESS] = " < ",
    [OPERATOR_LESS_EQUAL] = " <= ",
    [OPERATOR_GREATER] = " > ",
    [OPERATOR_GREATER_EQUAL] = " >= ",
};

// The values that are written as a word, and then their operands or their type.
static const char *const words[] = {
    [VALUE_SIZE] = "size",     [VALUE_ITEM_SIZE] = "item_size", [VALUE_LAYOUT] = "layout",
    [VALUE_SHAPE] = "shape",   [VALUE_POOL] = "pool",           [VALUE_TARGET] = "target",
    [VALUE_BUFFER] = "buffer", [VALUE_LENGTH] = "length",       [VALUE_ADDRESS] = "address",
};

void list_variable(Listing *listing, const Variable *variable) {
    if (variable->name == NULL)
        text_format(&listing->out, "%%%d", variable->temporary);
    else
        text_add(&listing->out, variable->name);
}

static void list_application(Listing *listing, const char *name, IrValue *const *operands,
                             int count) {
    text_format(&listing->out, "%s(", name);
    for (int i = 0; i < count; i++) {
        text_add(&listing->out, i == 0 ? "" : ", ");
        list_value(listing, operands[i]);
    }
    text_add(&listing->out, ")");
}

static void list_operation(Listing *listing, const IrValue *value) {
    for (int i = 0; i < value->count; i++) {
        const IrValue *operand = value->operands[i];
        bool is_chained = i == 0 && value->count == 2 && operand->kind == VALUE_OPERATION &&
                          operand->code == value->code;
        text_add(&listing->out, i == value->count - 1 ? operators[value->code] : "");
        if (operand->kind == VALUE_OPERATION && !is_chained)
            list_application(listing, "", &value->operands[i], 1);
        else
            list_value(listing, operand);
    }
}

static void list_sequence(Listing *listing, const IrValue *sequence) {
    text_add(&listing->out, "{");
    for (int i = 0; i < sequence->steps->count; i++) {
        list_simple_step(listing, sequence->steps->items[i]);
        text_add(&listing->out, "; ");
    }
    list_value(listing, sequence->operands[0]);
    text_add(&listing->out, "}");
}

static void list_set(Text *out, const uint64_t *set) {
    const char *separator = "";
    text_add(out, "[");
    for (int member = 0; member < WORD_BITS * SET_WORDS; member++) {
        if ((set[member / WORD_BITS] >> member % WORD_BITS & 1) != 0) {
            text_format(out, "%s%d", separator, member);
            separator = ", ";
        }
    }
    text_add(out, "]");
}

static void list_selection(Listing *listing, const IrValue *value) {
    list_value(listing, value->operands[0]);
    if (value->kind == VALUE_FIELD) {
        text_format(&listing->out, ".%s", value->field->name.name->text);
        return;
    }
    text_add(&listing->out, "[");
    list_value(listing, value->operands[1]);
    text_add(&listing->out, "]");
}

void list_value(Listing *listing, const IrValue *value) {
    Text *out = &listing->out;
    switch (value->kind) {
    case VALUE_ORDINAL:
        text_format(out,
                    value->type->kind != TYPE_BOOLEAN ? "%d"
                    : value->ordinal                  ? "true"
                                                      : "false",
                    (int)value->ordinal);
        break;
    case VALUE_REAL: text_add_real(out, value->real); break;
    case VALUE_NIL: text_add(out, "nil"); break;
    case VALUE_SET: list_set(out, value->set); break;
    case VALUE_STRING:
    case VALUE_TEXT: text_add_c_string(out, value->text); break;
    case VALUE_POSITION:
        text_format(out, "@%s", position_text(listing->unit, (Span){value->offset, 0}));
        break;
    case VALUE_SIZE:
    case VALUE_ITEM_SIZE:
    case VALUE_LAYOUT:
    case VALUE_SHAPE:
    case VALUE_POOL:
        text_format(out, "%s(%s)", words[value->kind], describe_type(listing->unit, value->type));
        break;
    case VALUE_TABLE:
        list_application(listing, "table", value->table->items, value->table->count);
        break;
    case VALUE_VARIABLE: list_variable(listing, value->variable); break;
    case VALUE_FIELD:
    case VALUE_ELEMENT: list_selection(listing, value); break;
    case VALUE_TARGET:
    case VALUE_BUFFER:
    case VALUE_LENGTH:
    case VALUE_ADDRESS: list_application(listing, words[value->kind], value->operands, 1); break;
    case VALUE_CONVERSION:
    case VALUE_OBJECT:
        list_application(listing, describe_type(listing->unit, value->type), value->operands,
                         value->count);
        break;
    case VALUE_OPERATION: list_operation(listing, value); break;
    case VALUE_ROUTINE:
        list_application(listing, routine_name(value->routine), value->operands, value->count);
        break;
    case VALUE_CALL:
        text_add(out, "call ");
        list_application(listing, value->callee->name, value->operands, value->count);
        break;
    case VALUE_SEQUENCE: list_sequence(listing, value); break;
    }
}

void list_simple_step(Listing *listing, const Step *step) {
    if (step->kind == STEP_ASSIGN) {
        list_value(listing, step->place);
        text_add(&listing->out, " := ");
    }
    list_value(listing, step->value);
}

// `value` may be NULL.
static void list_line(Listing *listing, int level, const char *start, const IrValue *value) {
    text_repeat(&listing->out, ' ', 2 * level);
    text_add(&listing->out, start);
    if (value != NULL) {
        text_add(&listing->out, " ");
        list_value(listing, value);
    }
    text_add(&listing->out, "\n");
}

static void list_arms(Listing *listing, const Step *step, int level) {
    if (step->kind == STEP_SWITCH)
        list_line(listing, level, "switch", step->value);
    for (int i = 0; i < step->arm_count; i++) {
        const Arm *arm = &step->arms[i];
        for (int j = 0; j < arm->labels.count; j++)
            list_line(listing, level, "case", arm->labels.items[j]);
        if (arm->labels.count == 0)
            list_line(listing, level,
                      arm->condition == NULL ? "else"
                      : i == 0               ? "if"
                                             : "elsif",
                      arm->condition);
        list_steps(listing, arm->body, level + 1);
    }
}

static void list_loop(Listing *listing, const Step *step, int level) {
    Loop *loop = step->loop;
    bool tests_first = !loop->tests_last && step->value != NULL;
    list_steps(listing, (Steps){&loop->start, loop->start != NULL, 1}, level);
    if (loop->is_unchecked_version || loop->is_checked_version)
        list_line(listing, level,
                  loop->is_unchecked_version ? "; the fast copy" : "; the checked original", NULL);
    list_line(listing, level, tests_first ? "while" : "loop", tests_first ? step->value : NULL);
    list_steps(listing, loop->body, level + 1);
    list_steps(listing, (Steps){&loop->advance, loop->advance != NULL, 1}, level + 1);
    if (loop->tests_last)
        list_line(listing, level, "again if", step->value);
}

void list_steps(Listing *listing, Steps steps, int level) {
    for (int i = 0; i < steps.count; i++) {
        const Step *step = steps.items[i];
        switch (step->kind) {
        case STEP_ASSIGN:
        case STEP_EVALUATE:
            text_repeat(&listing->out, ' ', 2 * level);
            list_simple_step(listing, step);
            text_add(&listing->out, "\n");
            break;
        case STEP_KILL: list_line(listing, level, "release", step->place); break;
        case STEP_IF:
        case STEP_SWITCH: list_arms(listing, step, level); break;
        case STEP_LOOP: list_loop(listing, step, level); break;
        case STEP_BREAK: list_line(listing, level, "break", NULL); break;
        case STEP_RETURN: list_line(listing, level, "return", step->value); break;
        }
    }
}
