#include "emit/pascal/printer.h"

static const struct {
    const char *spelling;
    Level level;
} operators[] = {
    [OPERATOR_ADD] = {"+", SUM},          [OPERATOR_SUBTRACT] = {"-", SUM},
    [OPERATOR_MULTIPLY] = {"*", TERM},    [OPERATOR_DIVIDE] = {"/", TERM},
    [OPERATOR_QUOTIENT] = {"div", TERM},  [OPERATOR_AND] = {"and", TERM},
    [OPERATOR_OR] = {"or", SUM},          [OPERATOR_IN] = {"in", RELATION},
    [OPERATOR_EQUAL] = {"=", RELATION},   [OPERATOR_NOT_EQUAL] = {"<>", RELATION},
    [OPERATOR_LESS] = {"<", RELATION},    [OPERATOR_LESS_EQUAL] = {"<=", RELATION},
    [OPERATOR_GREATER] = {">", RELATION}, [OPERATOR_GREATER_EQUAL] = {">=", RELATION},
};

Phrasing phrase_unary(Printer *printer, Expression *expression) {
    Phrasing value = phrase(printer, expression->operation.right);
    Operator code = expression->operation.code;
    if (code == OPERATOR_PLUS)
        return value;
    value.text = code == OPERATOR_NOT ? spell(printer, "not %s", at_level(printer, value, FACTOR))
                                      : spell(printer, "-%s", at_level(printer, value, TERM));
    value.level = code == OPERATOR_NOT ? FACTOR : SUM;
    value.type = expression->type;
    value.is_unsigned |= value.is_constant;
    return value;
}

static Phrasing combine(Printer *printer, const Expression *expression, Phrasing left,
                        Phrasing right) {
    Operator code = expression->operation.code;
    Level level = code == OPERATOR_REMAINDER ? FACTOR : operators[code].level;
    Phrasing value = {NULL,
                      level,
                      expression->type,
                      left.is_constant && right.is_constant,
                      left.is_fixed && right.is_fixed,
                      .can_fail = left.can_fail || right.can_fail ||
                                  (code >= OPERATOR_DIVIDE && code <= OPERATOR_REMAINDER)};
    // Pascal's mod is never negative, and refuses a negative divisor.
    if (code == OPERATOR_REMAINDER)
        value.text =
            spell(printer, "%s(%s, %s)", helper(printer, HELPER_REMAINDER), left.text, right.text);
    else
        value.text =
            spell(printer, "%s %s %s", at_level(printer, left, level == RELATION ? SUM : level),
                  operators[code].spelling, at_level(printer, right, (Level)(level + 1)));
    value.is_constant &= code != OPERATOR_REMAINDER;
    value.is_unsigned = value.is_constant; // the compiler works it out, and picks a type to fit
    return value;
}

// Pascal may evaluate both sides, which matters only if the right one does something or can fail.
static Phrasing phrase_short_circuit(Printer *printer, const Expression *expression,
                                     Phrasing left) {
    Lines outer = begin_lines(printer);
    Phrasing right = phrase(printer, expression->operation.right);
    Lines steps = end_lines(printer, outer);
    if (steps.count == 0 && !right.can_fail && !expression->operation.right->has_call)
        return combine(printer, expression, expression->has_call ? fix(printer, left) : left,
                       right);
    Phrasing result = hold(printer, left);
    add_line(printer, &steps, spell(printer, "%s := %s", result.text, right.text));
    say(printer, "if %s%s then%s", expression->operation.code == OPERATOR_OR ? "not " : "",
        result.text, governed(printer, steps));
    return result;
}

static int32_t text_length(const Expression *operand) {
    Constant literal;
    return constant_value(operand, &literal) ? literal.string->length : operand->type->high;
}

// Pascal compares only strings of one length.
static int32_t common_length(const Expression *comparison) {
    int32_t left = text_length(comparison->operation.left);
    int32_t right = text_length(comparison->operation.right);
    return left > right ? left : right;
}

static Phrasing phrase_text(Printer *printer, const Expression *comparison, Expression *operand) {
    int32_t length = common_length(comparison);
    Constant literal;
    if (constant_value(operand, &literal))
        return padded(printer, literal.string, length > 0 ? length : 1);
    return phrase(printer, operand);
}

