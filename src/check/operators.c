#include "check/checker.h"

// What an operand counts as in arithmetic.
static const Type *numeric_type(const Checker *checker, const Type *type) {
    return type->kind == TYPE_BOOLEAN && checker->rules->mixes_booleans ? checker->integer
                                                                        : type->base;
}

static const Type *report_operand(Checker *checker, const Expression *operation,
                                  const Expression *operand, const char *wanted) {
    Unit *unit = checker->unit;
    Diagnostic *error = report_error(
        unit, operand->span, "an operand of '%s' must be %s, but this is %s",
        quote(unit, operation->operation.span), wanted, describe_type(unit, operand->type));
    Operator code = operation->operation.code;
    bool is_connective = code >= OPERATOR_AND && code <= OPERATOR_OR_BOTH;
    const Type *part = is_connective || code == OPERATOR_NOT ? checker->boolean : checker->integer;
    if (code != OPERATOR_IN && !suggest_part(checker, error, operand, part) && is_connective)
        advise_whole_comparisons(checker, error, operation);
    return checker->invalid;
}

static const Type *report_pair(Checker *checker, const Expression *operation, const char *verb) {
    Unit *unit = checker->unit;
    const Type *left = operation->operation.left->type;
    const Type *right = operation->operation.right->type;
    Diagnostic *error = report_error(unit, operation->operation.span, "'%s' cannot %s %s and %s",
                                     quote(unit, operation->operation.span), verb,
                                     describe_type(unit, left), describe_type(unit, right));
    if (is_number(left) && is_number(right) && left->kind != right->kind &&
        checker->rules->widens_integers == WITH_COMPAT)
        add_hint(unit, error, "mixing %s and %s is not standard; --compat accepts it",
                 checker->integer->name, checker->real->name);
    else if (left->kind == TYPE_HEAP_ARRAY && right->kind == TYPE_NIL)
        add_hint(unit, error, "%s belongs only to record types", right->name);
    else if (!suggest_part(checker, error, operation->operation.left, right) &&
             !suggest_part(checker, error, operation->operation.right, left))
        note_lookalikes(checker, error, left, right);
    return checker->invalid;
}

const Type *check_unary(Checker *checker, Expression *expression) {
    Expression *operand = expression->operation.right;
    Operator code = expression->operation.code;
    if (code == OPERATOR_NEGATE && operand->kind == EXPRESSION_INTEGER &&
        !operand->is_parenthesized)
        operand->type = checker->integer; // even if it is 2147483648
    else if (check_expression(checker, operand)->kind == TYPE_INVALID)
        return checker->invalid;
    expression->has_call = operand->has_call;

    const Type *type =
        code == OPERATOR_NOT ? checker->boolean : numeric_type(checker, operand->type);
    if (code == OPERATOR_NOT && !type_fits(checker, operand->type, type))
        return report_operand(checker, expression, operand, type->name);
    if (code != OPERATOR_NOT && !is_number(type))
        return report_operand(checker, expression, operand, "a number");
    return expression->operation.operand_type = type;
}

// Both operands must fit one type, which is also the result's.
static const Type *check_uniform(Checker *checker, Expression *expression, const Type *type) {
    const Expression *operands[] = {expression->operation.left, expression->operation.right};
    for (int i = 0; i < 2; i++)
        if (!type_fits(checker, operands[i]->type, type))
            return report_operand(checker, expression, operands[i], type->name);
    return expression->operation.operand_type = type;
}

