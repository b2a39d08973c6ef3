// The web page: the files of page/, around one program's data. page/model.js describes the data.
#include "views/parts.h"

#include <string.h>

enum { MOST_TOKENS = 100000, MOST_MATCHES = 20000, LONGEST_SOURCE = 2 << 20 };

// page.html, the style sheet and then the scripts, each after a form feed. The build makes it.
extern const unsigned char embedded_page[];

static void add_string(Text *out, const char *text) {
    text_add_json(out, text == NULL ? "" : text, text == NULL ? 0 : strlen(text));
}

static void add_span(Text *out, const Source *source, Span span) {
    Position start = span.start < 0 ? (Position){0, 0} : source_position(source, span.start);
    Position end = span.start < 0 ? start : source_position(source, span.end);
    text_format(out, "[%d,%d,%d,%d]", start.line, start.column, end.line, end.column);
}

static void add_numbers(Text *out, Numbers numbers) {
    text_add(out, "[");
    for (int i = 0; i < numbers.count; i++)
        text_format(out, i == 0 ? "%d" : ",%d", numbers.items[i]);
    text_add(out, "]");
}

static void add_state(Text *out, const State *state) {
    text_add(out, "[[");
    for (int i = 0; i < state->items.count; i++) {
        text_format(out, "%s[%d,%d,", i == 0 ? "" : ",", state->items.items[i].rule,
                    state->items.items[i].dot);
        add_numbers(out, state->items.items[i].lookaheads);
        text_add(out, "]");
    }
    text_add(out, "],[");
    for (int i = 0; i < state->entries.count; i++) {
        TableEntry entry = state->entries.items[i];
        text_format(out, "%s[%d,\"%s\",%d,%d]", i == 0 ? "" : ",", entry.symbol,
                    entry_name(entry.kind), entry.number, entry.has_lost);
    }
    text_add(out, "],[");
    for (int i = 0; i < state->settlements.count; i++) {
        Settlement each = state->settlements.items[i];
        text_format(out, "%s[%d,%d,\"%s\",%d,%d,", i == 0 ? "" : ",", each.rule, each.token,
                    entry_name(each.outcome), each.weaker, each.stronger);
        add_string(out, each.associativity);
        text_add(out, "]");
    }
    text_add(out, "]]");
}

static void add_automaton(Text *out, const Automaton *automaton) {
    text_format(out, ",\n\"terminalCount\": %d, \"symbols\": [", automaton->terminal_count);
    for (int i = 0; i < automaton->symbols.count; i++) {
        text_add(out, i == 0 ? "" : ",");
        add_string(out, automaton->symbols.items[i].name);
    }
    text_add(out, "],\n\"rules\": [");
    for (int i = 0; i < automaton->rules.count; i++) {
        text_format(out, "%s[%d,", i == 0 ? "" : ",", automaton->rules.items[i].left);
        add_numbers(out, automaton->rules.items[i].right);
        text_add(out, "]");
    }
    text_add(out, "],\n\"states\": [");
    for (int i = 0; i < automaton->states.count; i++) {
        text_add(out, i == 0 ? "" : ",");
        add_state(out, &automaton->states.items[i]);
    }
    text_add(out, "]");
}

static void add_parsing(Text *out, const View *view) {
    const Model *model = &view->model;
    text_add(out, ",\n\"tokens\": [");
    for (int i = 0; i < model->tokens.count; i++) {
        text_format(out, "%s[%d,", i == 0 ? "" : ",", model->tokens.items[i].kind);
        add_span(out, view->unit->source, model->tokens.items[i].span);
        text_add(out, "]");
    }
    text_add(out, "],\n\"moves\": [");
    for (int i = 0; i < model->trace.moves.count; i++) {
        Move move = model->trace.moves.items[i];
        text_format(out, "%s[\"%s\",%d,%d,%d,%d]", i == 0 ? "" : ",", move_name(move.kind),
                    move.token, move.has_lookahead, move.rule, move.target);
    }
    text_add(out, "]");
}

