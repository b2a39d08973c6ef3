// Laying statements out.
#include "emit/pascal/printer.h"

#include <string.h>

void add_line(Printer *printer, Lines *lines, const char *line) {
    APPEND(printer->arena, *lines, line);
}

Lines begin_lines(Printer *printer) {
    Lines outer = printer->lines;
    printer->lines = (Lines){0};
    return outer;
}

Lines end_lines(Printer *printer, Lines outer) {
    Lines inner = printer->lines;
    printer->lines = outer;
    return inner;
}

const char *indented(Printer *printer, Lines lines) {
    Text text = new_text(printer->arena);
    for (int i = 0; i < lines.count; i++) {
        text_add(&text, i == 0 ? "" : ";");
        for (const char *at = lines.items[i];; at++) {
            size_t length = strcspn(at, "\n");
            text_add(&text, length == 0 ? "\n" : "\n  ");
            text_add_bytes(&text, at, length);
            at += length;
            if (*at == '\0')
                break;
        }
    }
    return text_finish(&text, printer->arena);
}

// An `if` or a `for` gets its own begin and end, so that no `else` can dangle.
const char *governed(Printer *printer, Lines lines) {
    if (lines.count == 1 && strchr(lines.items[0], '\n') == NULL)
        return indented(printer, lines);
    return spell(printer, " begin%s\nend", indented(printer, lines));
}
