// Warns of a statement that is indented as if a loop or a branch governed it, when that governs
// only the statement before it.
#include "check/checker.h"

#include <string.h>

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

// The blanks before a statement that opens its line; otherwise NO_SPAN.
static Span margin_of(const Source *source, const Statement *statement) {
    int start = statement->span.start;
    while (start > 0 && is_blank(source->text[start - 1]))
        start--;
    return start == 0 || source->text[start - 1] == '\n' ? (Span){start, statement->span.start}
                                                         : NO_SPAN;
}

// The bytes are compared, because no one knows how wide the writer's tabs were.
static bool is_at_least(const Source *source, Span margin, Span other) {
    int width = other.end - other.start;
    return margin.end - margin.start >= width &&
           memcmp(source->text + margin.start, source->text + other.start, (size_t)width) == 0;
}

// The one statement that ends a loop or a conditional, if no word or brace closes it; or NULL.
static const Statement *open_end_of(const Statement *statement) {
    Statements body = {0};
    if (statement->kind == STATEMENT_WHILE || statement->kind == STATEMENT_FOR)
        body = statement->loop.body;
    if (statement->kind == STATEMENT_IF)
        for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next)
            body = branch->body;
    return body.count == 1 && body.items[0]->span.end == statement->span.end ? body.items[0] : NULL;
}

// The innermost loop or conditional at the end of `statement` under which `next` is indented.
static const Statement *apparent_head(const Source *source, const Statement *statement,
                                      const Statement *next) {
    const Statement *found = NULL, *body = NULL;
    Span margin = margin_of(source, next);
    for (; margin.start >= 0 && (body = open_end_of(statement)) != NULL; statement = body) {
        Span outer = margin_of(source, statement), inner = margin_of(source, body);
        if (outer.start >= 0 && is_at_least(source, margin, outer) &&
            !is_at_least(source, outer, margin) &&
            (inner.start < 0 || is_at_least(source, margin, inner)))
            found = statement;
    }
    return found;
}

void warn_of_indentation(Checker *checker, const Statement *statement, const Statement *next) {
    Unit *unit = checker->unit;
    if (checker->words->block_advice == NULL || statement->height == 0)
        return;
    const Statement *head = apparent_head(unit->source, statement, next);
    if (head == NULL)
        return;
    Diagnostic *warning = report_warning(
        unit, next->span,
        "this statement is indented under the %s on line %d, but that governs only one statement",
        head->kind == STATEMENT_IF ? "conditional" : "loop",
        source_line_number(unit->source, head->span.start));
    add_hint(unit, warning, "%s",
             own_words(checker->arena, &checker->program->language->front_end,
                       checker->words->block_advice));
}
