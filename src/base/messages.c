// Lays diagnostics out: in GNU format with a marked source line, or as JSON.
#include "base/unit.h"

#include <stdlib.h>
#include <string.h>

enum { WARNING_LIMIT = 100 };

static const char bold[] = "\033[1m", red[] = "\033[1;31m", magenta[] = "\033[1;35m",
                  cyan[] = "\033[1;36m", green[] = "\033[1;32m", plain[] = "\033[0m";

typedef struct {
    Text *out;
    const Source *source;
    MessageStyle style;
} Printer;

typedef struct {
    LIST(const Diagnostic *) shown;
    bool omits_errors;
    bool omits_warnings;
} Selection;

static bool counts_as_error(const Unit *unit, const Diagnostic *diagnostic) {
    return diagnostic->severity == SEVERITY_ERROR ||
           (diagnostic->severity == SEVERITY_WARNING && unit->settings.warnings_are_errors);
}

static const char *label_of(const Diagnostic *diagnostic, bool is_error) {
    return is_error ? "error" : diagnostic->severity == SEVERITY_NOTE ? "note" : "warning";
}

static int by_position(const void *first, const void *second) {
    const Diagnostic *a = *(Diagnostic *const *)first;
    const Diagnostic *b = *(Diagnostic *const *)second;
    if (a->source->rank != b->source->rank)
        return a->source->rank - b->source->rank;
    if (a->is_semantic != b->is_semantic)
        return a->is_semantic - b->is_semantic;
    return a->span.start != b->span.start ? a->span.start - b->span.start
                                          : a->sequence - b->sequence;
}

// Warnings wait until the errors are mended, since an error often makes them wrong.
static Selection select_diagnostics(Unit *unit) {
    Selection selection = {0};
    int counts[2] = {0};
    if (unit->diagnostics.count > 1)
        qsort(unit->diagnostics.items, (size_t)unit->diagnostics.count, sizeof(Diagnostic *),
              by_position);
    for (int i = 0; i < unit->diagnostics.count; i++) {
        const Diagnostic *diagnostic = unit->diagnostics.items[i];
        if (unit->error_count > 0 && diagnostic->severity == SEVERITY_WARNING)
            continue;
        bool is_error = counts_as_error(unit, diagnostic);
        if (++counts[is_error] <= (is_error ? ERROR_LIMIT : WARNING_LIMIT))
            APPEND(&unit->arena, selection.shown, diagnostic);
        else
            *(is_error ? &selection.omits_errors : &selection.omits_warnings) = true;
    }
    return selection;
}

static void paint(const Printer *printer, const char *color) {
    if (printer->style.color)
        text_add(printer->out, color);
}

static void write_excerpt(const Printer *printer, Span span) {
    const Source *source = printer->source;
    int number = source_line_number(source, span.start);
    Text line = {.memory = printer->out->memory};
    Marker marker = add_excerpt(&line, source, span);

    int digits = number > 99999 ? 8 : 5;
    text_format(printer->out, "%*d | %s\n%*s | %*s", digits, number, line.bytes, digits, "",
                marker.before, "");
    paint(printer, green);
    text_add_byte(printer->out, '^');
    text_repeat(printer->out, '~', marker.through - marker.before - 1);
    paint(printer, plain);
    text_add_byte(printer->out, '\n');
    text_free(&line);
}

static void write_heading(const Printer *printer, Span span, const char *label, const char *color,
                          const char *message) {
    Text *out = printer->out;
    paint(printer, bold);
    text_add_visible(out, printer->source->path, strlen(printer->source->path));
    if (span.start >= 0) {
        Position position = source_position(printer->source, span.start);
        text_format(out, ":%d:%d", position.line, position.column);
    }
    text_add(out, ": ");
    paint(printer, color);
    text_format(out, "%s: ", label);
    paint(printer, plain);
    text_add_visible(out, message, strlen(message));
    text_add_byte(out, '\n');
}

