// Cheap answers to questions about a set, found from the way that its expression is built.
#include "lower/lowerer.h"

// A constant set with more runs of members than this is tested by its bits.
enum { MOST_COMPARED_RUNS = 3, SET_BITS = SET_WORDS * WORD_BITS };

static bool has_member(const uint64_t *words, int32_t member) {
    return member < SET_BITS && (words[member / WORD_BITS] >> member % WORD_BITS & 1) != 0;
}

// The least member from `from` on, or SET_BITS.
static int32_t next_member(const uint64_t *words, int32_t from) {
    while (from < SET_BITS && !has_member(words, from))
        from++;
    return from < SET_BITS ? from : SET_BITS;
}

static int32_t end_of_run(const uint64_t *words, int32_t member) {
    while (has_member(words, member + 1))
        member++;
    return member;
}

static IrValue *word_constant(Lowerer *lowerer, const Type *type, uint64_t word) {
    uint64_t *words = NEW_ARRAY(lowerer->arena, uint64_t, SET_WORDS);
    words[0] = type->size == sizeof(uint32_t) ? (uint32_t)word : word;
    IrValue *set = type_value(lowerer->program, VALUE_SET, type);
    set->set = words;
    return set;
}

static bool is_operation(const IrValue *set) {
    return is_routine(set, ROUTINE_SET_UNION) || is_routine(set, ROUTINE_SET_DIFFERENCE) ||
           is_routine(set, ROUTINE_SET_INTERSECTION);
}

static int32_t least_of(const IrValue *ordinal) {
    return ordinal->kind == VALUE_ORDINAL ? ordinal->ordinal : ordinal->type->low;
}

static int32_t greatest_of(const IrValue *ordinal) {
    return ordinal->kind == VALUE_ORDINAL ? ordinal->ordinal : ordinal->type->high;
}

bool is_one_word(const IrValue *set) {
    if (set->kind == VALUE_SET)
        return next_member(set->set, WORD_BITS) == SET_BITS;
    if (is_routine(set, ROUTINE_SET_WITH))
        return greatest_of(set->operands[2]) < WORD_BITS && is_one_word(set->operands[0]);
    if (!is_operation(set))
        return is_routine(set, ROUTINE_SET_OF_WORD);
    if (is_one_word(set->operands[0]))
        return set->routine != ROUTINE_SET_UNION || is_one_word(set->operands[1]);
    return set->routine == ROUTINE_SET_INTERSECTION && is_one_word(set->operands[1]);
}

static Routine on_one_word(Routine operation) {
    return operation == ROUTINE_SET_UNION        ? ROUTINE_WORD_UNION
           : operation == ROUTINE_SET_DIFFERENCE ? ROUTINE_WORD_DIFFERENCE
                                                 : ROUTINE_WORD_INTERSECTION;
}

IrValue *first_word(Lowerer *lowerer, IrValue *set, const Type *type) {
    Program *program = lowerer->program;
    IrValue *const *parts = set->operands;
    if (set->kind == VALUE_SET)
        return word_constant(lowerer, type, set->set[0]);
    if (is_routine(set, ROUTINE_SET_OF_WORD))
        return parts[0];
    if (is_operation(set))
        return routine_value(
            program, on_one_word(set->routine), type,
            OPERANDS(first_word(lowerer, parts[0], type), first_word(lowerer, parts[1], type)));
    if (!is_routine(set, ROUTINE_SET_WITH))
        return routine_value(program, ROUTINE_FIRST_WORD, type, OPERANDS(set));
    IrValue *others = first_word(lowerer, parts[0], type);
    IrValue *added =
        parts[1] == parts[2]
            ? routine_value(program, ROUTINE_WORD_OF, type, OPERANDS(parts[1]))
            : routine_value(program, ROUTINE_WORD_BETWEEN, type, OPERANDS(parts[1], parts[2]));
    return others->kind == VALUE_SET && others->set[0] == 0
               ? added
               : routine_value(program, ROUTINE_WORD_UNION, type, OPERANDS(others, added));
}

