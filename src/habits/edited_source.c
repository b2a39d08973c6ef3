#include "habits/edited_source.h"

#include <string.h>

static void *enlarged(Arena *arena, const void *items, size_t size, size_t new_size) {
    void *larger = arena_allocate(arena, new_size);
    return items == NULL ? larger : memcpy(larger, items, size);
}

static void reserve(EditedSource *edited, int length) {
    size_t used = (size_t)edited->source->length + 1, room = (size_t)length + 1;
    edited->text = enlarged(edited->arena, edited->text, used, room);
    edited->kinds = enlarged(edited->arena, edited->kinds, used, room);
    edited->origins =
        enlarged(edited->arena, edited->origins, used * sizeof(int), room * sizeof(int));
    edited->source->text = edited->text;
    edited->capacity = length;
}

static EditedSource empty_source(Arena *arena, const Source *model, int capacity) {
    EditedSource edited = {arena, .source = NEW(arena, Source)};
    edited.source->path = model->path;
    edited.source->has_unknown_characters = model->has_unknown_characters;
    reserve(&edited, capacity);
    return edited;
}

static void add_text(EditedSource *edited, const char *text, size_t length, int origin,
                     ByteKind kind) {
    for (size_t i = 0; i < length; i++) {
        int at = edited->source->length++;
        edited->text[at] = text[i];
        edited->origins[at] = origin;
        edited->kinds[at] = (uint8_t)kind;
    }
}

static void copy_bytes(EditedSource *to, int at, const EditedSource *from, Span span) {
    size_t count = (size_t)(span.end - span.start);
    memmove(to->text + at, from->text + span.start, count);
    memmove(to->origins + at, from->origins + span.start, count * sizeof(int));
    memmove(to->kinds + at, from->kinds + span.start, count);
}

static void add_part(EditedSource *edited, const EditedSource *from, Span span) {
    copy_bytes(edited, edited->source->length, from, span);
    edited->source->length += span.end - span.start;
}

EditedSource unedited_source(Arena *arena, const Source *source) {
    EditedSource edited = empty_source(arena, source, source->length);
    add_text(&edited, source->text, (size_t)source->length, 0, BYTE_TYPED);
    for (int at = 0; at <= source->length; at++)
        edited.origins[at] = at;
    index_lines(arena, edited.source, 0);
    return edited;
}

// A blank on each side keeps the replacement from joining the tokens next to it. The blanks also
// mark the line as repaired when the replacement is empty.
Rewriting rewriting_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                        Segments segments, bool is_fix) {
    int length = 2, origin = edited->origins[match->trigger.start];
    ByteKind kind = is_fix ? BYTE_FIXED : BYTE_GUESSED;
    for (int i = 0; i < segments.count; i++)
        length += (int)strlen(segments.items[i].text);
    EditedSource replacement = empty_source(arena, edited->source, length);
    add_text(&replacement, " ", 1, origin, kind);
    for (int i = 0; i < segments.count; i++) {
        Segment segment = segments.items[i];
        if (segment.from.start >= 0)
            add_part(&replacement, edited, segment.from);
        else
            add_text(&replacement, segment.text, strlen(segment.text), origin, kind);
    }
    add_text(&replacement, " ", 1, origin, kind);
    return (Rewriting){match->span, replacement};
}

static Span whole_of(const EditedSource *edited) {
    return (Span){0, edited->source->length};
}

int growth_of(const Rewriting *rewriting) {
    return rewriting->replacement.source->length - (rewriting->span.end - rewriting->span.start);
}

void rewrite(EditedSource *edited, const Rewriting *rewriting) {
    Span span = rewriting->span;
    int growth = growth_of(rewriting), length = edited->source->length;
    if (length + growth > edited->capacity)
        reserve(edited, (length + growth) / 4 * 5 + 4);
    copy_bytes(edited, span.end + growth, edited, (Span){span.end, length + 1});
    copy_bytes(edited, span.start, &rewriting->replacement, whole_of(&rewriting->replacement));
    edited->source->length += growth;
    index_lines(edited->arena, edited->source, span.start);
}

EditedSource excerpt_of(Arena *arena, const EditedSource *edited, Span part,
                        const Rewriting *rewritings, int count) {
    int length = 1 + part.end - part.start, at = part.start;
    for (int i = 0; i < count; i++)
        length += growth_of(&rewritings[i]);
    EditedSource excerpt = empty_source(arena, edited->source, length);
    add_text(&excerpt, " ", 1, edited->origins[at], BYTE_TYPED);
    for (int i = 0; i < count; i++) {
        add_part(&excerpt, edited, (Span){at, rewritings[i].span.start});
        add_part(&excerpt, &rewritings[i].replacement, whole_of(&rewritings[i].replacement));
        at = rewritings[i].span.end;
    }
    add_part(&excerpt, edited, (Span){at, part.end});
    excerpt.origins[length] = edited->origins[part.end];
    index_lines(arena, excerpt.source, 0);
    return excerpt;
}

