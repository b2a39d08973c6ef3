#include "base/unit.h"

#include <string.h>

// More are kept than shown, because stages do not find them in source order.
enum { KEPT_OF_EACH_SEVERITY = 2000 };

Unit new_trial_unit(const Unit *other, const Source *source) {
    return (Unit){new_arena(&other->arena), .source = source, .settings = other->settings};
}

bool is_rejected(const Unit *unit) {
    return unit->error_count > 0 || (unit->settings.warnings_are_errors && unit->warning_count > 0);
}

const char *position_text(Unit *unit, Span span) {
    if (span.start < 0)
        return "";
    Position position = source_position(unit->source, span.start);
    return arena_format(&unit->arena, "%d:%d", position.line, position.column);
}

Name *unit_name(Unit *unit, const char *text) {
    return intern(&unit->arena, &unit->names, text, strlen(text));
}

static const char *format_message(Unit *unit, const char *format, va_list arguments) {
    Text message = new_text(&unit->arena);
    text_format_list(&message, format, arguments);
    return text_finish(&message, &unit->arena);
}

static Diagnostic *report(Unit *unit, Severity severity, Span span, const char *format,
                          va_list arguments) {
    int *count = severity == SEVERITY_ERROR ? &unit->error_count : &unit->warning_count;
    if (unit->is_muted || (severity != SEVERITY_NOTE && ++*count > KEPT_OF_EACH_SEVERITY))
        return NULL;
    Diagnostic *diagnostic = NEW(&unit->arena, Diagnostic);
    diagnostic->severity = severity;
    diagnostic->source = unit->source;
    diagnostic->span = span;
    diagnostic->message = format_message(unit, format, arguments);
    diagnostic->sequence = unit->diagnostics.count;
    APPEND(&unit->arena, unit->diagnostics, diagnostic);
    return diagnostic;
}

Diagnostic *report_error(Unit *unit, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = report(unit, SEVERITY_ERROR, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *report_warning(Unit *unit, Span span, const char *format, ...) {
    if (unit->settings.hide_warnings)
        return NULL;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = report(unit, SEVERITY_WARNING, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

Diagnostic *report_note(Unit *unit, Span span, const char *format, ...) {
    if (unit->settings.hide_warnings)
        return NULL;
    va_list arguments;
    va_start(arguments, format);
    Diagnostic *diagnostic = report(unit, SEVERITY_NOTE, span, format, arguments);
    va_end(arguments);
    return diagnostic;
}

void add_note(Unit *unit, Diagnostic *diagnostic, Span span, const char *format, ...) {
    if (diagnostic == NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    Note note = {span, format_message(unit, format, arguments)};
    va_end(arguments);
    APPEND(&unit->arena, diagnostic->notes, note);
}

Diagnostic *require_compat(Unit *unit, Span span, const char *form) {
    if (unit->settings.compat)
        return NULL;
    return report_error(unit, span, "%s is not standard; --compat accepts it", form);
}

void add_fix(Unit *unit, Diagnostic *diagnostic, Span span, const char *replacement) {
    if (diagnostic != NULL)
        APPEND(&unit->arena, diagnostic->fixes, ((Fix){span, replacement}));
}

void forget_diagnostics(Unit *unit, int from) {
    unit->diagnostics.count = from;
    unit->error_count = unit->warning_count = 0;
    for (int i = 0; i < from; i++) {
        unit->error_count += unit->diagnostics.items[i]->severity == SEVERITY_ERROR;
        unit->warning_count += unit->diagnostics.items[i]->severity == SEVERITY_WARNING;
    }
}

void mark_repaired(Unit *unit, Span span, bool is_guess) {
    const Source *source = unit->source;
    if (unit->line_repairs == NULL)
        unit->line_repairs = NEW_ARRAY(&unit->arena, LineRepair, source->line_starts.count + 1);
    int last = source_line_number(source, span.end);
    for (int line = source_line_number(source, span.start); line <= last; line++)
        if (unit->line_repairs[line] != REPAIR_GUESSED)
            unit->line_repairs[line] = is_guess ? REPAIR_GUESSED : REPAIR_CERTAIN;
}

bool is_on_repaired_line(const Unit *unit, Span span, bool only_by_guess) {
    if (unit->line_repairs == NULL || span.start < 0)
        return false;
    int last = source_line_number(unit->source, span.end);
    for (int line = source_line_number(unit->source, span.start); line <= last; line++)
        if (unit->line_repairs[line] == REPAIR_GUESSED ||
            (unit->line_repairs[line] == REPAIR_CERTAIN && !only_by_guess))
            return true;
    return false;
}