static IrValue *truth(Lowerer *lowerer, bool holds) {
    return ordinal_value(lowerer->program, lowerer->boolean, holds);
}

static IrValue *joined(Lowerer *lowerer, IrValue *left, Operator code, IrValue *right) {
    if (left->kind == VALUE_ORDINAL)
        return left->ordinal == (code == OPERATOR_OR) ? left : right;
    if (right->kind == VALUE_ORDINAL)
        return joined(lowerer, right, code, left);
    return comparison_value(lowerer->program, left, code, right);
}

static IrValue *between(Lowerer *lowerer, IrValue *member, IrValue *first, IrValue *last) {
    if (least_of(member) >= greatest_of(first) && greatest_of(member) <= least_of(last))
        return truth(lowerer, true);
    if (greatest_of(member) < least_of(first) || least_of(member) > greatest_of(last))
        return truth(lowerer, false);
    if (same_value(first, last))
        return comparison_value(lowerer->program, member, OPERATOR_EQUAL, first);
    return routine_value(lowerer->program, ROUTINE_IN_RANGE, lowerer->boolean,
                         OPERANDS(member, first, last));
}

static IrValue *in_range(Lowerer *lowerer, IrValue *member, int32_t first, int32_t last) {
    return between(lowerer, member, ordinal_value(lowerer->program, member->type->base, first),
                   ordinal_value(lowerer->program, member->type->base, last));
}

static IrValue *variable_within(Lowerer *lowerer, IrValue *set, const Type *range) {
    const Type *own = set->type->element;
    if (own != NULL && covers(range, own->low, own->high))
        return truth(lowerer, true);
    if (set->type->size > sizeof(uint64_t))
        return truth(lowerer, false);
    uint64_t allowed = 0;
    for (int member = 0; member < WORD_BITS; member++)
        allowed |= (uint64_t)covers(range, member, member) << member;
    return routine_value(
        lowerer->program, ROUTINE_WORD_WITHIN, lowerer->boolean,
        OPERANDS(set, word_constant(lowerer, lowerer->program->checked->word_set, allowed)));
}

IrValue *surely_within(Lowerer *lowerer, IrValue *set, const Type *range) {
    IrValue *const *parts = set->operands;
    if (set->kind == VALUE_SET)
        return truth(lowerer, next_member(set->set, 0) >= range->low &&
                                  next_member(set->set, range->high + 1) == SET_BITS);
    if (!is_operation(set) && !is_routine(set, ROUTINE_SET_WITH))
        return variable_within(lowerer, is_routine(set, ROUTINE_SET_OF_WORD) ? parts[0] : set,
                               range);
    IrValue *fits = surely_within(lowerer, parts[0], range);
    if (set->routine == ROUTINE_SET_DIFFERENCE)
        return fits;
    if (is_operation(set))
        return joined(lowerer, fits, set->routine == ROUTINE_SET_UNION ? OPERATOR_AND : OPERATOR_OR,
                      surely_within(lowerer, parts[1], range));
    for (int i = parts[1] == parts[2] ? 2 : 1; i <= 2; i++)
        fits = joined(lowerer, fits, OPERATOR_AND,
                      in_range(lowerer, parts[i], range->low, range->high));
    return fits;
}

static int count_runs(const uint64_t *words) {
    int count = 0;
    for (int32_t member = 0; member < SET_BITS; member++)
        count += has_member(words, member) && !has_member(words, member + 1);
    return count;
}

// Tests the 64 possible members from `first` on.
static IrValue *in_window(Lowerer *lowerer, const uint64_t *words, int32_t first, IrValue *member) {
    Program *program = lowerer->program;
    uint64_t word = 0;
    for (int i = 0; i < WORD_BITS; i++)
        word |= (uint64_t)has_member(words, first + i) << i;
    if (first > 0)
        member = routine_value(program, ROUTINE_SUBTRACT, lowerer->integer,
                               OPERANDS(member, ordinal_value(program, member->type->base, first)));
    return routine_value(
        program, ROUTINE_WORD_HAS, lowerer->boolean,
        OPERANDS(word_constant(lowerer, program->checked->word_set, word), member));
}

