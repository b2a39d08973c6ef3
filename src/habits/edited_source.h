// The program as it is being read: with its habits so far put into the language's own words.
#ifndef HABITS_EDITED_SOURCE_H
#define HABITS_EDITED_SOURCE_H

#include "habits/habits.h"

typedef enum { BYTE_TYPED, BYTE_FIXED, BYTE_GUESSED } ByteKind;

typedef struct {
    Arena *arena;
    Source *source;
    char *text;     // the source's own
    int *origins;   // for each byte, and the end: its offset in what the user wrote
    uint8_t *kinds; // a ByteKind for each
    int capacity;
} EditedSource;

// A change to a draft.
typedef struct {
    Span span;
    EditedSource replacement;
} Rewriting;

EditedSource unedited_source(Arena *arena, const Source *source);
// The change that puts the reading in place of the sighting.
Rewriting rewriting_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                        Segments segments, bool is_fix);
// How much longer it makes the draft.
int growth_of(const Rewriting *rewriting);
void rewrite(EditedSource *edited, const Rewriting *rewriting);
// A blank, and then a part of the draft with these changes, which lie within it and are in order.
EditedSource excerpt_of(Arena *arena, const EditedSource *edited, Span part,
                        const Rewriting *rewritings, int count);
// The edits that would do the same to what the user wrote; none, if they would touch an earlier
// one.
Fixes fixes_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                Segments segments);
Span original_span(const EditedSource *edited, Span span);
// The first byte that the user wrote at or after that offset of theirs.
int edited_offset(const EditedSource *edited, int original);
// Marks the unit's damage. Its source is the draft's.
void mark_rewritten(Unit *unit, const EditedSource *edited);
// Makes the unit's diagnostics, which are about the draft, point at `source` instead.
void restore_positions(Unit *unit, const EditedSource *edited, const Source *source);

#endif
