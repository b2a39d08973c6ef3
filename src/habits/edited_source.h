// A copy of the source, in which the habits found so far are rewritten. Each byte remembers where
// it came from, so that messages can point at what the user wrote.
#ifndef HABITS_EDITED_SOURCE_H
#define HABITS_EDITED_SOURCE_H

#include "habits/habits.h"

// Who wrote a byte: the user, a rule's FIX, or a rule's GUESS.
typedef enum { BYTE_TYPED, BYTE_FIXED, BYTE_GUESSED } ByteKind;

typedef struct {
    Arena *arena;
    Source *source;
    char *text;     // the same bytes as source->text, but writable
    int *origins;   // for each byte, and for the end: its offset in the user's text
    uint8_t *kinds; // a ByteKind for each byte
    int capacity;
} EditedSource;

// A change to an edited source: `replacement` takes the place of `span`.
typedef struct {
    Span span;
    EditedSource replacement;
} Rewriting;

EditedSource unedited_source(Arena *arena, const Source *source);
// The change that puts the segments in place of the matched text.
Rewriting rewriting_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                        Segments segments, bool is_fix);
// How many bytes the rewriting adds; negative if it shortens the text.
int growth_of(const Rewriting *rewriting);
void rewrite(EditedSource *edited, const Rewriting *rewriting);
// A copy of `part`, with the rewritings applied; they must lie within it, and be in order. The copy
// starts with an extra blank, where the tokens of a prefix (syntax/prefix.h) are placed.
EditedSource excerpt_of(Arena *arena, const EditedSource *edited, Span part,
                        const Rewriting *rewritings, int count);
// The same change as edits of the user's text, for an editor to apply. There are none if an edit
// would touch text that an earlier repair wrote.
Fixes fixes_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                Segments segments);
Span original_span(const EditedSource *edited, Span span);
// Converts an offset in the user's text to one in the edited source. If that byte has been
// replaced, the next one that is left stands for it.
int edited_offset(const EditedSource *edited, int original);
// Marks the rewritten lines as repaired. The unit's source must be the edited one.
void mark_rewritten(Unit *unit, const EditedSource *edited);
// Moves the unit's diagnostics from the edited source to the user's `source`.
void restore_positions(Unit *unit, const EditedSource *edited, const Source *source);

#endif
