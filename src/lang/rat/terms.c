// The dialects that the course has set, one for each term.
#include "lang/rat/rat.h"

#include <string.h>

// A name's characters after the first letter, those that may end it, and one never to be doubled.
#define WITH_UNDERSCORES "letters digits _", "letters digits _", "none"
#define WITH_DOLLARS "letters digits $", "letters digits $", "none"
#define ENDING_IN_LETTER "letters digits", "letters", "none"
#define ENDING_IN_DOLLAR "letters digits", "letters $", "none"
#define WITHOUT_DIGITS "letters _", "letters _", "none"
#define JOINED_WORDS "letters _", "letters", "none"
#define SINGLE_UNDERSCORES "letters _", "letters _", "_"
#define SINGLE_HASHES "letters #", "letters #", "#"

#define USUAL "STDIN STDOUT ADD SUB MUL DIV JUMPZ JUMP"
#define SHORT "IN OUT ADD SUB MUL DIV JMPZ JMP"
#define LETTERS(jumps) ("SIN SOUT A S M D " jumps)

// The columns are the settings, in order; the last holds all the spellings up to SETTING_END.
// Rat18S comes first, since it is what the specification describes. Then the newest come first.
// clang-format off
static const char *const terms[][SETTING_FUNCTION + 1] = {
    {"Rat18S", "! !", "F %% D S", "[a : type]", "f(a)", "many", "ignored",
     ENDING_IN_DOLLAR, "0.5", "2000", USUAL, "no",
     "function int boolean real  else endif none get put return  = == ^= => =<  { }"},
    {"Rat26F", "! !", "F @ D @ S", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, ".5", "10000", USUAL, "yes",
     "function integer boolean real  else fi none get put return  = == != >= <=  { }"},
    {"Rat26S", "/* */", "@ F @ D @ S @", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "10000", LETTERS("JMPZ JMP"), "yes",
     "function integer boolean real  otherwise fi none read write return  = == != => <=  { }"},
    {"Rat25F", "\" \"", "F # D S #", "(a type)", "f(a)", "many", "ignored",
     WITH_DOLLARS, ".5", "10000", USUAL, "yes",
     "function integer boolean real  else fi none get put return  = == != => <=  { }"},
    {"Rat25S", "[* *]", "$$ F $$ D $$ S $$", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "10000", LETTERS("JMP0 JMP"), "yes",
     "function integer boolean real  else endif endwhile scan print return  = == != => <=  { }"},
    {"Rat24F", "[* *]", "F @ D S @", "(a type)", "f(a)", "many", "ignored",
     ENDING_IN_LETTER, "0.5", "9000", USUAL, "yes",
     "function integer boolean real  else fi none get put return  = == != => <=  { }"},
    {"Rat24S", "[* *]", "$ F $ D $ S $", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "5000", LETTERS("JUMP0 JUMP"), "yes",
     "function integer boolean real  else endif endwhile scan print return  = == != => <=  { }"},
    {"Rat23F", "[* *]", "F # D S #", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "7000", USUAL, "yes",
     "function integer bool real  else endif none get put ret  = == != => <=  { }"},
    {"Rat23S", "[* *]", "F # D # S", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "5000", SHORT, "yes",
     "function int bool real  else fi endwhile get put return  = == != => <=  { }"},
    {"Rat22F", "/* */", "F $ D S $", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "5000", USUAL, "yes",
     "function integer boolean real  else endif none get put return  = == != => <=  { }"},
    {"Rat21F", "/* */", "F # D S #", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "7000", USUAL, "yes",
     "function integer boolean real  else endif none get put return  = == != => <=  { }"},
    {"Rat21SU", "/* */", "%% D S %%", "none", "none", "one", "ignored",
     WITH_UNDERSCORES, "none", "10000", USUAL, "yes",
     "none integer boolean none  else endif none get put none  = == /= none none  begin end"},
    {"Rat20F", "/* */", "F $$ D S $$", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "5000", USUAL, "no",
     "function int boolean real  else fi none get put return  = == != => <=  { }"},
    {"Rat20SU", "[* *]", "$$ D S $$", "none", "none", "one", "ignored",
     WITHOUT_DIGITS, "none", "5000", USUAL, "no",
     "none integer boolean none  otherwise fi none get put none  = == none none none  { }"},
    {"Rat19F", "[* *]", "F %% D S %%", "(a type)", "f(a)", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "5000", USUAL, "no",
     "function int boolean real  otherwise fi none get put return  = == /= => <=  { }"},
    {"Rat18F", "[* *]", "F $$ D S $$", "(a : type)", "f(a)", "many", "ignored",
     ENDING_IN_LETTER, "0.5", "5000", USUAL, "no",
     "function int boolean real  else ifend whileend get put return  = == ^= => =<  { }"},
    {"Rat17F", "none", "F %% D S", "(a : type)", "f[a]", "many", "ignored",
     SINGLE_HASHES, "0.5", "10000", USUAL, "no",
     "@ integer boolean floating  else fi none read write return  := = /= => <=  { }"},
    {"Rat16F", "//", "$$ F $$ D S $$", "[a : type]", "f[a]", "many", "ignored",
     WITH_UNDERSCORES, ".5", "6000", USUAL, "no",
     "function integer boolean real  else endif none read print return  := = /= => <=  { }"},
    {"Rat16S", "[* *]", "F $$ D $$ S $$", "(a : type)", "f(a)", "many", "ignored",
     JOINED_WORDS, ".5", "5000", USUAL, "no",
     "function integer boolean real  else endif none scanf printf return  := = /= => <=  { }"},
    {"Rat15SU", "none", "$$ F $$ D S $$", "(a type)", "f(a)", "many", "ignored",
     ENDING_IN_LETTER, "0.5", "5000", USUAL, "no",
     "function integer boolean real  else fi none read write return  = == != none none  { }"},
    {"Rat15S", "/* */", "F @@ D @@ S", "[a : type]", "f[a]", "many", "ignored",
     WITH_UNDERSCORES, "0.5", "1000", USUAL, "no",
     "function int boolean real  else endif none read write return  := = != => <=  { }"},
    {"Rat11F", "none", "# F # D S #", "(a : type)", "f[a]", "many", "matters",
     SINGLE_UNDERSCORES, ".5", "3000", USUAL, "no",
     "function int boolean real  else endif none scan print return  := = /= => <=  { }"},
};
// clang-format on

int term_count(void) {
    return COUNT_OF(terms);
}

void describe_term(Arena *arena, int index, Description description) {
    const char *spellings =
        arena_format(arena, "%s if while true false", terms[index][SETTING_FUNCTION]);
    for (int i = 0; i < SETTING_COUNT; i++) {
        const char *value = i < SETTING_FUNCTION ? terms[index][i]
                                                 : word_at(arena, spellings, i - SETTING_FUNCTION);
        description[i] = strcmp(value, "none") == 0 ? NULL : value;
    }
}

// "Rat" may be left out.
int term_named(const char *name) {
    for (int i = 0; i < COUNT_OF(terms); i++)
        if (equal_ignoring_case(name, terms[i][SETTING_NAME]) ||
            equal_ignoring_case(name, terms[i][SETTING_NAME] + strlen("Rat")))
            return i;
    return -1;
}
