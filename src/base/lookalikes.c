#include "base/lookalikes.h"

enum { CROWD_OF_MESSAGES = 100 };

static const struct {
    uint32_t first, last;
    Likeness likeness;
    const char *name;
    const char *replacement;
} lookalikes[] = {
    {0x00A0, 0x00A0, LIKE_SPACE, "a no-break space", " "},
    {0x2002, 0x2002, LIKE_SPACE, "an en space", " "},
    {0x2003, 0x2003, LIKE_SPACE, "an em space", " "},
    {0x2009, 0x2009, LIKE_SPACE, "a thin space", " "},
    {0x2000, 0x200A, LIKE_SPACE, "a typographic space", " "},
    {0x202F, 0x202F, LIKE_SPACE, "a narrow no-break space", " "},
    {0x3000, 0x3000, LIKE_SPACE, "an ideographic space", " "},
    {0x200B, 0x200B, LIKE_SPACE, "a zero-width space", " "},
    {0x200C, 0x200F, LIKE_SPACE, "an invisible character", " "},
    {0x2060, 0x2060, LIKE_SPACE, "an invisible character", " "},
    {0xFEFF, 0xFEFF, LIKE_SPACE, "a byte-order mark", " "},
    {0x2018, 0x201F, LIKE_QUOTE, "a curly quote", "\""},
    {0x2032, 0x2033, LIKE_QUOTE, "a prime", "\""},
    {0x00B4, 0x00B4, LIKE_QUOTE, "an acute accent", "\""},
    {0x00AD, 0x00AD, LIKE_SIGN, "a soft hyphen", "-"},
    {0x2010, 0x2010, LIKE_SIGN, "a typographic hyphen", "-"},
    {0x2011, 0x2011, LIKE_SIGN, "a no-break hyphen", "-"},
    {0x2012, 0x2012, LIKE_SIGN, "a figure dash", "-"},
    {0x2013, 0x2013, LIKE_SIGN, "an en dash", "-"},
    {0x2014, 0x2014, LIKE_SIGN, "an em dash", "-"},
    {0x2212, 0x2212, LIKE_SIGN, "a minus sign", "-"},
    {0x2217, 0x2217, LIKE_SIGN, "an asterisk operator", "*"},
    {0x2223, 0x2223, LIKE_SIGN, "a mathematical bar", "|"},
    {0x02C6, 0x02C6, LIKE_SIGN, "a circumflex accent", "^"},
    {0x037E, 0x037E, LIKE_SIGN, "a Greek question mark", ";"},
    {0x00D7, 0x00D7, LIKE_IN_MEANING, "a multiplication sign", "*"},
    {0x00F7, 0x00F7, LIKE_IN_MEANING, "a division sign", "/"},
    {0x2026, 0x2026, LIKE_IN_MEANING, "an ellipsis", ".."},
    {0x2191, 0x2191, LIKE_IN_MEANING, "an arrow", "^"},
    {0x2260, 0x2260, LIKE_IN_MEANING, "a not-equal sign", "!="},
    {0x2264, 0x2264, LIKE_IN_MEANING, "a less-or-equal sign", "<="},
    {0x2265, 0x2265, LIKE_IN_MEANING, "a greater-or-equal sign", ">="},
    {0x3002, 0x3002, LIKE_IN_MEANING, "an ideographic full stop", "."},
    {0xFF01, 0xFF5E, LIKE_IN_MEANING, "a full-width character", NULL}, // in the order of ASCII
};

Lookalike lookalike_at(Unit *unit, int offset) {
    const Source *source = unit->source;
    uint32_t character = 0;
    int size = utf8_decode(source->text + offset, (size_t)(source->length - offset), &character);
    for (int i = 0; size > 1 && i < COUNT_OF(lookalikes); i++) {
        if (character < lookalikes[i].first || character > lookalikes[i].last)
            continue;
        const char *replacement = lookalikes[i].replacement;
        if (replacement == NULL)
            replacement =
                arena_format(&unit->arena, "%c", (int)(character - lookalikes[i].first + '!'));
        return (Lookalike){lookalikes[i].likeness, character, lookalikes[i].name, replacement,
                           (Span){offset, offset + size}};
    }
    return (Lookalike){.likeness = LIKE_NOTHING};
}

Lookalike first_lookalike(Unit *unit, Span span) {
    Lookalike found = {.likeness = LIKE_NOTHING};
    for (int at = span.start; at < span.end && found.likeness == LIKE_NOTHING; at++)
        found = lookalike_at(unit, at);
    return found;
}

static bool needs_no_report(Unit *unit, Severity severity, Lookalike lookalike) {
    const Source *source = unit->source;
    bool is_error = severity == SEVERITY_ERROR;
    if (is_error ? unit->error_count > ERROR_LIMIT : unit->diagnostics.count > CROWD_OF_MESSAGES)
        return true;
    for (int i = 0; i < unit->diagnostics.count; i++) {
        const Diagnostic *earlier = unit->diagnostics.items[i];
        if (earlier->source != source || earlier->severity != severity || earlier->span.start < 0 ||
            lookalike_at(unit, earlier->span.start).likeness != lookalike.likeness)
            continue;
        if (lookalike.likeness == LIKE_SPACE ||
            source_line_number(source, earlier->span.start) ==
                source_line_number(source, lookalike.span.start))
            return true;
    }
    return false;
}

static const char *describe_replacement(Unit *unit, Lookalike lookalike) {
    return lookalike.likeness == LIKE_SPACE ? "an ordinary space"
           : lookalike.likeness == LIKE_QUOTE
               ? "a straight quote"
               : arena_format(&unit->arena, "'%s'", lookalike.replacement);
}

Diagnostic *report_lookalike(Unit *unit, Severity severity, Lookalike lookalike,
                             const char *consequence) {
    if (lookalike.likeness == LIKE_NOTHING || needs_no_report(unit, severity, lookalike))
        return NULL;
    Diagnostic *diagnostic = (severity == SEVERITY_ERROR ? report_error : report_note)(
        unit, lookalike.span, "found %s (U+%04X), which %s", lookalike.name,
        (unsigned)lookalike.character, consequence);
    if (diagnostic != NULL)
        add_hint(unit, diagnostic, "replace it, and any others like it, with %s",
                 describe_replacement(unit, lookalike));
    return diagnostic;
}

bool reject_lookalike_in(Unit *unit, Span span, const char *consequence) {
    Lookalike lookalike = first_lookalike(unit, span);
    report_lookalike(unit, SEVERITY_ERROR, lookalike, consequence);
    return lookalike.likeness != LIKE_NOTHING;
}

void hint_at_lookalike(Unit *unit, Diagnostic *diagnostic) {
    if (diagnostic == NULL)
        return;
    Lookalike lookalike = first_lookalike(unit, diagnostic->span);
    if (lookalike.likeness != LIKE_NOTHING)
        add_hint(unit, diagnostic, "the input has %s (U+%04X) here, which is not %s",
                 lookalike.name, (unsigned)lookalike.character,
                 describe_replacement(unit, lookalike));
}
