// One translation: its source, settings, memory and diagnostics. Every stage is handed this.
#ifndef BASE_UNIT_H
#define BASE_UNIT_H

#include "base/names.h"
#include "base/settings.h"
#include "base/source.h"

enum { ERROR_LIMIT = 20 };

typedef enum { SEVERITY_NOTE, SEVERITY_WARNING, SEVERITY_ERROR } Severity;

typedef struct {
    Span span; // NO_SPAN for advice that concerns no other place
    const char *message;
} Note;

// An edit that is certain to be what the writer meant.
typedef struct {
    Span span;
    const char *replacement;
} Fix;

typedef LIST(Fix) Fixes;

typedef struct {
    Severity severity;
    const Source *source;
    Span span;
    const char *message;
    LIST(Note) notes;
    Fixes fixes;
    bool is_semantic; // it was found beside syntax errors, and is shown after them
    int sequence;     // keeps sorting stable
} Diagnostic;

// Whether a syntax error on a line was repaired or skipped. If the repair was a guess, the tree may
// not say what was meant, and the checker's errors there may be false.
typedef enum { NOT_REPAIRED, REPAIR_CERTAIN, REPAIR_GUESSED } LineRepair;

typedef struct {
    Arena arena;
    Names names;
    Name *unknown_name;   // for the tokens that a repair puts in
    const Source *source; // the one at hand, which new diagnostics are about
    Settings settings;
    LIST(Diagnostic *) diagnostics;
    int error_count;
    int warning_count;
    LineRepair *line_repairs; // by line; NULL if no line was repaired
    bool is_too_deep;         // the source goes past the limit on nesting
    bool is_terse; // only the places of errors are wanted, so costly advice may be left out
    bool is_muted; // for trial runs: reports are dropped, and not counted
} Unit;

// For a trial run on that source: a unit with the same settings, and an arena of its own.
Unit new_trial_unit(const Unit *other, const Source *source);
// Whether it has errors, or warnings that count as errors.
bool is_rejected(const Unit *unit);
Name *unit_name(Unit *unit, const char *text);
// Where the span starts, as "line:column". It is empty for NO_SPAN.
const char *position_text(Unit *unit, Span span);

// Both return NULL when the report is dropped, which the functions that add to one accept.
Diagnostic *report_error(Unit *unit, Span span, const char *format, ...) PRINTF_LIKE(3);
Diagnostic *report_warning(Unit *unit, Span span, const char *format, ...) PRINTF_LIKE(3);
// A remark that finds no fault, and is shown even beside errors.
Diagnostic *report_note(Unit *unit, Span span, const char *format, ...) PRINTF_LIKE(3);
void add_note(Unit *unit, Diagnostic *diagnostic, Span span, const char *format, ...)
    PRINTF_LIKE(4);
#define add_hint(unit, diagnostic, ...) add_note(unit, diagnostic, NO_SPAN, __VA_ARGS__)
void add_fix(Unit *unit, Diagnostic *diagnostic, Span span, const char *replacement);
// Drops all diagnostics from that index on.
void forget_diagnostics(Unit *unit, int from);
// Marks every line that the span touches as repaired.
void mark_repaired(Unit *unit, Span span, bool is_guess);
bool is_on_repaired_line(const Unit *unit, Span span, bool only_by_guess);
// An error that names the form and the flag, unless --compat is on.
Diagnostic *require_compat(Unit *unit, Span span, const char *form);

// Both give the diagnostics in source order, as far as ERROR_LIMIT.
void write_diagnostics(Text *out, Unit *unit, MessageStyle style);
void write_diagnostics_json(Text *out, Unit *unit);
// The JSON members `line`, `column`, `end_line` and `end_column`.
void write_span_json(Text *out, const Source *source, Span span);

#endif