static Phrasing phrase_right(Printer *printer, const Expression *expression) {
    Operator code = expression->operation.code;
    Phrasing right = phrase(printer, expression->operation.right);
    Constant divisor;
    // A compiler refuses to divide by a constant 0, even where the program never would.
    bool may_be_zero = !constant_value(expression->operation.right, &divisor) ||
                       (divisor.ordinal == 0 && divisor.real == 0);
    if ((code == OPERATOR_QUOTIENT || code == OPERATOR_DIVIDE) && right.is_constant && may_be_zero)
        right = hold(printer, right);
    return right;
}

// Free Pascal works on two unsigned operands without a sign, and a later subtraction goes wrong.
static Phrasing keep_signed(Printer *printer, Phrasing left, Phrasing right) {
    if ((left.is_constant && right.is_constant) || !may_be_unsigned(left) ||
        !may_be_unsigned(right))
        return left;
    return widened(printer, left);
}

// Free Pascal compares only the start of long strings, so they yield to the characters that decide.
static void find_difference(Printer *printer, Phrasing *left, Phrasing *right, int32_t length) {
    const char *at = declare_temporary(printer, printer->program->basic[TYPE_INTEGER]);
    left->text = spell(printer, "%s[%s]", left->text, at);
    right->text = spell(printer, "%s[%s]", right->text, at);
    say(printer, "%s := 1", at);
    say(printer, "while (%s < %d) and (%s = %s) do\n  %s := %s + 1", at, (int)length, left->text,
        right->text, at, at);
}

Phrasing phrase_binary(Printer *printer, Expression *expression, Phrasing left) {
    Operator code = expression->operation.code;
    TypeKind kind = expression->operation.operand_type->kind;
    if (code == OPERATOR_AND || code == OPERATOR_OR)
        return phrase_short_circuit(printer, expression, left);
    bool is_text = kind == TYPE_ARRAY || kind == TYPE_STRING;
    Constant constant;
    if (is_text && constant_value(expression->operation.left, &constant))
        left = phrase_text(printer, expression, expression->operation.left);
    if (expression->has_call && !constant_value(expression->operation.right, &constant))
        left = fix(printer, left);
    Phrasing right = is_text ? phrase_text(printer, expression, expression->operation.right)
                             : phrase_right(printer, expression);
    if (is_text && common_length(expression) > UINT8_MAX)
        find_difference(printer, &left, &right, common_length(expression));
    if (kind == TYPE_REAL) {
        left = left.is_extended || right.type->kind != TYPE_REAL ? as_real(printer, left) : left;
        right = right.is_extended ? as_real(printer, right) : right;
    }
    if (code == OPERATOR_ADD || code == OPERATOR_MULTIPLY || code == OPERATOR_QUOTIENT)
        left = keep_signed(printer, left, right);
    return combine(printer, expression, left, right);
}

Phrasing phrase_set(Printer *printer, const Expression *expression) {
    Items items = expression->constructor.items;
    const Type *ordinals = printer->program->basic[TYPE_CHARACTER];
    Level level = FACTOR;
    bool has_variable = false;
    Text text = new_text(printer->arena);
    text_add(&text, "[");
    for (int i = 0; i < items.count; i++) {
        Expression *bounds[] = {items.items[i]->value, items.items[i]->last};
        Constant first, last;
        if (bounds[1] != NULL && constant_value(bounds[0], &first) &&
            constant_value(bounds[1], &last) && first.ordinal > last.ordinal)
            continue;
        // Free Pascal refuses a range after an integer that is not constant, so start a new set.
        bool starts_anew = bounds[1] != NULL && has_variable;
        text_add(&text, starts_anew ? "] + [" : text.length > 1 ? ", " : "");
        level = starts_anew ? SUM : level;
        for (int j = 0; j < 2 && bounds[j] != NULL; j++) {
            Phrasing bound = unless_outside(printer, bounds[j], ordinals);
            bound = expression->has_call ? fix(printer, bound) : bound;
            has_variable |= !bound.is_constant && bound.type->kind == TYPE_INTEGER;
            text_format(&text, j == 1 ? "..%s" : "%s", bound.text);
        }
    }
    text_add(&text, "]");
    return (Phrasing){text_finish(&text, printer->arena), level, expression->type,
                      .is_fixed = items.count == 0};
}
