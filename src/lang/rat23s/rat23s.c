#include "lang/rat23s/rat23s.h"

#define COMPARISONS "== ^= < =< > => "
#define TYPES "int boolean real "

static const Phrase phrases[] = {
    {"a declaration", "int { ", TYPES},
    {"a type", "int ", TYPES},
    {"a statement", "while ", "identifier { if while return put get "},
    {"an expression", "true ", "identifier integer-literal real-literal true false ( - "},
    {"a comparison", "^= ", COMPARISONS},
    {NULL, "* ", "+ - * / ( "},
    {0},
};

static const Advice advice[] = {
    {NULL, NULL, "function %% ",
     "a program is its functions, if any, then '%%', its declarations and its statements"},
    {"identifier ", "= ", ", ; ",
     "a declaration cannot give a value; assign it after all the declarations"},
    {NULL, TYPES, "while ",
     "declarations come before all statements; in a function, before its '{'"},
    {"identifier ", "( ", "[ ",
     "parameters go in square brackets, as in 'function f [a, b : int]'"},
    {"[ , ", TYPES, "identifier ", "a parameter's type follows its name, as in '[a, b : int]'"},
    {"identifier ", "( ", "= ",
     "a call is not a statement; assign its result. Input and output are 'get' and 'put'"},
    {NULL, "end-of-file ", "int while ", "the main body needs at least one statement"},
    {"identifier ", "identifier ", "= ",
     "the types are int, boolean and real; other years' dialects of Rat have other words"},
    {NULL, ") ", "^= ", "a condition must be a comparison, as in '(done == true)'"},
    {NULL, COMPARISONS, "* ",
     "a comparison can only be the whole condition of an 'if' or a 'while'"},
    {NULL, ", ", "* ) ", "'put' takes one expression"},
    {"{ ", "} ", NULL, "a block needs at least one statement"},
    {"endif ", "else ", NULL, "one 'endif' closes the whole 'if', after its 'else' branch"},
    {"endif } ", "; ", NULL, "no ';' follows 'endif' or '}'"},
    {NULL, "function %% ", "while ", "functions come before the one '%%'"},
    {"- ", "- ", NULL, "a second minus sign needs parentheses"},
    {0},
};

static const BlockPair blocks[] = {
    {"( ", ") "}, {"[ ", "] "}, {"if ", "endif "}, {"{ ", "} "}, {0}};

static const char *const omissions[] = {"; ",  ", ", ") ", "] ", "endif ", "} ",
                                        "%% ", "{ ", "( ", ": ", "= ",     NULL};

static const Predefined predefined[] = {{0}};

const Language rat23s = {
    .name = "Rat23S",
    .option = "rat23s",
    .extensions = ".rat .rat23s .rat18s ",
    .grammar =
        {
            .scan = rat23s_scan,
            .parser = &rat23s_parser,
            .folds_case = true,
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .widens_integers = WITH_COMPAT,
            .ends_without_result = ALWAYS,
            .separates_function_names = true,
            .returns_freely = true,
            .equatable = NUMBERS | KIND(TYPE_BOOLEAN),
            .ordered = NUMBERS,
            .readable = NUMBERS | KIND(TYPE_BOOLEAN),
            .writable = NUMBERS | KIND(TYPE_BOOLEAN),
        },
    .words =
        {
            .integer = "int",
            .real = "real",
            .boolean = "boolean",
            .truth = "true",
            .falsehood = "false",
            .give_result = "'return'",
            .outer_variable =
                "functions cannot see the main body's variables; pass it as a parameter",
            .declared_later = "a function sees only itself and those above it; move that one up",
        },
    .predefined = predefined,
};
