// Sets. A variable is as small as its type allows, but an expression is first built as if every
// set had room for 256 members. Whatever uses it then asks simplify_sets.c for no more than it
// needs.
#include "lower/lowerer.h"

// A longer list of members is cut by a temporary.
enum { HEAVIEST_LIST = 32 };

static const Type *full_set(const Lowerer *lowerer) {
    return lowerer->program->checked->full_set;
}

static bool is_full(const Type *type) {
    return type->size > sizeof(uint64_t);
}

static IrValue *in_full(Lowerer *lowerer, IrValue *set) {
    return is_full(set->type) ? set
                              : routine_value(lowerer->program, ROUTINE_SET_OF_WORD,
                                              full_set(lowerer), OPERANDS(set));
}

static bool add_constant_members(uint64_t *words, const IrValue *first, const IrValue *last) {
    if (first->kind != VALUE_ORDINAL || last->kind != VALUE_ORDINAL || first->ordinal < 0 ||
        last->ordinal > UINT8_MAX)
        return false;
    for (int32_t member = first->ordinal; member <= last->ordinal; member++)
        words[member / WORD_BITS] |= (uint64_t)1 << member % WORD_BITS;
    return true;
}

IrValue *lower_set(Lowerer *lowerer, const Expression *expression) {
    Items items = expression->constructor.items;
    const Type *element = expression->type->element;
    uint64_t *words = NEW_ARRAY(lowerer->arena, uint64_t, SET_WORDS);
    IrValue *set = type_value(lowerer->program, VALUE_SET, full_set(lowerer));
    set->set = words;
    int last_with_call = last_item_with_call(items);
    for (int i = 0; i < items.count; i++) {
        const Item *item = items.items[i];
        IrValue *first =
            save_if_large(lowerer, lower_part(lowerer, item->value, element, i <= last_with_call));
        IrValue *last = item->last == NULL
                            ? first
                            : save_if_large(lowerer, lower_part(lowerer, item->last, element,
                                                                i < last_with_call));
        if (add_constant_members(words, first, last))
            continue;
        if (first->type->low < 0 || last->type->high > UINT8_MAX)
            call_runtime(lowerer, ROUTINE_CHECK_MEMBERS, NULL,
                         OPERANDS(first, last, position_of(lowerer, item->value->span)));
        if (set->weight > HEAVIEST_LIST)
            set = in_temporary(lowerer, set);
        set = routine_value(lowerer->program, ROUTINE_SET_WITH, full_set(lowerer),
                            OPERANDS(set, first, last));
    }
    return set;
}

static IrValue *compare_sets(Lowerer *lowerer, IrValue *left, Operator code, IrValue *right) {
    if (code == OPERATOR_GREATER_EQUAL)
        return compare_sets(lowerer, right, OPERATOR_LESS_EQUAL, left);
    bool is_within = code == OPERATOR_LESS_EQUAL;
    Routine routine = is_within ? ROUTINE_SET_WITHIN : ROUTINE_SET_EQUAL;
    if (is_one_word(left) && (is_within || is_one_word(right))) {
        routine = is_within ? ROUTINE_WORD_WITHIN : ROUTINE_WORD_EQUAL;
        left = first_word(lowerer, left, lowerer->program->checked->word_set);
        right = first_word(lowerer, right, lowerer->program->checked->word_set);
    }
    IrValue *holds =
        routine_value(lowerer->program, routine, lowerer->boolean, OPERANDS(left, right));
    return code == OPERATOR_NOT_EQUAL ? negation_value(lowerer->program, holds) : holds;
}

IrValue *lower_set_operation(Lowerer *lowerer, const Expression *expression, IrValue *left) {
    Operator code = expression->operation.code;
    if (expression->operation.right->has_call)
        left = save_across_calls(lowerer, left);
    IrValue *right = in_full(lowerer, lower_expression(lowerer, expression->operation.right));
    if (code == OPERATOR_IN)
        return membership(lowerer, right, save_if_large(lowerer, left));
    left = in_full(lowerer, left);
    if (is_comparison(code))
        return compare_sets(lowerer, left, code, right);
    Routine routine = code == OPERATOR_ADD        ? ROUTINE_SET_UNION
                      : code == OPERATOR_SUBTRACT ? ROUTINE_SET_DIFFERENCE
                                                  : ROUTINE_SET_INTERSECTION;
    return routine_value(lowerer->program, routine, full_set(lowerer), OPERANDS(left, right));
}

static bool surely_has(const IrValue *set, const IrValue *member) {
    IrValue *const *parts = set->operands;
    if (is_routine(set, ROUTINE_SET_WITH))
        return (parts[1] == member && parts[2] == member) || surely_has(parts[0], member);
    return is_routine(set, ROUTINE_SET_UNION) &&
           (surely_has(parts[0], member) || surely_has(parts[1], member));
}

IrValue *convert_set(Lowerer *lowerer, IrValue *set, const Type *type, IrValue *position) {
    const Type *range = type->element;
    set = in_full(lowerer, set);
    if (range != NULL && !covers(range, 0, UINT8_MAX)) {
        IrValue *fits = surely_within(lowerer, set, range);
        IrValue *low = integer_value(lowerer->program, range->low);
        IrValue *high = integer_value(lowerer->program, range->high);
        if (is_routine(fits, ROUTINE_IN_RANGE) && surely_has(set, fits->operands[0]))
            call_runtime(lowerer, ROUTINE_CHECK_MEMBER, NULL,
                         OPERANDS(fits->operands[0], low, high, position));
        else if (fits->kind != VALUE_ORDINAL || !fits->ordinal)
            call_runtime(lowerer, ROUTINE_CHECK_SET, NULL,
                         OPERANDS(fits, set, low, high, position));
    }
    return is_full(type) ? set : first_word(lowerer, set, type);
}

static bool is_one_member(const IrValue *set) {
    if (!is_routine(set, ROUTINE_SET_WITH) || set->operands[1] != set->operands[2] ||
        set->operands[0]->kind != VALUE_SET)
        return false;
    const uint64_t *words = set->operands[0]->set;
    return (words[0] | words[1] | words[2] | words[3]) == 0;
}

bool update_set(Lowerer *lowerer, IrValue *place, IrValue *set) {
    bool adds = is_routine(set, ROUTINE_SET_UNION);
    if ((!adds && !is_routine(set, ROUTINE_SET_DIFFERENCE)) ||
        !same_value(set->operands[0], place) || !is_one_member(set->operands[1]))
        return false;
    call_runtime(lowerer, adds ? ROUTINE_SET_INCLUDE : ROUTINE_SET_EXCLUDE, NULL,
                 OPERANDS(address_of(lowerer, place), set->operands[1]->operands[1]));
    return true;
}