static void write_diagnostic(const Printer *printer, const Diagnostic *diagnostic, bool is_error) {
    if (printer->style.class_letters)
        text_add(printer->out, !is_error ? "w " : diagnostic->span.start < 0 ? "F " : "E ");
    write_heading(printer, diagnostic->span, label_of(diagnostic, is_error),
                  is_error                                ? red
                  : diagnostic->severity == SEVERITY_NOTE ? cyan
                                                          : magenta,
                  diagnostic->message);
    if (diagnostic->span.start >= 0)
        write_excerpt(printer, diagnostic->span);
    for (int i = 0; i < diagnostic->notes.count; i++) {
        Note note = diagnostic->notes.items[i];
        bool has_place = note.span.start >= 0;
        text_add(printer->out, printer->style.class_letters ? "  " : "");
        write_heading(printer, has_place ? note.span : diagnostic->span, "note", cyan,
                      note.message);
        if (has_place)
            write_excerpt(printer, note.span);
    }
}

void write_diagnostics(Text *out, Unit *unit, MessageStyle style) {
    Selection selection = select_diagnostics(unit);
    for (int i = 0; i < selection.shown.count; i++) {
        const Diagnostic *diagnostic = selection.shown.items[i];
        write_diagnostic(&(Printer){out, diagnostic->source, style}, diagnostic,
                         counts_as_error(unit, diagnostic));
    }
    if (selection.omits_errors)
        text_format(out, "%spcat2c: stopped after %d errors\n", style.class_letters ? "F " : "",
                    ERROR_LIMIT);
    if (selection.omits_warnings)
        text_format(out, "%spcat2c: only the first %d warnings are shown\n",
                    style.class_letters ? "w " : "", WARNING_LIMIT);
}

void write_span_json(Text *out, const Source *source, Span span) {
    if (span.start < 0) {
        text_add(out, "\"line\": null, \"column\": null, \"end_line\": null, \"end_column\": null");
        return;
    }
    Position start = source_position(source, span.start);
    Position end = source_position(source, span.end);
    text_format(out, "\"line\": %d, \"column\": %d, \"end_line\": %d, \"end_column\": %d",
                start.line, start.column, end.line, end.column);
}

static void write_message_json(Text *out, const Source *source, Span span, const char *message) {
    text_add(out, "\"file\": ");
    text_add_json(out, source->path, strlen(source->path));
    text_add(out, ", ");
    write_span_json(out, source, span);
    text_add(out, ", \"message\": ");
    text_add_json(out, message, strlen(message));
}

static void write_fixes_json(Text *out, const Diagnostic *diagnostic) {
    text_add(out, ", \"fixes\": [");
    for (int i = 0; i < diagnostic->fixes.count; i++) {
        Fix fix = diagnostic->fixes.items[i];
        text_add(out, i == 0 ? "{" : ", {");
        write_span_json(out, diagnostic->source, fix.span);
        text_add(out, ", \"replacement\": ");
        text_add_json(out, fix.replacement, strlen(fix.replacement));
        text_add(out, "}");
    }
    text_add(out, "]");
}

void write_diagnostics_json(Text *out, Unit *unit) {
    Selection selection = select_diagnostics(unit);
    text_add(out, "{\"diagnostics\": [");
    for (int i = 0; i < selection.shown.count; i++) {
        const Diagnostic *diagnostic = selection.shown.items[i];
        text_format(out, "%s\n  {\"severity\": \"%s\", ", i == 0 ? "" : ",",
                    label_of(diagnostic, counts_as_error(unit, diagnostic)));
        write_message_json(out, diagnostic->source, diagnostic->span, diagnostic->message);
        text_add(out, ", \"notes\": [");
        for (int j = 0; j < diagnostic->notes.count; j++) {
            Note note = diagnostic->notes.items[j];
            text_add(out, j == 0 ? "{" : ", {");
            write_message_json(out, diagnostic->source, note.span, note.message);
            text_add(out, "}");
        }
        text_add(out, "]");
        write_fixes_json(out, diagnostic);
        text_add(out, "}");
    }
    text_format(out, "], \"truncated\": %s}\n",
                selection.omits_errors || selection.omits_warnings ? "true" : "false");
}