static IrValue *in_constant(Lowerer *lowerer, const IrValue *set, IrValue *member) {
    const uint64_t *words = set->set;
    bool compares = count_runs(words) <= MOST_COMPARED_RUNS;
    IrValue *test = truth(lowerer, false);
    for (int32_t first = next_member(words, 0); first < SET_BITS;) {
        first = !compares && is_one_word(set) ? 0 : first;
        int32_t last = compares ? end_of_run(words, first) : first + WORD_BITS - 1;
        test = joined(lowerer, test, OPERATOR_OR,
                      compares ? in_range(lowerer, member, first, last)
                               : in_window(lowerer, words, first, member));
        first = next_member(words, last + 1);
    }
    return test;
}

IrValue *membership(Lowerer *lowerer, IrValue *set, IrValue *member) {
    IrValue *const *parts = set->operands;
    if (set->kind == VALUE_SET)
        return in_constant(lowerer, set, member);
    if (is_routine(set, ROUTINE_SET_WITH))
        return joined(lowerer, membership(lowerer, parts[0], member), OPERATOR_OR,
                      between(lowerer, member, parts[1], parts[2]));
    if (is_routine(set, ROUTINE_SET_OF_WORD))
        return routine_value(lowerer->program, ROUTINE_WORD_HAS, lowerer->boolean,
                             OPERANDS(parts[0], member));
    if (!is_operation(set))
        return routine_value(lowerer->program, ROUTINE_SET_HAS, lowerer->boolean,
                             OPERANDS(set, member));
    IrValue *second = membership(lowerer, parts[1], member);
    if (set->routine == ROUTINE_SET_DIFFERENCE)
        second = second->kind == VALUE_ORDINAL ? truth(lowerer, !second->ordinal)
                                               : negation_value(lowerer->program, second);
    return joined(lowerer, membership(lowerer, parts[0], member),
                  set->routine == ROUTINE_SET_UNION ? OPERATOR_OR : OPERATOR_AND, second);
}

static bool is_negation(const IrValue *test) {
    return test->kind == VALUE_OPERATION && test->code == OPERATOR_NOT;
}

static bool tests_variable_word(const IrValue *test) {
    return is_routine(test, ROUTINE_WORD_HAS) && test->operands[0]->kind != VALUE_SET;
}

// A set of one word, which has the member 0 exactly if the test holds.
static IrValue *answer_of(Lowerer *lowerer, const IrValue *test) {
    const IrValue *member = test->operands[1];
    return member->kind == VALUE_ORDINAL && member->ordinal == 0
               ? test->operands[0]
               : routine_value(lowerer->program, ROUTINE_WORD_FROM,
                               lowerer->program->checked->word_set, 2, test->operands);
}

// A processor seldom guesses such a test right, so one branch is much cheaper than two.
IrValue *join_tests(Lowerer *lowerer, IrValue *left, Operator code, IrValue *right) {
    Program *program = lowerer->program;
    bool are_negated = is_negation(left) && is_negation(right);
    const IrValue *first = are_negated ? left->operands[0] : left;
    const IrValue *second = are_negated ? right->operands[0] : right;
    if (!tests_variable_word(first) || !tests_variable_word(second))
        return comparison_value(program, left, code, right);
    IrValue *both = routine_value(program,
                                  (code == OPERATOR_OR) != are_negated ? ROUTINE_WORD_UNION
                                                                       : ROUTINE_WORD_INTERSECTION,
                                  program->checked->word_set,
                                  OPERANDS(answer_of(lowerer, first), answer_of(lowerer, second)));
    IrValue *test = routine_value(program, ROUTINE_WORD_HAS, lowerer->boolean,
                                  OPERANDS(both, integer_value(program, 0)));
    return are_negated ? negation_value(program, test) : test;
}
