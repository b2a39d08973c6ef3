// Writes patterns for Flex. No byte of the user's is copied, so none can end a pattern early and
// turn into C.
#include "workbench/patterns.h"

static void write_bytes(Text *out, const Bytes *bytes) {
    size_t start = out->length;
    text_add(out, "[");
    for (int low = 0; low <= UINT8_MAX; low++) {
        if (!has_byte(bytes, low))
            continue;
        int high = low;
        while (high < UINT8_MAX && has_byte(bytes, high + 1))
            high++;
        text_format(out, low == high ? "\\x%02x" : "\\x%02x-\\x%02x", (unsigned)low,
                    (unsigned)high);
        low = high;
    }
    text_add(out, out->length == start + 1 ? "^\\x00-\\xff]" : "]");
}

static void write_regex(Text *out, const Regex *regex) {
    if (regex->kind == REGEX_BYTES) {
        write_bytes(out, &regex->bytes);
        return;
    }
    if (regex->parts.count == 0 || (regex->kind == REGEX_REPETITION && regex->most == 0)) {
        text_add(out, "\"\"");
        return;
    }
    bool is_grouped =
        regex->kind == REGEX_REPETITION || (regex->kind == REGEX_CHOICE && regex->parts.count > 1);
    text_add(out, is_grouped ? "(" : "");
    for (int i = 0; i < regex->parts.count; i++) {
        text_add(out, i > 0 && regex->kind == REGEX_CHOICE ? "|" : "");
        write_regex(out, regex->parts.items[i]);
    }
    text_add(out, is_grouped ? ")" : "");
    if (regex->kind != REGEX_REPETITION)
        return;
    if (regex->most == UNBOUNDED && regex->least <= 1)
        text_add(out, regex->least == 0 ? "*" : "+");
    else if (regex->least == regex->most)
        text_format(out, "{%d}", regex->least);
    else
        text_format(out, regex->most == UNBOUNDED ? "{%d,}" : "{%d,%d}", regex->least, regex->most);
}

void write_pattern(Text *out, const Pattern *pattern) {
    text_add(out, pattern->starts_line ? "^" : "");
    write_regex(out, pattern->body);
    if (pattern->context != NULL) {
        text_add(out, "/");
        write_regex(out, pattern->context);
    }
}

bool has_bounded_length(const Regex *regex) {
    for (int i = 0; i < regex->parts.count; i++)
        if (!has_bounded_length(regex->parts.items[i]))
            return false;
    return regex->kind != REGEX_REPETITION || regex->most != UNBOUNDED;
}
