#include "lang/pascal0/pascal0.h"

#define COMPARISONS "= <> < <= > >= "

static const Phrase phrases[] = {
    {"a statement", "while ", "identifier if while for break begin "},
    {"an expression", "not ", "identifier integer-literal string-literal true false ( - not "},
    {"a type", "array ", "integer boolean string array "},
    {NULL, "* ", "+ - * div mod and or " COMPARISONS "[ ( "},
    {0},
};

static const Advice advice[] = {
    {NULL, COMPARISONS, "* ",
     "comparisons bind loosest and do not chain; write '(a < b) and (b < c)'"},
    {"and or ", COMPARISONS, NULL,
     "each side needs a whole comparison, as in '(0 < n) and (n < 10)'"},
    {"identifier ", ", ", ": ",
     "each name needs a type of its own, as in 'a : integer; b : integer'"},
    {"; ", "else ", NULL, "no ';' comes before 'else'"},
    {"identifier ", "; : ", "( ", "a heading needs parentheses, even with no parameters"},
    {"( ; ", "var ", "identifier ) ",
     "there are no var parameters; arrays are passed by reference"},
    {". ", "procedure function var const ", NULL,
     "declarations come before the main block, and nothing may follow it"},
    {NULL, "procedure function var const ", "while ", "declarations come before 'begin'"},
    {NULL, "procedure function const ", "begin ",
     "the order is constants, procedures, variables, and then the main block"},
    {"begin ", "end ", NULL, "a block needs at least one statement"},
    {": of ", "identifier ", "integer ",
     "the types are integer, boolean, string and arrays of those"},
    {"= [ .. ", "- ", "integer-literal ", "a constant or a bound cannot have a sign"},
    {"= ", "identifier ", "integer-literal ", "a constant's value must be written as a number"},
    {NULL, "] ", ".. ", "give the first index and the last, as in 'array [0 .. 9] of integer'"},
    {NULL, "identifier ", "to ", "a for loop only counts up, with 'to'"},
    {0},
};

static const BlockPair blocks[] = {{"( ", ") "}, {"[ ", "] "}, {"begin ", "end "}, {0}};

static const char *const omissions[] = {
    "; ",   ", ",     "then ",  "do ", ") ", "] ",  ". ",
    "end ", "end ; ", "begin ", ":= ", ": ", "of ", NULL,
};

static const Predefined predefined[] = {
    {"readint", PREDEFINED_ROUTINE, .value = BUILTIN_READ_INTEGER},
    {"writeint", PREDEFINED_ROUTINE, .value = BUILTIN_WRITE_INTEGER},
    {"writestr", PREDEFINED_ROUTINE, .value = BUILTIN_WRITE_STRING},
    {"writeln", PREDEFINED_ROUTINE, .value = BUILTIN_WRITE_ALL, .needs_compat = true},
    {0},
};

const Language pascal0 = {
    .name = "Pascal-0",
    .option = "pascal0",
    .extensions = ".pas0 ",
    .front_end =
        {
            .scan = pascal0_scan,
            .parser = &pascal0_parser,
            .folds_case = true,
            .doubles_quotes = true,
            .string_quote = "'",
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .discards_results = WITH_WARNING,
            .ends_without_result = ALWAYS,
            .assigns_function_name = true,
            .shares_array_arguments = true,
            .matches_arrays_by_shape = true,
            .equatable = KIND(TYPE_INTEGER),
            .ordered = KIND(TYPE_INTEGER),
        },
    .words =
        {
            .integer = "integer",
            .boolean = "boolean",
            .string = "string",
            .exit = "'break'",
            .line_advice = "only 'writeln' can end a line, and it needs --compat",
            .downward_advice = "'for' only counts up; to count down, use 'while'",
            .block_advice = "put 'begin' and 'end' around the statements that belong together",
            .parameter_advice = "only an array is shared with the caller; pass one, or make the "
                                "new value a function's result",
            .outer_variable =
                "procedures cannot see the program's variables; pass it as a parameter",
        },
    .predefined = predefined,
    .rewrite_rules = pascal0_rewrite_rules,
    .comments = {{"(*", "*)"}},
};
