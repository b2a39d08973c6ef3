// Characters that word processors, slides and web pages put in place of the plain ones. Every
// reader of a user's file names them, since the user cannot see what is wrong.
#ifndef BASE_LOOKALIKES_H
#define BASE_LOOKALIKES_H

#include "base/unit.h"

typedef enum {
    LIKE_NOTHING,
    LIKE_SPACE,
    LIKE_QUOTE,
    LIKE_SIGN,      // hard to tell from its replacement, as a dash is from '-'
    LIKE_IN_MEANING // easy to tell from its replacement, as a division sign is from '/'
} Likeness;

typedef struct {
    Likeness likeness;
    uint32_t character;
    const char *name;
    const char *replacement;
    Span span;
} Lookalike;

// Both look in the unit's source. If there is no such character, they give LIKE_NOTHING.
Lookalike lookalike_at(Unit *unit, int offset);
Lookalike first_lookalike(Unit *unit, Span span);

// Reports "found NAME, which CONSEQUENCE" as an error or a note, and says how to mend it. A pasted
// file has many such characters, so spaces are reported once in a file, and others once in a line.
Diagnostic *report_lookalike(Unit *unit, Severity severity, Lookalike lookalike,
                             const char *consequence);
// If the span holds such a character, this names it in an error and returns true.
bool reject_lookalike_in(Unit *unit, Span span, const char *consequence);
// Adds a hint to a message about some text, if that text holds such a character.
void hint_at_lookalike(Unit *unit, Diagnostic *diagnostic);

#endif
