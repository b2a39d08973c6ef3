// Tries a language's front end on a source, to find out which language the source is written in.
#include "repair/repair.h"
#include "syntax/parser.h"

#include <limits.h>
#include <stdlib.h>

static int familiarity_of(const Unit *unit, const FrontEnd *front_end, const Tokens *tokens) {
    enum { MOST_TOKENS = 10000, ERROR_WEIGHT = 2 };
    int familiarity = -ERROR_WEIGHT * unit->error_count;
    for (int i = 0; i < tokens->count && i < MOST_TOKENS; i++)
        familiarity += is_keyword(front_end, tokens->items[i].kind);
    return familiarity;
}

static Unit plain_unit(const Unit *owner, const Source *source, bool compat) {
    Unit unit = new_trial_unit(owner, source);
    unit.settings = (Settings){.compat = compat};
    return unit;
}

static void end_trial(Unit *unit, Tokens tokens) {
    free_tokens(unit, &tokens);
    arena_free(&unit->arena);
}

Trial try_front_end(const Unit *owner, const Source *source, const FrontEnd *front_end,
                    bool compat) {
    Unit unit = plain_unit(owner, source, compat);
    Tokens tokens = scan_source(&unit, front_end);
    Trial trial = {.opens_with_keyword = has_fixed_spelling(front_end, tokens.items[0].kind),
                   .familiarity = familiarity_of(&unit, front_end, &tokens)};
    Parser parser = {
        .unit = &unit, .front_end = front_end, .tokens = &tokens, .arena = &unit.arena};
    run_parser(&parser);

    int last = tokens.count > 1 ? tokens.count - 2 : 0;
    trial.tokens = parser.lookahead;
    trial.offset = parser.program != NULL ? source->length : tokens.items[trial.tokens].span.start;
    trial.is_accepted = parser.program != NULL && unit.error_count == 0;
    trial.is_sound_so_far = parser.lookahead >= last;
    trial.flawless = trial.offset;
    for (int i = 0; i < unit.diagnostics.count; i++) {
        int start = unit.diagnostics.items[i]->span.start;
        trial.is_sound_so_far &= start >= tokens.items[last].span.start;
        trial.flawless = start < trial.flawless ? start : trial.flawless;
    }
    end_trial(&unit, tokens);
    return trial;
}

int count_syntax_errors(const Unit *owner, const Source *source, const FrontEnd *front_end) {
    Unit unit = plain_unit(owner, source, false);
    Tokens tokens = scan_source(&unit, front_end);
    int lexical_errors = unit.error_count;
    repair_syntax(&unit, front_end, tokens, &(SearchLimits){budget_for(source) / 10, INT_MAX},
                  &(Excerpt){0});
    int count = unit.error_count - lexical_errors;
    arena_free(&unit.arena);
    return count;
}

bool has_stray_controls(const Unit *owner, const Source *source, const FrontEnd *front_end) {
    Unit unit = plain_unit(owner, source, true);
    Tokens tokens = scan_source(&unit, front_end);
    bool has_one = unit.error_count > ERROR_LIMIT;
    for (int i = 0; i < unit.diagnostics.count; i++) {
        Span span = unit.diagnostics.items[i]->span;
        for (int at = span.start; at < span.end; at++)
            has_one |= (unsigned char)source->text[at] < ' ' && source->text[at] != '\t';
    }
    end_trial(&unit, tokens);
    return has_one;
}
