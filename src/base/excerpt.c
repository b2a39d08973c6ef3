// A line of source as messages show it, both pcat2c's own and those of a running program.
#include "base/source.h"

#include <string.h>

enum { SHOWN_BEFORE = 80, SHOWN_IN_ALL = 140, TAB_STOP = 8 };

static int character_start(const Source *source, int offset) {
    while (offset > 0 && (source->text[offset] & 0xC0) == 0x80)
        offset--;
    return offset;
}

// Tabs become spaces, so that the marker lines up behind any gutter. Returns the new width.
static int add_source_text(Text *line, const Source *source, int from, int to) {
    for (int at = from; at < to; at++) {
        const char *tab = memchr(source->text + at, '\t', (size_t)(to - at));
        int end = tab == NULL ? to : (int)(tab - source->text);
        text_add_visible(line, source->text + at, (size_t)(end - at));
        if (tab != NULL)
            text_repeat(line, ' ', TAB_STOP - display_width(line->bytes, line->length) % TAB_STOP);
        at = end;
    }
    return display_width(line->bytes, line->length);
}

static bool is_plain(const Source *source, Span span) {
    for (int at = span.start; at < span.end; at++)
        if (source->text[at] < ' ' || source->text[at] > '~')
            return false;
    return true;
}

Marker add_excerpt(Text *line, const Source *source, Span span) {
    Span whole = source_line(source, source_line_number(source, span.start));
    Span window = whole;
    if (whole.end - whole.start > SHOWN_IN_ALL && span.start - whole.start > SHOWN_BEFORE)
        window.start = character_start(source, span.start - SHOWN_BEFORE / 2);
    if (whole.end - window.start > SHOWN_IN_ALL)
        window.end = character_start(source, window.start + SHOWN_IN_ALL);
    window.end = window.end < span.start ? span.start : window.end;
    int marked_end = span.end < window.end ? span.end : window.end;

    Marker marker;
    text_add(line, window.start > whole.start ? "..." : "");
    if (is_plain(source, window)) {
        int shift = (int)line->length - window.start;
        marker = (Marker){span.start + shift, marked_end + shift};
        text_add_bytes(line, source->text + window.start, (size_t)(window.end - window.start));
    } else {
        marker.before = add_source_text(line, source, window.start, span.start);
        marker.through = add_source_text(line, source, span.start, marked_end);
        add_source_text(line, source, marked_end, window.end);
    }
    text_add(line, window.end < whole.end ? "..." : "");
    return marker;
}
