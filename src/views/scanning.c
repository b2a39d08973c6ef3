// The scanner at work: each match, the rule that won it, and the rules that lost.
#include "views/parts.h"

#include <stdio.h>
#include <string.h>

enum {
    LEXEME_WIDTH = 14,
    TOKEN_WIDTH = 15,
    CONDITION_WIDTH = 9,
    LINE_WIDTH = 4,
    RESULT_WIDTH = 18,
    NARROWEST = 12
};

static void add_word(const View *view, const char *text, int width) {
    add_column(&view->output->text, text, strlen(text), width);
}

static int pattern_width(const View *view, int place_width) {
    int width = view->width - place_width - LEXEME_WIDTH - TOKEN_WIDTH - CONDITION_WIDTH -
                LINE_WIDTH - RESULT_WIDTH - 6 * 2;
    return width < NARROWEST ? NARROWEST : width;
}

static void add_rule(const View *view, const ScannerRule *rule, const char *result, int width) {
    const Source *source = view->model.scanner->source;
    char line[16] = "";
    if (rule != NULL)
        snprintf(line, sizeof line, "%d", source_line_number(source, rule->span.start));
    add_word(view, line, LINE_WIDTH);
    if (rule != NULL)
        add_column(&view->output->text, source->text + rule->span.start,
                   (size_t)(rule->span.end - rule->span.start), width);
    else
        add_word(view, "(no rule)", width);
    text_add(&view->output->text, result);
    end_row(&view->output->text);
}

static void add_lexeme(const View *view, Span span) {
    Text text = new_text(&view->unit->arena);
    text_add(&text, "");
    for (int at = span.start; at < span.end && at < span.start + 4 * LEXEME_WIDTH; at++) {
        char byte = view->unit->source->text[at];
        const char *escape = byte == '\n'   ? "\\n"
                             : byte == '\t' ? "\\t"
                             : byte == '\r' ? "\\r"
                                            : NULL;
        text_add_bytes(&text, escape != NULL ? escape : &byte, escape != NULL ? 2 : 1);
    }
    bool needs_quotes =
        text.length > 0 && (*text.bytes == ' ' || text.bytes[text.length - 1] == ' ');
    add_word(view,
             needs_quotes ? arena_format(&view->unit->arena, "\"%s\"", text.bytes) : text.bytes,
             LEXEME_WIDTH);
    text_free(&text);
}

static const char *token_text(const View *view, int index) {
    int token = token_given(view, index);
    return token < 0
               ? NULL
               : view->model.automaton->symbols.items[view->model.tokens.items[token].kind].name;
}

static void write_rows(const Referee *referee, int index, int place_width) {
    const View *view = referee->view;
    const ScannerFile *scanner = view->model.scanner;
    Match match = view->model.matches.items[index];
    int width = pattern_width(view, place_width);
    add_position_column(view, match.span, place_width);
    add_lexeme(view, match.span);
    add_word(view, token_text(view, index) == NULL ? "" : token_text(view, index), TOKEN_WIDTH);
    add_word(view, scanner->conditions.items[match.condition].name->text, CONDITION_WIDTH);
    add_rule(view, rule_matched(view, match),
             match.rule == 0             ? "echoed by default"
             : referee->rivals.count > 0 ? "wins"
                                         : "",
             width);
    for (int i = 0; i < referee->rivals.count; i++) {
        Rival rival = referee->rivals.items[i];
        text_repeat(&view->output->text, ' ',
                    place_width + LEXEME_WIDTH + TOKEN_WIDTH + CONDITION_WIDTH + 4 * 2);
        add_rule(view, &scanner->rules.items[rival.rule],
                 rival.lost_by_order ? "loses by order" : "loses by length", width);
    }
}

static void add_rule_json(const View *view, const ScannerRule *rule) {
    const Source *source = view->model.scanner->source;
    Text *out = &view->output->text;
    if (rule == NULL) {
        text_add(out, "\"rule_line\": null, \"pattern\": null");
        return;
    }
    text_format(out,
                "\"rule_line\": %d, \"pattern\": ", source_line_number(source, rule->span.start));
    text_add_json(out, source->text + rule->span.start,
                  (size_t)(rule->span.end - rule->span.start));
}

static void write_json(const Referee *referee, int index) {
    const View *view = referee->view;
    Text *out = &view->output->text;
    Match match = view->model.matches.items[index];
    open_json_item(out, index);
    write_span_json(out, view->unit->source, match.span);
    add_json_member(out, "lexeme", source_text(view->unit, match.span));
    add_json_member(out, "kind", token_text(view, index));
    add_json_member(out, "condition",
                    view->model.scanner->conditions.items[match.condition].name->text);
    text_add(out, ", ");
    add_rule_json(view, rule_matched(view, match));
    text_add(out, ", \"rivals\": [");
    for (int i = 0; i < referee->rivals.count; i++) {
        Rival rival = referee->rivals.items[i];
        text_add(out, i == 0 ? "{" : ", {");
        add_rule_json(view, &view->model.scanner->rules.items[rival.rule]);
        text_format(out, ", \"length\": %d, \"lost_by\": \"%s\"}", rival.length,
                    rival.lost_by_order ? "order" : "length");
    }
    text_add(out, "]}");
}

static void write_findings(const View *view, Findings findings) {
    Text *out = &view->output->text;
    text_add(out, view->format == FORMAT_JSON ? "\n], \"findings\": ["
                  : findings.count > 0        ? "\n"
                                              : "");
    for (int i = 0; i < findings.count; i++) {
        if (view->format != FORMAT_JSON) {
            add_paragraph(view, "- ", findings.items[i].text);
            continue;
        }
        open_json_item(out, i);
        text_format(out, "\"kind\": \"%s\"", findings.items[i].kind);
        add_json_member(out, "message", findings.items[i].text);
        text_add(out, "}");
    }
    if (view->format == FORMAT_JSON)
        close_json(out);
}

void show_scanner(const View *view) {
    Referee referee = new_referee(view);
    int place_width = position_width(view);
    const char *titles[] = {"at", "lexeme", "token", "condition", "line", "pattern", "result"};
    const int widths[] = {place_width,     LEXEME_WIDTH, TOKEN_WIDTH,
                          CONDITION_WIDTH, LINE_WIDTH,   pattern_width(view, place_width),
                          RESULT_WIDTH};
    for (int i = 0; i < COUNT_OF(titles) && view->format != FORMAT_JSON; i++)
        add_word(view, titles[i], widths[i]);
    if (view->format == FORMAT_JSON)
        open_json(view, "matches");
    else
        end_row(&view->output->text);
    for (int i = 0; i < view->model.matches.count && spill(view); i++) {
        find_rivals(&referee, view->model.matches.items[i]);
        if (view->format == FORMAT_JSON)
            write_json(&referee, i);
        else
            write_rows(&referee, i, place_width);
    }
    write_findings(view, find_faults(&referee));
}
