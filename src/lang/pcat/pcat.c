#include "lang/pcat/pcat.h"

#define COMPARISONS "= <> < <= > >= "
#define STATEMENT_KEYWORDS "READ WRITE IF WHILE LOOP FOR EXIT RETURN "

static const Phrase phrases[] = {
    {"a statement", "WHILE ", "identifier " STATEMENT_KEYWORDS},
    {"an expression", "NOT ", "identifier integer-literal real-literal string-literal ( + - NOT "},
    {"a declaration", "VAR ", "identifier VAR TYPE PROCEDURE AND "},
    {"a type", "RECORD ", "identifier ARRAY RECORD "},
    {NULL, "* ", "+ - * / DIV MOD AND OR " COMPARISONS "[ . ( { [< OF "},
    {NULL, ". ", "[ . "},
    {0},
};

static const Advice advice[] = {
    {NULL, COMPARISONS, "* ",
     "comparisons do not chain; join two with AND, or to compare two booleans, write '(a < b) = "
     "c'"},
    {"AND OR ", COMPARISONS, NULL, "each side needs a whole comparison, as in '0 < n AND n < 10'"},
    {NULL, "string-literal ", "NOT ", "a string can only be an argument of WRITE"},
    {NULL, "; ", ":= : ", "every variable needs an initial value, as in 'VAR count := 0;'"},
    {"identifier ", "; ", ":= ( ", "a call needs parentheses, even with no arguments"},
    {"identifier ", "; ",
     ":= ", "every variable needs an initial value, as in 'VAR count : INTEGER := 0;'"},
    {"identifier ", "IS : ", "( ", "a procedure needs parentheses, even with no parameters"},
    {NULL, "VAR TYPE PROCEDURE ", "WHILE ", "declarations come before BEGIN"},
    {NULL, NULL, "PROGRAM ",
     "a program has the form 'PROGRAM IS declarations BEGIN statements END;'"},
    {"PROGRAM ", "identifier ", NULL, "a program has no name: it starts with 'PROGRAM IS'"},
    {"END ", "IF WHILE LOOP FOR . ", "; ", "every block ends with just 'END;'"},
    {NULL, "ELSE ELSIF ", "WHILE END ", "one END closes a whole IF, after its last branch"},
    {"THEN DO ELSE LOOP ", "BEGIN ", NULL, "statements follow directly, with no BEGIN"},
    {"( ; ", "VAR ", "identifier ", "parameters are always passed by value"},
    {0},
};

static const BlockPair blocks[] = {
    {"( ", ") "}, {"[ ", "] "}, {"{ ", "} "}, {"BEGIN IF WHILE LOOP FOR RECORD ", "END "}, {0},
};

static const char *const omissions[] = {
    "; ",   ", ",     "THEN ",  "DO ",  "IS ", ") ", "] ", "} ",
    "END ", "END ; ", "BEGIN ", ") ; ", ":= ", ": ", NULL,
};

static const Predefined predefined[] = {
    {"INTEGER", PREDEFINED_TYPE, TYPE_INTEGER, .is_reserved = true},
    {"REAL", PREDEFINED_TYPE, TYPE_REAL, .is_reserved = true},
    {"BOOLEAN", PREDEFINED_TYPE, TYPE_BOOLEAN, .is_reserved = true},
    {"TRUE", PREDEFINED_CONSTANT, TYPE_BOOLEAN, true, .is_reserved = true},
    {"FALSE", PREDEFINED_CONSTANT, TYPE_BOOLEAN, false, .is_reserved = true},
    {"NIL", PREDEFINED_CONSTANT, TYPE_NIL, .is_reserved = true},
    {"INT", PREDEFINED_TYPE, TYPE_INTEGER, .needs_compat = true},
    {"FLOAT", PREDEFINED_TYPE, TYPE_REAL, .needs_compat = true},
    {0},
};

const Language pcat = {
    .name = "PCAT",
    .option = "pcat",
    .extensions = ".pcat ",
    .front_end =
        {
            .scan = pcat_scan,
            .parser = &pcat_parser,
            .longest_token = 255,
            .has_ascii_strings = true,
            .string_quote = "\"",
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .widens_integers = ALWAYS,
            .discards_results = WITH_COMPAT,
            .declares_loop_variables = WITH_COMPAT,
            .ends_without_result = WITH_COMPAT,
            .reserves_type_names = true,
            .equatable = NUMBERS | KIND(TYPE_BOOLEAN) | KIND(TYPE_NIL) | KIND(TYPE_HEAP_RECORD) |
                         KIND(TYPE_HEAP_ARRAY),
            .ordered = NUMBERS,
            .readable = NUMBERS,
            .writable = NUMBERS | KIND(TYPE_BOOLEAN) | KIND(TYPE_STRING),
        },
    .words =
        {
            .integer = "INTEGER",
            .real = "REAL",
            .boolean = "BOOLEAN",
            .string = "a string",
            .nil = "NIL",
            .truth = "TRUE",
            .falsehood = "FALSE",
            .exit = "EXIT",
            .give_result = "RETURN",
            .quotient = "DIV",
            .result_advice = "give the result with RETURN",
            .line_advice = "every WRITE ends its line; use one for each line",
            .downward_advice = "FOR only counts up; to count down, use WHILE",
            .outer_variable = "declare the variable above this procedure",
            .declared_later = "move that declaration above the one that uses it",
            .parameter_advice =
                "RETURN the new value, or pass a record or an array and change a part of it",
            .group_advice = "move that declaration up, or join the two in one group with AND",
        },
    .predefined = predefined,
    .rewrite_rules = pcat_rewrite_rules,
    .comments = {{"(*", "*)"}},
    .opening = "program is",
};
