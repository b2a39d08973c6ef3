#include "lang/rat/rat.h"

#define COMPARISONS "== ^= < =< > => "
#define TYPES "int boolean real "

static const Phrase phrases[] = {
    {"a declaration", "int { ", TYPES},
    {"a type", "int ", TYPES},
    {"a statement", "while ", "identifier { if while return put get "},
    {"an expression", "true ", "identifier integer-literal real-literal true false ( - "},
    {"a comparison", "== ", COMPARISONS},
    {NULL, "* ", "+ - * / ( [ "},
    {0},
};

static const Advice advice[] = {
    {NULL, "int identifier if while get put ", "%% ", "a program is: `layout`"},
    {"identifier ", "= ", ", ; ",
     "a declaration cannot give a value; assign it after all the declarations"},
    {NULL, TYPES, "while ",
     "declarations come before all statements; in a function, before its '`{`'"},
    {"[ ( , ", TYPES, "identifier ", "a parameter's type follows its name, as in '`heading`'"},
    {"identifier ", "( ", "= ",
     "a call is not a statement; assign its result. Input and output are '`get`' and '`put`'"},
    {"identifier ", "( ", "[ ", "a heading looks like '`heading`'"},
    {"identifier ", "[ ", "( ", "a heading looks like '`heading`'"},
    {NULL, "end-of-file ", "int while ", "the main body needs at least one statement"},
    {"identifier ", "identifier ", "= ", "the types are `types`"},
    {NULL, ") ", "== ", "a condition must be a comparison, as in '(done `==` `true`)'"},
    {NULL, COMPARISONS, "* ",
     "a comparison can only be the whole condition of an '`if`' or a '`while`'"},
    {NULL, ", ", "* ) ", "'`put`' takes one expression"},
    {"{ ", "} ", NULL, "a block needs at least one statement"},
    {"endif ", "else ", NULL, "one '`endif`' closes the whole '`if`', after its '`else`' branch"},
    {"endif endwhile } ", "; ", NULL, "no ';' follows '`endif`' or '`}`'"},
    {NULL, "function %% end-of-file ", NULL, "a program is: `layout`"},
    {"- ", "- ", NULL, "a second minus sign needs parentheses"},
    {0},
};

static const BlockPair blocks[] = {
    {"( ", ") "}, {"[ ", "] "}, {"if ", "endif "}, {"{ ", "} "}, {"while ", "endwhile "}, {0}};

static const char *const omissions[] = {"; ",  ", ", ") ", "] ", "endif ", "endwhile ", "} ",
                                        "%% ", "{ ", "( ", ": ", "= ",     NULL};

static const Predefined predefined[] = {{0}};

static const char *respell(Arena *arena, const FrontEnd *front_end, const char *text) {
    return in_own_words(arena, front_end->member, text);
}

// What all dialects share. dialect.c makes each of them from a copy of this.
const Language rat = {
    .name = "Rat",
    .option = "rat",
    .extensions = ".rat .rat18s .rat23s .rat24s ",
    .family = &rat_family,
    .front_end =
        {
            .scan = rat_scan,
            .parser = &rat_parser,
            .respell = respell,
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
            .truth = "true",
            .falsehood = "false",
            .block_advice = "put '`{`' and '`}`' around the statements that belong together",
            .parameter_advice = "a function cannot change its caller's variables; return the new "
                                "value, and assign it there",
            .outer_variable =
                "functions cannot see the main body's variables; pass it as a parameter",
            .declared_later = "a function sees only itself and those above it; move that one up",
        },
    .predefined = predefined,
    .rewrite_rules = rat_rewrite_rules,
};
