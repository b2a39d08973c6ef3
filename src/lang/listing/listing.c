#include "lang/listing/listing.h"

#define WITHOUT_OPERAND "STDIN STDOUT ADD SUB MUL DIV GRT LES EQU NEQ GEQ LEQ LABEL "

static const Phrase phrases[] = {
    {"an instruction", "PUSHI ", "integer-literal PUSHI PUSHM POPM JUMP JUMPZ " WITHOUT_OPERAND},
    {NULL, "nil ", "nil "},
    {0},
};

static const Advice advice[] = {
    {WITHOUT_OPERAND, "integer-literal ", NULL, "this instruction takes no operand"},
    {"JUMP JUMPZ ", "nil end-of-line ", NULL, "this jump's target was never filled in"},
    {"PUSHI PUSHM POPM ", NULL, NULL, "this instruction needs an operand"},
    {NULL, "end-of-file ", NULL, "no line here looks like an instruction, such as '1 PUSHI 0'"},
    {0},
};

static const BlockPair blocks[] = {{0}};
static const char *const omissions[] = {NULL};

static const Predefined predefined[] = {
    {"push", PREDEFINED_ROUTINE, .value = BUILTIN_PUSH},
    {"pop", PREDEFINED_ROUTINE, .value = BUILTIN_POP},
    {"read", PREDEFINED_ROUTINE, .value = BUILTIN_READ_WORD},
    {0},
};

const Language listing = {
    .name = "a stack listing",
    .option = "listing",
    .extensions = ".listing ",
    .front_end =
        {
            .scan = listing_scan,
            .parser = &listing_parser,
            .folds_case = true,
            .phrases = phrases,
            .advice = advice,
            .blocks = blocks,
            .omissions = omissions,
        },
    .rules =
        {
            .returns_freely = true,
            .equatable = KIND(TYPE_INTEGER),
            .ordered = KIND(TYPE_INTEGER),
            .writable = KIND(TYPE_INTEGER),
        },
    .words = {.integer = "integer", .boolean = "boolean"},
    .predefined = predefined,
    .skips_unknown_text = true,
};
