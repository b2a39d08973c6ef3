#include "habits/draft.h"

#include <string.h>

static void *enlarged(Arena *arena, const void *items, size_t size, size_t new_size) {
    void *larger = arena_allocate(arena, new_size);
    return items == NULL ? larger : memcpy(larger, items, size);
}

static void reserve(Draft *draft, int length) {
    size_t used = (size_t)draft->source->length + 1, room = (size_t)length + 1;
    draft->text = enlarged(draft->arena, draft->text, used, room);
    draft->kinds = enlarged(draft->arena, draft->kinds, used, room);
    draft->origins = enlarged(draft->arena, draft->origins, used * sizeof(int), room * sizeof(int));
    draft->source->text = draft->text;
    draft->capacity = length;
}

static Draft empty_draft(Arena *arena, const Source *model, int capacity) {
    Draft draft = {arena, .source = NEW(arena, Source)};
    draft.source->path = model->path;
    draft.source->has_unknown_characters = model->has_unknown_characters;
    reserve(&draft, capacity);
    return draft;
}

static void add_text(Draft *draft, const char *text, size_t length, int origin, ByteKind kind) {
    for (size_t i = 0; i < length; i++) {
        int at = draft->source->length++;
        draft->text[at] = text[i];
        draft->origins[at] = origin;
        draft->kinds[at] = (uint8_t)kind;
    }
}

static void copy_bytes(Draft *to, int at, const Draft *from, Span span) {
    size_t count = (size_t)(span.end - span.start);
    memmove(to->text + at, from->text + span.start, count);
    memmove(to->origins + at, from->origins + span.start, count * sizeof(int));
    memmove(to->kinds + at, from->kinds + span.start, count);
}

static void add_part(Draft *draft, const Draft *from, Span span) {
    copy_bytes(draft, draft->source->length, from, span);
    draft->source->length += span.end - span.start;
}

Draft first_draft(Arena *arena, const Source *source) {
    Draft draft = empty_draft(arena, source, source->length);
    add_text(&draft, source->text, (size_t)source->length, 0, BYTE_TYPED);
    for (int at = 0; at <= source->length; at++)
        draft.origins[at] = at;
    index_lines(arena, draft.source, 0);
    return draft;
}

// Blanks keep it from running into its neighbours, and leave a mark where text was dropped.
Rewriting rewriting_for(Arena *arena, const Draft *draft, const Sighting *sighting,
                        Stretches reading, bool is_fix) {
    int length = 2, origin = draft->origins[sighting->key.start];
    ByteKind kind = is_fix ? BYTE_FIXED : BYTE_GUESSED;
    for (int i = 0; i < reading.count; i++)
        length += (int)strlen(reading.items[i].text);
    Draft replacement = empty_draft(arena, draft->source, length);
    add_text(&replacement, " ", 1, origin, kind);
    for (int i = 0; i < reading.count; i++) {
        Stretch stretch = reading.items[i];
        if (stretch.from.start >= 0)
            add_part(&replacement, draft, stretch.from);
        else
            add_text(&replacement, stretch.text, strlen(stretch.text), origin, kind);
    }
    add_text(&replacement, " ", 1, origin, kind);
    return (Rewriting){sighting->span, replacement};
}

static Span whole_of(const Draft *draft) {
    return (Span){0, draft->source->length};
}

int growth_of(const Rewriting *rewriting) {
    return rewriting->replacement.source->length - (rewriting->span.end - rewriting->span.start);
}

void rewrite(Draft *draft, const Rewriting *rewriting) {
    Span span = rewriting->span;
    int growth = growth_of(rewriting), length = draft->source->length;
    if (length + growth > draft->capacity)
        reserve(draft, (length + growth) / 4 * 5 + 4);
    copy_bytes(draft, span.end + growth, draft, (Span){span.end, length + 1});
    copy_bytes(draft, span.start, &rewriting->replacement, whole_of(&rewriting->replacement));
    draft->source->length += growth;
    index_lines(draft->arena, draft->source, span.start);
}

