// Puts the user's names and places back into what Bison and Flex say about a skeleton.
#include "workbench/workbench.h"

#include <stdlib.h>
#include <string.h>

// The mention that a skeleton's name such as s12_ or "s12_" stands for. Moves past it.
static Mention *take_mention(const GrammarFile *grammar, const char **at) {
    const char *name = *at + (**at == '"');
    char *end = NULL;
    long number =
        *name == 's' && name[1] >= '0' && name[1] <= '9' ? strtol(name + 1, &end, 10) : -1;
    if (grammar == NULL || number < 0 || number >= grammar->mentions.count || *end != '_')
        return NULL;
    *at = end + 1 + (end[1] == '"');
    return grammar->mentions.items[number];
}

static const char *with_own_names(const Bench *bench, const char *message) {
    Text text = new_text(&bench->unit->arena);
    text_add(&text, "");
    while (*message != '\n' && *message != '\0' && strncmp(message, " [-W", strlen(" [-W")) != 0) {
        const Mention *mention = take_mention(bench->grammar, &message);
        if (mention != NULL)
            text_add(&text, mention->spelled->text);
        else
            text_add_byte(&text, *message++);
    }
    return text_finish(&text, &bench->unit->arena);
}

static void note_dead_rule(ScannerFile *scanner, Span place) {
    scanner->default_can_match &= place.start >= 0;
    for (int i = 0; i < scanner->rules.count; i++)
        scanner->rules.items[i].never_matches |= scanner->rules.items[i].span.start == place.start;
}

static const char *after(const char *text, const char *start) {
    return starts_with(text, start) ? text + strlen(start) : NULL;
}

// As in `skeleton.y:7.14-18: warning: TEXT` or `skeleton.l:7: TEXT`.
static void take_message(Bench *bench, const Skeleton *skeleton, const char *rest,
                         Diagnostic **last) {
    Unit *unit = bench->unit;
    long line = strtol(rest, NULL, 10);
    line = line > skeleton->origins.count ? skeleton->origins.count : line;
    Span place = line > 0 ? skeleton->origins.items[line - 1] : NO_SPAN;
    const char *text = rest + strspn(rest, "0123456789.-: "), *message = NULL;
    if (starts_with(text, "warning, rule cannot be matched"))
        note_dead_rule(bench->scanner, place);
    else if ((message = after(text, "note: ")) != NULL)
        add_note(unit, *last, place, "%s", with_own_names(bench, message));
    else if ((message = after(text, "warning: ")) != NULL ||
             (message = after(text, "warning, ")) != NULL)
        *last = line > 0 ? report_warning(unit, place, "%s", with_own_names(bench, message)) : NULL;
    else if ((message = after(text, "error: ")) != NULL ||
             (message = after(text, "fatal error: ")) != NULL || line > 0)
        *last = report_error(unit, place, "%s",
                             with_own_names(bench, message != NULL ? message : text));
}

bool take_messages(Bench *bench, const Skeleton *skeleton, const Source *source, const char *log) {
    int errors = bench->unit->error_count;
    Diagnostic *last = NULL;
    bench->unit->source = source;
    for (; (log = strstr(log, "skeleton.")) != NULL; log += strcspn(log, "\n"))
        if (log[strlen("skeleton.")] != '\0' && log[strlen("skeleton.y")] == ':')
            take_message(bench, skeleton, log + strlen("skeleton.y:"), &last);
    return bench->unit->error_count > errors;
}

static void note_conflicts(const Bench *bench) {
    int counts[2];
    count_conflicts(bench->automaton, &counts[0], &counts[1]);
    if (counts[0] != bench->grammar->expected_conflicts[0] ||
        counts[1] != bench->grammar->expected_conflicts[1])
        report_note(
            bench->unit, NO_SPAN,
            "conflicts: %d shift/reduce and %d reduce/reduce; --emit=conflicts explains them",
            counts[0], counts[1]);
}

void take_report(Bench *bench, const char *report) {
    Arena *arena = &bench->unit->arena;
    GrammarFile *grammar = bench->grammar;
    Automaton *automaton = bench->automaton = read_report(arena, report);
    for (int i = 0; i < automaton->symbols.count; i++) {
        GrammarSymbol *symbol = &automaton->symbols.items[i];
        const char *spelled = symbol->spelled;
        Mention *mention = take_mention(grammar, &spelled);
        if (mention == NULL)
            continue;
        mention->symbol = i;
        symbol->spelled = mention->spelled->text;
        symbol->name = without_quotes(arena, symbol->spelled);
    }
    for (int i = 0; i < grammar->mentions.count; i++)
        if (grammar->mentions.items[i]->alias != NULL)
            grammar->mentions.items[i]->symbol = grammar->mentions.items[i]->alias->symbol;
    word_rules(arena, automaton);
    note_conflicts(bench);
}

void take_counterexamples(Bench *bench, const char *report) {
    Arena *arena = &bench->unit->arena;
    if (strstr(report, "\nState 0\n") == NULL)
        return;
    const Automaton *found =
        read_report(arena, arena_copy(arena, report, (size_t)(strrchr(report, '\n') + 1 - report)));
    for (int i = 0; i < found->states.count && i < bench->automaton->states.count; i++) {
        const State *state = &found->states.items[i];
        for (int j = 0; j < state->counterexamples.count; j++) {
            bool may_be_cut = i == found->states.count - 1 &&
                              j == state->counterexamples.count - 1 &&
                              found->states.count < bench->automaton->states.count;
            if (state->counterexamples.items[j].trees[1] != NULL && !may_be_cut)
                APPEND(arena, bench->automaton->states.items[i].counterexamples,
                       state->counterexamples.items[j]);
        }
    }
}
