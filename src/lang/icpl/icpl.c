#include "lang/icpl/icpl.h"

#define TYPES "integer real string boolean void "
#define VALUES (NUMBERS | KIND(TYPE_BOOLEAN) | KIND(TYPE_STRING))

static const Phrase phrases[] = {
    {"a declaration", "void ", TYPES},
    {"a statement", "putln ", "identifier result if loop when get put putln ; "},
    {"an expression", "string-literal ",
     "identifier result integer-literal real-literal string-literal ( + - not "},
    {NULL, "* ", "+ - * / ^ mod and or = # < <= > >= "},
    {0},
};

static const Advice advice[] = {
    {"+ - * / ^ mod ", "+ - ", NULL, "a sign can only open a sum; put this operand in parentheses"},
    {NULL, "not ", "string-literal ",
     "'not' can only open an expression; put this operand in parentheses"},
    {"and or ", "= # < <= > >= ", NULL,
     "each side needs a whole comparison, as in '0 < n and n < 10'"},
    {"identifier ", "; ", "begin void ", "no ';' follows the program's name"},
    {"identifier ", "( ", NULL, "procedures take no parameters, and a call is just the name"},
    {NULL, "procedure ", "void ", "a procedure starts with its type, which may be 'void'"},
    {NULL, "identifier ", "procedure ", "variables are declared before all procedures"},
    {NULL, TYPES, "putln ", "declarations come before 'begin'"},
    {NULL, "exit ", "putln ", "a loop is left with 'when CONDITION exit'"},
    {"end ", NULL, NULL, "a block ends with 'end if', 'end loop', or 'end NAME.'"},
    {NULL, ", ", "; end ", "'put' and 'get' take one item each"},
    {"identifier ", ":= ", ", ; ", "a declaration cannot give a value"},
    {0},
};

static const BlockPair blocks[] = {{"( ", ") "}, {"begin if loop ", "end "}, {0}};

static const char *const omissions[] = {
    "; ", ", ", "then ", "exit ", ") ", ". ", "end ", "end if ", "end loop ", "begin ", ":= ", NULL,
};

static const Predefined predefined[] = {
    {"true", PREDEFINED_CONSTANT, TYPE_BOOLEAN, .value = true},
    {"false", PREDEFINED_CONSTANT, TYPE_BOOLEAN, .value = false},
    {0},
};

const Language icpl = {
    .name = "ICPL",
    .option = "icpl",
    .extensions = ".icpl ",
    .front_end =
        {
            .scan = icpl_scan,
            .parser = &icpl_parser,
            .significant_length = 63,
            .has_single_precision = true,
            .has_least_integer = true,
            .string_quote = "'",
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .widens_integers = ALWAYS,
            .ends_without_result = ALWAYS,
            .mixes_booleans = true,
            .calls_bare_names = true,
            .has_static_locals = true,
            .equatable = VALUES,
            .ordered = VALUES,
            .readable = VALUES,
            .writable = VALUES,
        },
    .words =
        {
            .integer = "integer",
            .real = "real",
            .boolean = "boolean",
            .string = "string",
            .nothing = "void",
            .exit = "'when ... exit'",
            .result_advice = "assign to 'result'",
            .line_advice = "end a line with 'putln'",
            .declared_later = "a procedure sees only itself and those above it; move that one up",
        },
    .predefined = predefined,
    .rewrite_rules = icpl_rewrite_rules,
    .comments = {{"--", "\n"}, {"{", "}"}},
};