Draft excerpt_of(Arena *arena, const Draft *draft, Span part, const Rewriting *rewritings,
                 int count) {
    int length = 1 + part.end - part.start, at = part.start;
    for (int i = 0; i < count; i++)
        length += growth_of(&rewritings[i]);
    Draft excerpt = empty_draft(arena, draft->source, length);
    add_text(&excerpt, " ", 1, draft->origins[at], BYTE_TYPED);
    for (int i = 0; i < count; i++) {
        add_part(&excerpt, draft, (Span){at, rewritings[i].span.start});
        add_part(&excerpt, &rewritings[i].replacement, whole_of(&rewritings[i].replacement));
        at = rewritings[i].span.end;
    }
    add_part(&excerpt, draft, (Span){at, part.end});
    excerpt.origins[length] = draft->origins[part.end];
    index_lines(arena, excerpt.source, 0);
    return excerpt;
}

static bool is_typed(const Draft *draft, Span span) {
    for (int at = span.start; at < span.end; at++)
        if (draft->kinds[at] != BYTE_TYPED)
            return false;
    return true;
}

// What both have at their ends stays, and a word is kept clear of its neighbours.
static bool add_edit(Arena *arena, Fixes *fixes, const Draft *draft, Span span, Text *replacement) {
    const char *text = draft->source->text, *added = text_finish(replacement, arena);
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
               ((Fix){original_span(draft, span),
                      arena_format(arena, "%s%.*s%s", joins_before ? " " : "", (int)length, added,
                                   joins_after ? " " : "")}));
    text_add(replacement, "");
    return is_typed(draft, span);
}

Fixes fixes_for(Arena *arena, const Draft *draft, const Sighting *sighting, Stretches reading) {
    Fixes fixes = {0};
    Text replacement = new_text(arena);
    text_add(&replacement, "");
    bool is_clear = true;
    int at = sighting->span.start;
    for (int i = 0; i < reading.count; i++) {
        Span from = reading.items[i].from;
        if (from.start < at) {
            text_add(&replacement, reading.items[i].text);
            continue;
        }
        is_clear &= add_edit(arena, &fixes, draft, (Span){at, from.start}, &replacement);
        at = from.end;
    }
    is_clear &= add_edit(arena, &fixes, draft, (Span){at, sighting->span.end}, &replacement);
    text_free(&replacement);
    return is_clear ? fixes : (Fixes){0};
}

// An empty span belongs to what it follows.
Span original_span(const Draft *draft, Span span) {
    if (span.start < 0)
        return span;
    int start = draft->origins[span.start];
    if (span.start == span.end && span.start > 0 && draft->kinds[span.start - 1] == BYTE_TYPED)
        start = draft->origins[span.start - 1] + 1;
    int end = span.end > span.start ? draft->origins[span.end - 1] + 1 : start;
    return (Span){start, end > start ? end : start};
}

int draft_offset(const Draft *draft, int original) {
    int at = draft->source->length;
    while (at > 0 && draft->origins[at - 1] >= original)
        at--;
    return at;
}

void mark_rewritten(Unit *unit, const Draft *draft) {
    for (int at = 0; at < draft->source->length; at++)
        if (draft->kinds[at] != BYTE_TYPED && (at == 0 || draft->kinds[at - 1] != draft->kinds[at]))
            add_damage(unit, (Span){at, at}, draft->kinds[at] == BYTE_GUESSED);
}

void restore_places(Unit *unit, const Draft *draft, const Source *source) {
    for (int i = 0; i < unit->diagnostics.count; i++) {
        Diagnostic *diagnostic = unit->diagnostics.items[i];
        diagnostic->source = source;
        diagnostic->span = original_span(draft, diagnostic->span);
        for (int j = 0; j < diagnostic->notes.count; j++)
            diagnostic->notes.items[j].span = original_span(draft, diagnostic->notes.items[j].span);
        for (int j = 0; j < diagnostic->fixes.count; j++)
            diagnostic->fixes.items[j].span = original_span(draft, diagnostic->fixes.items[j].span);
    }
    unit->source = source;
}
