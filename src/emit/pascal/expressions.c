// Pascal leaves the order of evaluation open. So where a call could tell the difference, operands
// go to temporaries, in order, by statements that come before the expression.
#include "emit/pascal/printer.h"

#include <string.h>

enum { LONGEST_EXPRESSION = 300 };

Phrasing hold(Printer *printer, Phrasing value) {
    const char *temporary = declare_temporary(printer, value.type);
    say(printer, "%s := %s", temporary, value.text);
    return (Phrasing){temporary, FACTOR, value.type, .is_fixed = true};
}

Phrasing fix(Printer *printer, Phrasing value) {
    return value.is_fixed ? value : hold(printer, value);
}

Phrasing as_real(Printer *printer, Phrasing value) {
    if (value.type->kind == TYPE_REAL && !value.is_extended)
        return value;
    const char *text = spell(printer, "%s(%s)", helper(printer, HELPER_AS_REAL), value.text);
    return (Phrasing){text, FACTOR, printer->program->basic[TYPE_REAL], .is_fixed = value.is_fixed,
                      .can_fail = value.can_fail};
}

bool may_be_unsigned(Phrasing value) {
    return value.type->kind == TYPE_INTEGER && (value.is_unsigned || value.type->low >= 0);
}

Phrasing widened(Printer *printer, Phrasing value) {
    if (value.type->kind != TYPE_INTEGER)
        return value.type == value.type->base ? value : hold(printer, value);
    if (value.type == value.type->base && !value.is_unsigned)
        return value;
    return (Phrasing){spell(printer, "%s(%s)", helper(printer, HELPER_AS_INTEGER), value.text),
                      FACTOR, value.type->base, .is_fixed = value.is_fixed,
                      .can_fail = value.can_fail};
}

const char *at_level(Printer *printer, Phrasing value, Level least) {
    return value.level < least ? spell(printer, "(%s)", value.text) : value.text;
}

static Phrasing phrase_selection(Printer *printer, const Expression *expression, Phrasing base,
                                 bool is_fixed) {
    Phrasing value = {NULL, FACTOR, expression->type,
                      .can_fail = base.can_fail || expression->kind != EXPRESSION_FIELD};
    if (expression->kind == EXPRESSION_FIELD) {
        value.text =
            spell(printer, "%s.%s", base.text, field_name(printer, expression->selection.target));
    } else if (expression->kind == EXPRESSION_DEREFERENCE) {
        value.text =
            spell(printer, "%s^",
                  (is_fixed && base.type->kind == TYPE_POINTER ? fix(printer, base) : base).text);
    } else {
        Phrasing index = unless_outside(printer, expression->selection.index, base.type->index);
        value.text =
            spell(printer, "%s[%s]", base.text, (is_fixed ? fix(printer, index) : index).text);
    }
    return value;
}

static Phrasing phrase_first(Printer *printer, Expression *expression) {
    Constant constant;
    if (constant_value(expression, &constant)) {
        Phrasing value = phrase_constant(printer, expression, constant);
        value.is_unsigned = constant.ordinal > INT8_MAX;
        return value;
    }
    if (expression->kind == EXPRESSION_UNARY)
        return phrase_unary(printer, expression);
    if (expression->kind == EXPRESSION_CALL)
        return phrase_call(printer, expression);
    if (expression->kind == EXPRESSION_SET)
        return phrase_set(printer, expression);
    return (Phrasing){symbol_name(printer, expression->name.symbol), FACTOR, expression->type,
                      .is_fixed = false};
}

// The value of a place, which in Free Pascal is not always what a text's buffer variable holds.
static Phrasing value_in(Printer *printer, const Expression *place, Phrasing value) {
    const char *more =
        place->kind == EXPRESSION_NAME ? buffer_parameters(printer, place->name.symbol) : NULL;
    if (is_text_buffer(place))
        value.text = spell(printer, "%s(%.*s)", helper(printer, HELPER_BUFFER_OF),
                           (int)strlen(value.text) - 1, value.text);
    else if (more != NULL)
        value.text =
            spell(printer, "%s(%s, %s)", helper(printer, HELPER_VALUE_OF), value.text, more);
    else
        return value;
    printer->sees_line_ends = value.can_fail = true;
    return value;
}

static Phrasing phrase_chain(Printer *printer, Expression *expression, bool is_fixed) {
    int bottom = printer->chain.count;
    push_chain(printer->arena, &printer->chain, expression);
    // The selections come first in a chain. A call in any of them may change what the others see.
    int last_selection = bottom;
    while (printer->chain.items[last_selection]->kind == EXPRESSION_BINARY)
        last_selection++;
    is_fixed |= printer->chain.items[last_selection]->has_call;

    Phrasing value = phrase_first(printer, printer->chain.items[--printer->chain.count]);
    while (printer->chain.count > bottom) {
        Expression *node = printer->chain.items[--printer->chain.count];
        bool is_binary = node->kind == EXPRESSION_BINARY;
        value = is_binary ? value_in(printer, node->operation.left, value) : value;
        if (strlen(value.text) > LONGEST_EXPRESSION &&
            (is_binary || value.type->kind == TYPE_POINTER))
            value = hold(printer, value);
        value = is_binary ? phrase_binary(printer, node, value)
                          : phrase_selection(printer, node, value, is_fixed);
    }
    return value;
}

Phrasing phrase(Printer *printer, Expression *expression) {
    return value_in(printer, expression, phrase_chain(printer, expression, false));
}

const char *phrase_place(Printer *printer, Expression *place, bool is_fixed) {
    return phrase_chain(printer, place, is_fixed).text;
}

Phrasing unless_outside(Printer *printer, Expression *expression, const Type *range) {
    Phrasing value = phrase(printer, expression);
    Constant constant;
    if (!value.is_constant || (constant_value(expression, &constant) &&
                               covers(range, constant.ordinal, constant.ordinal)))
        return value;
    return hold(printer, value);
}

Phrasing phrase_as(Printer *printer, Expression *expression, const Type *type) {
    Constant literal;
    if (is_ordinal(type) && type != type->base)
        return unless_outside(printer, expression, type);
    if (type->kind == TYPE_ARRAY && constant_value(expression, &literal) &&
        (literal.string->length < type->high || type->high == 1))
        return padded(printer, literal.string, type->high);
    return phrase(printer, expression);
}
