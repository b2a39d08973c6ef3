// Finding a habit in a text, and putting a language's answer to it into words.
#ifndef HABITS_HABITS_H
#define HABITS_HABITS_H

#include "habits/loose_scanner.h"

enum {
    UNMISTAKABLE =
        1,           // if its key is a word that the language lacks, it is this habit, cured or not
    FAR = 2,         // the error that it causes may come much later
    OWN_TRIGGER = 4, // it counts even if its key is one of the language's own words
};

// One way in which a habit is written. habits.c explains the patterns.
typedef struct {
    Habit habit;
    const char *text;
    unsigned traits;
} HabitPattern;

// NULL past the last.
const HabitPattern *habit_pattern_at(int index);
const char *habit_message(Habit habit);

typedef struct {
    const char *name;
    const char *text;
    Span span; // NO_SPAN if the text is not simply the program's
} Capture;

// Where a piece of the text starts, and what matching needs to know of the text before it.
typedef struct {
    int at;
    int previous_end; // of the piece before; 0 if there is none
    int heading;      // where the last `function` or `procedure` is, or NOWHERE
} Start;

// A form whose pattern has been taken apart, once, into its elements.
typedef struct {
    const HabitPattern *definition;
    LIST(struct Element) elements;
} CompiledPattern;

typedef LIST(const CompiledPattern *) CompiledPatterns;

// A form, at a place in the text.
typedef struct {
    const HabitPattern *definition;
    Span span;
    Span trigger; // the word or sign that gives it away
    Span inner;   // the statements that it governs, if any
    LIST(Capture) captures;
} PatternMatch;

typedef struct {
    LooseScanner scanner;
    Arena *arena;
    int error;   // a shape that is slow to match may give up if it could not explain this error
    Span name;   // the word that was last found to be no keyword
    Start start; // these three are about the latest match
    const CompiledPattern *pattern;
    PatternMatch match;
} PatternMatcher;

// matching.c
// For each byte, the patterns that may start with it. Those that the language cannot answer are
// left out.
CompiledPatterns *compile_patterns(Arena *arena, const Language *language);
bool match_pattern(PatternMatcher *matcher, const CompiledPattern *pattern, Start from);
const Capture *capture_named(const PatternMatch *match, const char *name);
void capture_text(PatternMatcher *matcher, const char *name, const char *text);
// Returns its end.
int capture_span(PatternMatcher *matcher, const char *name, Span span);
const char *text_of(const PatternMatcher *matcher, Span span);

// metavariables.c: a shape matches and captures what a name such as $value stands for. `next` is
// the pattern's next element.
typedef struct Metavariable Metavariable;
const Metavariable *metavariable_named(const char *name);
bool may_start_metavariable(const Metavariable *metavariable, char byte);
int match_metavariable(PatternMatcher *matcher, const Metavariable *metavariable, const char *name,
                       int at, const char *next);

// keywords.c
// The language's keyword or predefined name that differs from the word in case at most, or NULL.
const char *own_spelling_of(const Language *language, const char *word);
bool is_own_word(const Language *language, const char *word);
// Whether --compat predefines it. The checker explains those.
bool is_compat_name(const Language *language, const char *word);
// Captures $type and $zero, if the language has such a type.
int match_type(PatternMatcher *matcher, int at);
// For an operator such as "mod" or "<>"; NULL if the language lacks it.
const char *own_operator(const Language *language, const char *usual);

// templates.c
// A stretch of a reading. `from` is where the program has it, or NO_SPAN.
typedef struct {
    const char *text;
    Span from;
} Segment;

typedef LIST(Segment) Segments;

// Both fail if the template needs something that is not there.
bool fill_template(const PatternMatcher *matcher, const char *template, Segments *segments);
const char *fill_advice(const PatternMatcher *matcher, const char *template);

#endif
