#include "diagnose/draft.h"

#include <string.h>

static Draft new_draft(const char *path, const Text *text) {
    Draft draft = {0};
    draft.source = new_exact_source(&draft.arena, path, text->bytes, text->length);
    draft.origins = NEW_ARRAY(&draft.arena, int, text->length + 1);
    draft.kinds = NEW_ARRAY(&draft.arena, uint8_t, text->length + 1);
    return draft;
}

Draft first_draft(const Source *source) {
    Draft draft = new_draft(source->path, &(Text){(char *)source->text, (size_t)source->length, 0});
    draft.source->has_unknown_characters = source->has_unknown_characters;
    for (int at = 0; at <= source->length; at++)
        draft.origins[at] = at;
    return draft;
}

static int copy_bytes(Draft *to, int at, const Draft *from, Span span) {
    size_t count = (size_t)(span.end - span.start);
    memcpy(to->origins + at, from->origins + span.start, count * sizeof(int));
    memcpy(to->kinds + at, from->kinds + span.start, count);
    return at + (int)count;
}

Draft rewrite(const Draft *draft, const Sighting *sighting, Stretches reading, bool is_fix,
              int *end) {
    const Source *source = draft->source;
    Span span = sighting->span;
    // Blanks keep it from running into its neighbours, and leave a mark where text was dropped.
    Text text = {0};
    text_add_bytes(&text, source->text, (size_t)span.start);
    text_add(&text, " ");
    for (int i = 0; i < reading.count; i++)
        text_add(&text, reading.items[i].text);
    text_add(&text, " ");
    *end = (int)text.length;
    text_add_bytes(&text, source->text + span.end, (size_t)(source->length - span.end));
    Draft next = new_draft(source->path, &text);
    next.source->has_unknown_characters = source->has_unknown_characters;
    text_free(&text);

    copy_bytes(&next, 0, draft, (Span){0, span.start});
    for (int at = span.start; at < *end; at++) {
        next.origins[at] = draft->origins[sighting->key.start];
        next.kinds[at] = is_fix ? BYTE_FIXED : BYTE_GUESSED;
    }
    for (int i = 0, at = span.start + 1; i < reading.count;
         at += (int)strlen(reading.items[i++].text))
        if (reading.items[i].from.start >= 0)
            copy_bytes(&next, at, draft, reading.items[i].from);
    copy_bytes(&next, *end, draft, (Span){span.end, source->length + 1});
    return next;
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
    *replacement = (Text){0};
    text_add(replacement, "");
    return is_typed(draft, span);
}

Fixes fixes_for(Arena *arena, const Draft *draft, const Sighting *sighting, Stretches reading) {
    Fixes fixes = {0};
    Text replacement = {0};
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