// The type that both operands can be converted to, or NULL.
static const Type *common_type(Checker *checker, const Expression *left, const Expression *right) {
    const Type *first = numeric_type(checker, left->type);
    const Type *second = numeric_type(checker, right->type);
    Constant literals[2];
    if (first->kind == TYPE_SET && second->kind == TYPE_SET && type_fits(checker, first, second))
        return first->element == NULL ? second : set_type(checker, first->element->base);
    if (is_character_array(first) || is_character_array(second))
        return is_character_array(first) && fits(checker, right, first)    ? first
               : is_character_array(second) && fits(checker, left, second) ? second
                                                                           : NULL;
    if (first != second && checker->rules->has_character_arrays &&
        constant_value(left, &literals[0]) && constant_value(right, &literals[1]) &&
        literals[0].string != NULL && literals[1].string != NULL)
        return checker->program->basic[TYPE_STRING];
    return type_fits(checker, second, first)   ? first
           : type_fits(checker, first, second) ? second
                                               : NULL;
}

static void warn_of_zero_divisor(Checker *checker, const Expression *expression) {
    Operator code = expression->operation.code;
    Constant divisor;
    if (code >= OPERATOR_DIVIDE && code <= OPERATOR_REMAINDER &&
        constant_value(expression->operation.right, &divisor) && is_number(divisor.type) &&
        divisor.ordinal == 0 && divisor.real == 0)
        report_warning(checker->unit, expression->operation.right->span,
                       "this divisor is zero, which stops the program");
}

static const Type *check_arithmetic(Checker *checker, Expression *expression) {
    const Expression *left = expression->operation.left;
    const Expression *right = expression->operation.right;
    bool on_sets = left->type->kind == TYPE_SET && expression->operation.code <= OPERATOR_MULTIPLY;
    if (!on_sets && !is_number(numeric_type(checker, left->type)))
        return report_operand(checker, expression, left, "a number");
    if (!on_sets && !is_number(numeric_type(checker, right->type)))
        return report_operand(checker, expression, right, "a number");
    const Type *type = common_type(checker, left, right);
    if (type == NULL)
        return report_pair(checker, expression, "combine");
    return expression->operation.operand_type =
               expression->operation.code == OPERATOR_DIVIDE ? checker->real : type;
}

static const Type *check_comparison(Checker *checker, Expression *expression) {
    Operator code = expression->operation.code;
    const Type *type =
        common_type(checker, expression->operation.left, expression->operation.right);
    bool is_equality = code == OPERATOR_EQUAL || code == OPERATOR_NOT_EQUAL;
    unsigned allowed = is_equality ? checker->rules->equatable : checker->rules->ordered;
    if (code == OPERATOR_LESS || code == OPERATOR_GREATER)
        allowed &= ~KIND(TYPE_SET);
    bool is_text = type != NULL && is_character_array(type);
    if (type == NULL || (!is_text && (allowed & KIND(type->kind)) == 0))
        return report_pair(checker, expression, "compare");
    expression->operation.operand_type = type;
    return checker->boolean;
}

static const Type *check_membership(Checker *checker, Expression *expression) {
    const Type *member = expression->operation.left->type;
    const Type *set = expression->operation.right->type;
    if (set->kind != TYPE_SET)
        return report_operand(checker, expression, expression->operation.right, "a set");
    if (!is_ordinal(member) || (set->element != NULL && set->element->base != member->base))
        return report_pair(checker, expression, "relate");
    expression->operation.operand_type = set;
    return checker->boolean;
}

const Type *check_binary(Checker *checker, Expression *expression) {
    Expression *right = expression->operation.right;
    check_expression(checker, right);
    expression->has_call |= right->has_call;
    if (expression->operation.left->type->kind == TYPE_INVALID || right->type->kind == TYPE_INVALID)
        return checker->invalid;
    warn_of_zero_divisor(checker, expression);
    if (checker->rules->mixes_booleans)
        warn_of_spoken_condition(checker, expression);

    Operator code = expression->operation.code;
    if (is_comparison(code))
        return check_comparison(checker, expression);
    if (code == OPERATOR_IN)
        return check_membership(checker, expression);
    if (code >= OPERATOR_AND)
        return check_uniform(checker, expression, checker->boolean);
    if (code == OPERATOR_QUOTIENT || code == OPERATOR_REMAINDER)
        return check_uniform(checker, expression, checker->integer);
    return check_arithmetic(checker, expression);
}
