// The program as it is being read: with its habits so far put into the language's own words.
#ifndef HABITS_DRAFT_H
#define HABITS_DRAFT_H

#include "habits/habits.h"

typedef enum { BYTE_TYPED, BYTE_FIXED, BYTE_GUESSED } ByteKind;

typedef struct {
    Arena *arena;
    Source *source;
    char *text;     // the source's own
    int *origins;   // for each byte, and the end: its offset in what the user wrote
    uint8_t *kinds; // a ByteKind for each
    int capacity;
} Draft;

// A change to a draft.
typedef struct {
    Span span;
    Draft replacement;
} Rewriting;

Draft first_draft(Arena *arena, const Source *source);
// The change that puts the reading in place of the sighting.
Rewriting rewriting_for(Arena *arena, const Draft *draft, const Sighting *sighting,
                        Stretches reading, bool is_fix);
// How much longer it makes the draft.
int growth_of(const Rewriting *rewriting);
void rewrite(Draft *draft, const Rewriting *rewriting);
// A blank, and then a part of the draft with these changes, which lie within it and are in order.
Draft excerpt_of(Arena *arena, const Draft *draft, Span part, const Rewriting *rewritings,
                 int count);
// The edits that would do the same to what the user wrote; none, if they would touch an earlier
// one.
Fixes fixes_for(Arena *arena, const Draft *draft, const Sighting *sighting, Stretches reading);
Span original_span(const Draft *draft, Span span);
// The first byte that the user wrote at or after that offset of theirs.
int draft_offset(const Draft *draft, int original);
// Marks the unit's damage. Its source is the draft's.
void mark_rewritten(Unit *unit, const Draft *draft);
// Makes the unit's diagnostics, which are about the draft, point at `source` instead.
void restore_places(Unit *unit, const Draft *draft, const Source *source);

#endif
