#include "lang/ratpas/ratpas.h"

#define COMPARISONS "= <> < <= > >= in "
#define ACTIONS "identifier skip abort return "
#define CONTROLS "if switch while repeat for "
#define LITERALS "integer-literal real-literal string-literal "
#define ORDINALS                                                                                   \
    (KIND(TYPE_INTEGER) | KIND(TYPE_BOOLEAN) | KIND(TYPE_CHARACTER) | KIND(TYPE_ENUMERATION))
#define ORDERED (ORDINALS | KIND(TYPE_REAL) | KIND(TYPE_STRING) | KIND(TYPE_SET))

static const Phrase phrases[] = {
    {"a statement or a declaration", "while ", ACTIONS CONTROLS},
    {"an action", "skip ", ACTIONS},
    {"an expression", "nil ", "identifier " LITERALS "nil ( [ + - not "},
    {"a type", "record ", "identifier " LITERALS "( ^ + - packed array record set file "},
    {"a constant", "string-literal ", "identifier " LITERALS "+ - "},
    {NULL, "* ", "+ - * / div mod and or " COMPARISONS "[ . ^ ( : "},
    {NULL, ". ", "[ . ^ "},
    {0},
};

static const Advice advice[] = {
    {"else ", "if ", NULL, "write 'elif' for 'else if'"},
    {NULL, CONTROLS "{ ", "skip ",
     "a loop or a conditional governs one action only; make this a procedure, and call it here"},
    {NULL, "elif else case default until ", "while ",
     "each branch is one action, with nothing between branches; make several actions a procedure"},
    {NULL, ACTIONS, "until ", "'repeat' governs one action only; make several actions a procedure"},
    {"+ - * / div mod ", "+ - ", NULL,
     "a sign can only open a sum; put this operand in parentheses"},
    {NULL, "not ", "nil ", "'not' applies to a whole comparison; put this operand in parentheses"},
    {NULL, COMPARISONS, "* and ", "comparisons do not chain; join two with 'and'"},
    {"and or ", COMPARISONS, NULL, "each side needs a whole comparison, as in '0 < n and n < 10'"},
    {"val var : ", "array record set file packed ^ ( integer-literal ", "identifier ",
     "a heading takes only the name of a type; declare this type first"},
    {"( ", ") ", "nil ", "with no arguments or parameters, leave the parentheses out"},
    {"return ", NULL, "nil ", "'return' needs a value, and belongs in a function"},
    {NULL, "end ", "while ", "only a record ends with 'end'; a block is written in '{' and '}'"},
    {NULL, ": ", "= , ", "a name is declared with '=', as in 'count = var integer'"},
    {0},
};

static const BlockPair blocks[] = {
    {"( ", ") "}, {"[ ", "] "}, {"record ", "end "}, {"{ ", "} "}, {0}};

static const char *const omissions[] = {") ",  "] ", ", ", "} ",  "end ",
                                        ":= ", "= ", "{ ", "of ", NULL};

#define ROUTINE(name, builtin)                                                                     \
    { name, PREDEFINED_ROUTINE, .value = BUILTIN_##builtin }

static const Predefined predefined[] = {
    {"integer", PREDEFINED_TYPE, .type = TYPE_INTEGER},
    {"real", PREDEFINED_TYPE, .type = TYPE_REAL},
    {"boolean", PREDEFINED_TYPE, .type = TYPE_BOOLEAN},
    {"Boolean", PREDEFINED_TYPE, .type = TYPE_BOOLEAN},
    {"char", PREDEFINED_TYPE, .type = TYPE_CHARACTER},
    {"text", PREDEFINED_TYPE, .type = TYPE_FILE},
    {"alfa", PREDEFINED_TYPE, TYPE_ARRAY, .value = 10},
    {"true", PREDEFINED_CONSTANT, TYPE_BOOLEAN, .value = true},
    {"false", PREDEFINED_CONSTANT, TYPE_BOOLEAN, .value = false},
    {"maxint", PREDEFINED_CONSTANT, TYPE_INTEGER, .value = INT32_MAX},
    {"input", PREDEFINED_INPUT, .type = TYPE_FILE},
    {"output", PREDEFINED_OUTPUT, .type = TYPE_FILE},
    ROUTINE("abs", ABS),
    ROUTINE("arctan", ARCTAN),
    ROUTINE("chr", CHR),
    ROUTINE("cos", COS),
    ROUTINE("dispose", DISPOSE),
    ROUTINE("eof", EOF),
    ROUTINE("eoln", EOLN),
    ROUTINE("exp", EXP),
    ROUTINE("get", GET),
    ROUTINE("ln", LN),
    ROUTINE("new", NEW),
    ROUTINE("odd", ODD),
    ROUTINE("ord", ORD),
    ROUTINE("pack", PACK),
    ROUTINE("page", PAGE),
    ROUTINE("pred", PRED),
    ROUTINE("put", PUT),
    ROUTINE("read", READ),
    ROUTINE("readln", READLN),
    ROUTINE("reset", RESET),
    ROUTINE("rewrite", REWRITE),
    ROUTINE("round", ROUND),
    ROUTINE("sin", SIN),
    ROUTINE("sqr", SQR),
    ROUTINE("sqrt", SQRT),
    ROUTINE("succ", SUCC),
    ROUTINE("trunc", TRUNC),
    ROUTINE("unpack", UNPACK),
    ROUTINE("write", WRITE),
    ROUTINE("writeln", WRITELN),
    {0},
};

const Language ratpas = {
    .name = "Ratpas",
    .option = "ratpas",
    .extensions = ".r .ratpas ",
    .front_end =
        {
            .scan = ratpas_scan,
            .parser = &ratpas_parser,
            .doubles_quotes = true,
            .string_quote = "'",
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .widens_integers = ALWAYS,
            .calls_bare_names = true,
            .assigns_function_name = true,
            .returns_from_function = true,
            .has_character_arrays = true,
            .equatable = ORDERED | KIND(TYPE_POINTER) | KIND(TYPE_NIL),
            .ordered = ORDERED,
            .readable = NUMBERS | KIND(TYPE_CHARACTER),
            .writable = NUMBERS | KIND(TYPE_CHARACTER) | KIND(TYPE_BOOLEAN) | KIND(TYPE_STRING),
        },
    .words =
        {
            .integer = "integer",
            .real = "real",
            .boolean = "boolean",
            .character = "char",
            .string = "a string",
            .nil = "nil",
            .give_result = "'return'",
            .quotient = "div",
            .variable_advice = "a variable is declared with 'var' before its type",
            .parameter_advice = "to change the caller's variable, declare the parameter with 'var' "
                                "in place of 'val'",
            .line_advice = "end a line with 'writeln'",
            .downward_advice = "count down with 'downto'",
        },
    .predefined = predefined,
    .rewrite_rules = ratpas_rewrite_rules,
    .comments = {{"(*", "*)"}},
    .translates_to_pascal = true,
};
