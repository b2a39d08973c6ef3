// Matching the patterns of habits against a text, and filling in a rewrite rule from a match.
#ifndef HABITS_HABITS_H
#define HABITS_HABITS_H

#include "habits/loose_scanner.h"

// The traits of a pattern, as bits.
enum {
    // If the trigger is foreign to the language, the habit is reported even if no rewriting helps.
    UNMISTAKABLE = 1,
    // The error that the habit causes may come much later in the text.
    FAR = 2,
    // The pattern counts even if its trigger is one of the language's own words.
    OWN_TRIGGER = 4,
    // The match is ignored if one of the language's own comments starts at the trigger.
    UNLESS_COMMENT = 8,
    // A rule is skipped if its replacement starts with the trigger, which was then not the mistake.
    REPLACES_TRIGGER = 16,
};

// One way in which a habit is written. habits.c explains the notation.
typedef struct {
    Habit habit;
    const char *text;
    unsigned traits;
} HabitPattern;

// Returns NULL past the last pattern.
const HabitPattern *habit_pattern_at(int index);
const char *habit_message(Habit habit);

// The text that a metavariable, such as $value, stands for in one match.
typedef struct {
    const char *name;
    const char *text;
    Span span; // NO_SPAN if `text` was computed, and is not a part of the program
} Capture;

// Where a token starts, and what matching needs to know about the text before it.
typedef struct {
    int at;
    int previous_end; // where the token before ends; 0 if there is none
    int heading;      // where the last `function` or `procedure` is, or NOWHERE
} Start;

// A pattern that has been split into its elements, so that this is done only once.
typedef struct {
    const HabitPattern *definition;
    LIST(struct Element) elements;
} CompiledPattern;

typedef LIST(const CompiledPattern *) CompiledPatterns;

// One place in the text where a pattern matches.
typedef struct {
    const HabitPattern *definition;
    Span span;
    Span trigger; // the word or sign that gives the habit away
    Span inner;   // the statements or declarations nested in the match, or NO_SPAN
    LIST(Capture) captures;
} PatternMatch;

typedef struct {
    LooseScanner scanner;
    Arena *arena;
    int error;   // a slow metavariable may give up early if it cannot explain this error
    Span name;   // a cache: the last word that was found not to be a keyword
    Start start; // these three describe the latest match
    const CompiledPattern *pattern;
    PatternMatch match;
} PatternMatcher;

// matching.c
// Returns a table that gives, for each byte, the patterns that can start with it. Patterns for
// which the language has no rewrite rule are left out.
CompiledPatterns *compile_patterns(Arena *arena, const Language *language);
bool match_pattern(PatternMatcher *matcher, const CompiledPattern *pattern, Start from);
const Capture *capture_named(const PatternMatch *match, const char *name);
void capture_text(PatternMatcher *matcher, const char *name, const char *text);
// Returns the span's end. If that is NOWHERE, nothing is captured.
int capture_span(PatternMatcher *matcher, const char *name, Span span);
const char *text_of(const PatternMatcher *matcher, Span span);

// metavariables.c
// A metavariable is a name such as $value in a pattern. It matches one kind of phrase, and captures
// the text. `next` is the text of the pattern's next element.
typedef struct Metavariable Metavariable;
const Metavariable *metavariable_named(const char *name);
bool may_start_metavariable(const Metavariable *metavariable, char byte);
int match_metavariable(PatternMatcher *matcher, const Metavariable *metavariable, const char *name,
                       int at, const char *next);

// keywords.c
// The language's keyword or predefined name that differs from the word in case at most, or NULL.
const char *own_spelling_of(const Language *language, const char *word);
bool is_own_word(const Language *language, const char *word);
// Whether the word is a name that --compat predefines. The checker has its own message for those.
bool is_compat_name(const Language *language, const char *word);
// Matches a type's name from any language. Captures this language's name for the type as $type, and
// its zero value as $zero. If the language has no such type, captures $lacking instead.
int match_type(PatternMatcher *matcher, int at);
// The language's spelling of an operator such as "mod" or "<>"; NULL if it has no such operator.
const char *own_operator(const Language *language, const char *usual);

// templates.c
// A part of a filled template. `from` is where the program has the same text, or NO_SPAN.
typedef struct {
    const char *text;
    Span from;
} Segment;

typedef LIST(Segment) Segments;

// These return false and NULL if the template needs a capture or a word that is missing. Advice
// shows a long capture as "...".
bool fill_template(const PatternMatcher *matcher, const char *template, Segments *segments);
const char *fill_advice(const PatternMatcher *matcher, const char *template);

#endif
