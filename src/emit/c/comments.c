// The source, as comments above the C that it became.
#include "emit/c/writer.h"

#include <string.h>

// Nothing in the text may end the comment, open another, or make a trigraph.
static bool needs_parting(char last, char next) {
    return (last == '*' && next == '/') || (last == '/' && next == '*') ||
           (last == '?' && next == '?');
}

// Looks at eight bytes at once, and misses no byte that is not printable ASCII, nor '*' or '?'.
static bool may_need_care(const char *eight) {
    const uint64_t ones = UINT64_MAX / 255;
    uint64_t bytes = 0;
    memcpy(&bytes, eight, sizeof bytes);
    uint64_t stars = bytes ^ '*' * ones, queries = bytes ^ '?' * ones;
    return ((bytes | (bytes + ones) | (bytes - ' ' * ones) | (stars - ones) | (queries - ones)) &
            0x80 * ones) != 0;
}

static bool is_plain(const char *at) {
    return (*at > '?' && *at <= '~') || (*at >= ' ' && *at <= '?' && !needs_parting(at[0], at[1]));
}

// Where the text that can be copied as it is ends, if before `end`.
static int end_of_plain(const char *text, int at, int end) {
    for (;; at++) {
        while (at + 8 < end && !may_need_care(text + at) && text[at + 8] != '*')
            at += 8;
        if (at == end || !is_plain(text + at))
            return at;
    }
}

// Adds as much as ends before byte `limit` of the output. Returns where it stopped.
static int add_quotation(Text *out, const Source *source, Span span, size_t limit) {
    enum { LONGEST_CHARACTER = sizeof "<U+FEFF>" };
    const char *text = source->text;
    int at = span.start;
    while (at < span.end && out->length < limit) {
        int plain = at, last = at + (int)(limit - out->length);
        at = end_of_plain(text, at, last < span.end ? last : span.end);
        text_add_bytes(out, text + plain, (size_t)(at - plain));
        if (at == span.end || out->length + LONGEST_CHARACTER > limit)
            break;
        int next = at + 1;
        while (next < span.end && (text[next] & 0xC0) == 0x80)
            next++;
        text_add_visible(out, text[at] == '\t' ? " " : text + at, (size_t)(next - at));
        text_add(out, needs_parting(text[at], text[next]) ? " " : "");
        at = next;
    }
    return at;
}

static Span trimmed(const Source *source, Span line) {
    while (line.start < line.end && (unsigned char)source->text[line.start] <= ' ')
        line.start++;
    while (line.start < line.end && (unsigned char)source->text[line.end - 1] <= ' ')
        line.end--;
    return line;
}

// It is usually just after the last.
static int line_of(Writer *writer, int offset) {
    enum { NEAR = 4 };
    const Source *source = writer->unit->source;
    const int *starts = source->line_starts.items;
    int line = writer->line + 1;
    for (int last = line + NEAR; line < last && line < source->line_starts.count; line++)
        if (starts[line - 1] <= offset && offset < starts[line])
            return writer->line = line;
    return writer->line = source_line_number(source, offset);
}

void quote_source(Writer *writer) {
    const Source *source = writer->unit->source;
    Text *out = writer->out;
    int offset = writer->offset;
    if (offset < 0 || (offset >= writer->quoted.start && offset < writer->quoted.end))
        return;
    int number = line_of(writer, offset);
    Span line = trimmed(source, source_line(source, number));
    if (offset >= line.end)
        return;
    size_t limit = out->length + LINE_WIDTH - strlen(" */");
    put_margin(writer);
    put(writer, "/* %d: ", number);
    // Of a line that is too long, the statement at hand matters most.
    if (out->length + (size_t)(line.end - line.start) > limit && offset > line.start) {
        put(writer, "... ");
        line.start = offset;
    }
    size_t start = out->length;
    int end = add_quotation(out, source, line, limit);
    if (end < line.end) {
        out->length = start;
        end = add_quotation(out, source, line, limit - strlen("..."));
    }
    put(writer, end < line.end ? "... */\n" : " */\n");
    writer->quoted = (Span){line.start, end};
}
