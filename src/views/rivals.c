// Which other rules matched where one won, and what is amiss in a scanner.
#include "views/parts.h"
#include "workbench/probe/operations.h"

Referee new_referee(const View *view) {
    Arena *arena = &view->unit->arena;
    const ScannerFile *scanner = view->model.scanner;
    Referee referee = {
        view, new_matcher(arena), NEW_ARRAY(arena, int, scanner->rules.count + 1), {0}};
    for (int i = 0; i < scanner->rules.count; i++)
        add_pattern(referee.matcher, &scanner->rules.items[i].pattern);
    return referee;
}

const ScannerRule *rule_matched(const View *view, Match match) {
    const ScannerFile *scanner = view->model.scanner;
    for (int i = 0; match.rule == AT_END && i < scanner->end_rules.count; i++)
        if (has_number(scanner->end_rules.items[i].conditions, match.condition))
            return &scanner->end_rules.items[i];
    return match.rule > 0 ? &scanner->rules.items[match.rule - 1] : NULL;
}

int token_given(const View *view, int index) {
    const Model *model = &view->model;
    Match match = model->matches.items[index];
    if (index + 1 < model->matches.count)
        return model->matches.items[index + 1].token > match.token ? match.token : -1;
    return match.token < model->tokens.count &&
                   (match.rule < 0 || model->tokens.items[match.token].kind != END_OF_FILE)
               ? match.token
               : -1;
}

void find_rivals(Referee *referee, Match match) {
    enum { LONGEST_CONTEXT = 1024 };
    const Source *source = referee->view->unit->source;
    const ScannerFile *scanner = referee->view->model.scanner;
    referee->rivals.count = 0;
    if (match.rule <= 0)
        return;
    // No rival is longer than the winner, so there is no need to look further.
    int end = match.span.end +
              (scanner->rules.items[match.rule - 1].pattern.context != NULL ? LONGEST_CONTEXT : 0);
    match_all(referee->matcher, source->text + match.span.start,
              (end < source->length ? end : source->length) - match.span.start, referee->lengths);
    bool starts_line = match.span.start == 0 || source->text[match.span.start - 1] == '\n';
    for (int i = 0; i < scanner->rules.count; i++) {
        const ScannerRule *rule = &scanner->rules.items[i];
        int length = referee->lengths[i];
        if (i != match.rule - 1 && length > 0 && has_number(rule->conditions, match.condition) &&
            (starts_line || !rule->pattern.starts_line))
            APPEND(&referee->view->unit->arena, referee->rivals,
                   ((Rival){i, length, length == referee->lengths[match.rule - 1]}));
    }
}

static const char *describe_rule(const View *view, const ScannerRule *rule) {
    const Source *source = view->model.scanner->source;
    return arena_format(&view->unit->arena, "%.*s on line %d", rule->span.end - rule->span.start,
                        source->text + rule->span.start,
                        source_line_number(source, rule->span.start));
}

static void add_sample(Text *out, const Regex *regex) {
    int byte = ' ';
    while (regex->kind == REGEX_BYTES && byte < ' ' + UINT8_MAX &&
           !has_byte(&regex->bytes, byte & UINT8_MAX))
        byte++;
    if (regex->kind == REGEX_BYTES)
        text_add_byte(out, byte & UINT8_MAX);
    int count = regex->kind == REGEX_SEQUENCE ? regex->parts.count
                : regex->kind == REGEX_CHOICE
                    ? 1
                    : regex->least + (regex->least == 0 && regex->most != 0);
    for (int i = 0; i < count; i++)
        add_sample(out, regex->parts.items[regex->kind == REGEX_SEQUENCE ? i : 0]);
}

static const char *explain_dead_rule(Referee *referee, int index) {
    const View *view = referee->view;
    const ScannerRule *rules = view->model.scanner->rules.items;
    const char *start = arena_format(&view->unit->arena, "The rule %s can never match",
                                     describe_rule(view, &rules[index]));
    Text sample = new_text(&view->unit->arena);
    text_add(&sample, "");
    add_sample(&sample, rules[index].pattern.body);
    int length = (int)sample.length;
    match_all(referee->matcher, sample.bytes, length, referee->lengths);
    text_free(&sample);
    for (int i = 0; i < index; i++)
        if (length > 0 && referee->lengths[i] == length &&
            has_number(rules[i].conditions, rules[index].conditions.items[0]))
            return arena_format(&view->unit->arena, "%s: %s matches as much, and comes first.",
                                start, describe_rule(view, &rules[i]));
    return arena_format(&view->unit->arena, "%s.", start);
}

static bool is_given(Referee *referee, int token) {
    const ScannerFile *scanner = referee->view->model.scanner;
    const char *spelled = referee->view->model.automaton->symbols.items[token].spelled,
               *inside = spelled + 1;
    int character = *spelled == '\'' ? take_escaped(&inside) : -1;
    for (int i = 0; i < scanner->rules.count; i++) {
        const ScannerRule *rule = &scanner->rules.items[i];
        if (!rule->never_matches && (has_number(rule->mentioned, token) ||
                                     (rule->gives_own_character && character >= 0 &&
                                      can_start_with(referee->matcher, i, character))))
            return true;
    }
    for (int i = 0; i < scanner->end_rules.count; i++)
        if (has_number(scanner->end_rules.items[i].mentioned, token))
            return true;
    return false;
}

static void find_missing_tokens(Referee *referee, Findings *findings) {
    const View *view = referee->view;
    const Model *model = &view->model;
    bool is_sure = true;
    for (int i = 0; i < model->scanner->rules.count; i++)
        is_sure &= !model->scanner->rules.items[i].is_unreadable;
    for (int i = FIRST_TOKEN; model->knows_actions && i < model->automaton->terminal_count; i++)
        if (model->automaton->symbols.items[i].is_used && !is_given(referee, i))
            APPEND(&view->unit->arena, *findings,
                   ((Finding){"never-returned",
                              arena_format(&view->unit->arena,
                                           "The grammar wants %s, but no rule %sreturns it.",
                                           model->automaton->symbols.items[i].spelled,
                                           is_sure ? "" : "that can be read ")}));
}

static void find_echoes(const View *view, Findings *findings) {
    Unit *unit = view->unit;
    int count = 0;
    Span first = NO_SPAN;
    for (int i = view->model.matches.count - 1; i >= 0; i--) {
        count += view->model.matches.items[i].rule == 0;
        first = view->model.matches.items[i].rule == 0 ? view->model.matches.items[i].span : first;
    }
    if (count > 0)
        APPEND(&unit->arena, *findings,
               ((Finding){"default-rule",
                          arena_format(&unit->arena,
                                       "No rule matches %d of the input's characters, the first at "
                                       "%s. Flex's default rule copies them to the output.",
                                       count, position_text(unit, first))}));
    else if (view->model.scanner->default_can_match)
        APPEND(&unit->arena, *findings,
               ((Finding){"default-rule", "Some text would match no rule, and Flex's default rule "
                                          "would copy it to the output. This input has none."}));
}

Findings find_faults(Referee *referee) {
    const ScannerFile *scanner = referee->view->model.scanner;
    Findings findings = {0};
    for (int i = 0; i < scanner->rules.count; i++)
        if (scanner->rules.items[i].never_matches)
            APPEND(&referee->view->unit->arena, findings,
                   ((Finding){"never-matches", explain_dead_rule(referee, i)}));
    find_missing_tokens(referee, &findings);
    find_echoes(referee->view, &findings);
    return findings;
}
