// The limit on nesting, which keeps every later recursion shallow.
#include "syntax/build.h"

#include <limits.h>
#include <string.h>

struct Level {
    int height;
    Span span;
    const char *what;
};

void report_nesting(Unit *unit, Span span, const char *what) {
    Diagnostic *error =
        report_error(unit, span, "%s are nested more than %d deep here", what, NESTING_LIMIT);
    unit->is_too_deep |= error != NULL;
    add_hint(unit, error, "that is the nesting limit; give an inner part a name of its own");
}

// A tree is built from the inside, but a reader counts from the outside. So the parser runs again,
// to list every construct. Each comes after its parts, and the way down is then backwards.
static Span find_excess(const Parser *parser, Span otherwise, const char *what) {
    Arena scratch = new_arena(&parser->unit->arena);
    Parser again = {
        parser->unit, parser->front_end, parser->tokens,           &scratch,
        parser->edit, parser->stop_from, .prefix = parser->prefix, .lists_levels = true};
    parser->unit->is_muted = true;
    run_parser(&again);
    parser->unit->is_muted = false;

    int height = 0;
    for (int i = 0; i < again.levels.count; i++)
        if (strcmp(again.levels.items[i].what, what) == 0 && again.levels.items[i].height > height)
            height = again.levels.items[i].height;
    for (int i = again.levels.count - 1, depth = 0; i >= 0 && depth <= NESTING_LIMIT; i--) {
        struct Level level = again.levels.items[i];
        if (level.height != height || strcmp(level.what, what) != 0)
            continue;
        otherwise = level.span;
        depth++;
        height -= height < SHRT_MAX || i == 0 || again.levels.items[i - 1].height < SHRT_MAX;
    }
    arena_free(&scratch);
    return otherwise;
}

int check_height(Parser *parser, int height, Span span, const char *what) {
    height = height < SHRT_MAX ? height : SHRT_MAX;
    if (parser->lists_levels)
        APPEND(parser->arena, parser->levels, ((struct Level){height, span, what}));
    if (height > NESTING_LIMIT && !parser->is_too_deep && !parser->unit->is_muted)
        report_nesting(parser->unit, find_excess(parser, span, what), what);
    parser->is_too_deep |= height > NESTING_LIMIT;
    return height;
}

void record_stack_overflow(Parser *parser) {
    if (parser->error.position >= 0 || parser->is_too_deep)
        return;
    report_nesting(parser->unit, parser->tokens->items[parser->lookahead].span, "constructs");
    parser->is_too_deep = true;
}