static bool is_typed(const EditedSource *edited, Span span) {
    for (int at = span.start; at < span.end; at++)
        if (edited->kinds[at] != BYTE_TYPED)
            return false;
    return true;
}

// Adds the fix that replaces `span`, and empties `replacement`. Punctuation and blanks that the old
// and new text share at their ends are left out of the fix, and a blank is added where two words
// would join. Returns whether the user wrote all the text that is replaced.
static bool add_edit(Arena *arena, Fixes *fixes, const EditedSource *edited, Span span,
                     Text *replacement) {
    const char *text = edited->source->text, *added = text_finish(replacement, arena);
    size_t length = strlen(added);
    for (; length > 0 && span.end > span.start && added[length - 1] == text[span.end - 1] &&
           !is_word_byte(added[length - 1]);
         length--)
        span.end--;
    for (;
         length > 0 && span.end > span.start && *added == text[span.start] && !is_word_byte(*added);
         length--, added++)
        span.start++;
    bool joins_before =
        length > 0 && span.start > 0 && is_word_byte(*added) && is_word_byte(text[span.start - 1]);
    bool joins_after =
        length > 0 && is_word_byte(added[length - 1]) && is_word_byte(text[span.end]);
    if (length > 0 || span.end > span.start)
        APPEND(arena, *fixes,
               ((Fix){original_span(edited, span),
                      arena_format(arena, "%s%.*s%s", joins_before ? " " : "", (int)length, added,
                                   joins_after ? " " : "")}));
    text_add(replacement, "");
    return is_typed(edited, span);
}

// Captured text that keeps its order stays where it is, so only the gaps between captures are
// edited.
Fixes fixes_for(Arena *arena, const EditedSource *edited, const PatternMatch *match,
                Segments segments) {
    Fixes fixes = {0};
    Text replacement = new_text(arena);
    text_add(&replacement, "");
    bool is_clear = true;
    int at = match->span.start;
    for (int i = 0; i < segments.count; i++) {
        Span from = segments.items[i].from;
        if (from.start < at) {
            text_add(&replacement, segments.items[i].text);
            continue;
        }
        is_clear &= add_edit(arena, &fixes, edited, (Span){at, from.start}, &replacement);
        at = from.end;
    }
    is_clear &= add_edit(arena, &fixes, edited, (Span){at, match->span.end}, &replacement);
    text_free(&replacement);
    return is_clear ? fixes : (Fixes){0};
}

// An empty span, as for a missing ';', stays just after the byte before it.
Span original_span(const EditedSource *edited, Span span) {
    if (span.start < 0)
        return span;
    int start = edited->origins[span.start];
    if (span.start == span.end && span.start > 0 && edited->kinds[span.start - 1] == BYTE_TYPED)
        start = edited->origins[span.start - 1] + 1;
    int end = span.end > span.start ? edited->origins[span.end - 1] + 1 : start;
    return (Span){start, end > start ? end : start};
}

int edited_offset(const EditedSource *edited, int original) {
    int at = edited->source->length;
    while (at > 0 && edited->origins[at - 1] >= original)
        at--;
    return at;
}

void mark_rewritten(Unit *unit, const EditedSource *edited) {
    for (int at = 0; at < edited->source->length; at++)
        if (edited->kinds[at] != BYTE_TYPED &&
            (at == 0 || edited->kinds[at - 1] != edited->kinds[at]))
            mark_repaired(unit, (Span){at, at}, edited->kinds[at] == BYTE_GUESSED);
}

void restore_positions(Unit *unit, const EditedSource *edited, const Source *source) {
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Diagnostic *diagnostic = unit->diagnostics.items[i];
        diagnostic->source = source;
        diagnostic->span = original_span(edited, diagnostic->span);
        for (int j = 0; j < diagnostic->notes.count; j++)
            diagnostic->notes.items[j].span =
                original_span(edited, diagnostic->notes.items[j].span);
        for (int j = 0; j < diagnostic->fixes.count; j++)
            diagnostic->fixes.items[j].span =
                original_span(edited, diagnostic->fixes.items[j].span);
    }
    unit->source = source;
}
