// What the readers and the skeletons share.
#include "workbench/files.h"

#include <string.h>

void add_skeleton_line(Arena *arena, Skeleton *skeleton, Span origin, const char *format, ...) {
    size_t start = skeleton->text.length;
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&skeleton->text, format, arguments);
    va_end(arguments);
    text_add(&skeleton->text, "\n");
    for (size_t at = start; at < skeleton->text.length; at++)
        if (skeleton->text.bytes[at] == '\n')
            APPEND(arena, skeleton->origins, origin);
}

static int digit_value(char digit, int base) {
    static const char digits[] = "0123456789abcdef";
    const char *found = digit == '\0' ? NULL : strchr(digits, lower_case(digit));
    return found != NULL && found - digits < base ? (int)(found - digits) : -1;
}

int take_escaped(const char **at) {
    static const char letters[] = "abfnrtv", meanings[] = "\a\b\f\n\r\t\v";
    if (**at != '\\' || (*at)[1] == '\0')
        return (unsigned char)*(*at)++;
    ++*at;
    int base = **at == 'x' && digit_value((*at)[1], 16) >= 0 ? 16 : 8;
    *at += base == 16;
    if (digit_value(**at, base) < 0) {
        const char *letter = strchr(letters, *(*at)++);
        return (unsigned char)(letter != NULL ? meanings[letter - letters] : (*at)[-1]);
    }
    int value = 0;
    for (int count = base == 16 ? 2 : 3; count > 0 && digit_value(**at, base) >= 0; count--)
        value = value * base + digit_value(*(*at)++, base);
    return value & UINT8_MAX;
}

Name *matched_name(const Reading *reading) {
    Unit *unit = reading->unit;
    return intern(&unit->arena, &unit->names, unit->source->text + reading->match.start,
                  (size_t)(reading->match.end - reading->match.start));
}