// The page takes --emit=scanner's own JSON.
static void add_scanning(Text *out, const View *view) {
    Translation scanning = {.text = new_text(&view->unit->arena)};
    View inner = *view;
    inner.format = FORMAT_JSON;
    inner.output = &scanning;
    inner.drain = NULL;
    inner.model.matches.count =
        view->model.matches.count < MOST_MATCHES ? view->model.matches.count : MOST_MATCHES;
    if (view->model.scanner != NULL)
        show_scanner(&inner);
    text_format(out, ",\n\"scanning\": %s",
                scanning.text.bytes == NULL ? "null" : scanning.text.bytes);
    text_free(&scanning.text);
}

static void add_syntax_tree(Text *out, const View *view) {
    Node *root = view->tree == NULL ? NULL : syntax_tree(view);
    Nodes nodes = flatten(&view->unit->arena, (Nodes){&root, root != NULL, 1});
    text_add(out, ",\n\"nodes\": [");
    for (int i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        const char *words[] = {node->role, node->kind, node->text, node->type};
        text_format(out, "%s[%d,%d,", i == 0 ? "" : ",", node->level, node->is_statement);
        for (int j = 0; j < COUNT_OF(words); j++) {
            add_string(out, words[j]);
            text_add(out, ",");
        }
        add_span(out, view->unit->source, node->span);
        text_add(out, "]");
    }
    text_add(out, "]");
}

static void add_translation(Text *out, const View *view) {
    const Translation *translation = view->output;
    const Source *c = new_source(&view->unit->arena, "",
                                 translation->text.bytes == NULL ? "" : translation->text.bytes,
                                 translation->text.length);
    add_json_member(out, "c", c->text);
    text_add(out, ",\n\"origins\": [");
    for (int i = 0; i < translation->origins.count; i++) {
        Origin origin = translation->origins.items[i];
        text_format(out, "%s[%d,%d,", i == 0 ? "" : ",", source_line_number(c, (int)origin.start),
                    source_line_number(c, (int)origin.end));
        add_span(out, view->unit->source, origin.source);
        text_add(out, "]");
    }
    text_add(out, "]");
}

static void add_data(Text *out, const View *view) {
    const Source *source = view->unit->source;
    text_add(out, "{\"source\": ");
    text_add_json(out, source->text, (size_t)source->length);
    add_json_member(out, "file", source->path);
    add_json_member(out, "language", view->model.name);
    text_format(out, ", \"isTranslated\": %s", view->language != NULL ? "true" : "false");
    add_automaton(out, view->model.automaton);
    add_parsing(out, view);
    add_scanning(out, view);
    add_syntax_tree(out, view);
    add_translation(out, view);
    text_add(out, ",\n\"messages\": ");
    write_diagnostics_json(out, view->unit);
    text_add(out, "}");
}

// Copies the template as far as the marker, and returns what follows that.
static const char *copy_up_to(Text *out, const char *template, const char *marker) {
    const char *end = strstr(template, marker);
    text_add_bytes(out, template, (size_t)(end - template));
    return end + strlen(marker);
}

void show_page(const View *view) {
    Text page = new_text(&view->unit->arena);
    if (view->model.tokens.count > MOST_TOKENS || view->unit->source->length > LONGEST_SOURCE) {
        Diagnostic *error = report_error(
            view->unit, NO_SPAN,
            "this program is too large for --emit=html: the limits are 100,000 tokens and 2 MiB");
        add_hint(view->unit, error, "--emit=trace has no such limit");
    } else {
        const char *template = (const char *)embedded_page + 1;
        const char *style = strchr(template, '\f') + 1;
        template = copy_up_to(&page, template, "/* style */");
        const char *script = copy_up_to(&page, style, "\f");
        template = copy_up_to(&page, template, "{\"data\": null}");
        add_data(&page, view);
        template = copy_up_to(&page, template, "/* scripts */");
        while (strchr(script, '\f') != NULL)
            script = copy_up_to(&page, script, "\f");
        text_add(&page, script);
        copy_up_to(&page, template, "\f");
    }
    text_free(&view->output->text);
    view->output->text = page;
}
