// Trees as indented text, as JSON, and as DOT.
#include "teach/views.h"

#include <string.h>

// A left-recursive list is as deep as it is long. Past this level, indentation starts again.
enum { DEEPEST_INDENTATION = 48 };

static void push_reversed(Arena *arena, Nodes *pending, Nodes nodes, int level) {
    for (int i = nodes.count - 1; i >= 0; i--) {
        nodes.items[i]->level = level;
        nodes.items[i]->is_last = i == nodes.count - 1;
        APPEND(arena, *pending, nodes.items[i]);
    }
}

Nodes flatten(Arena *arena, Nodes roots) {
    Nodes all = {0}, pending = {0};
    push_reversed(arena, &pending, roots, 0);
    while (pending.count > 0) {
        Node *node = pending.items[--pending.count];
        node->number = all.count;
        APPEND(arena, all, node);
        push_reversed(arena, &pending, node->children, node->level + 1);
    }
    return all;
}

// A keyword is its own text, and need not be shown twice.
static bool has_own_text(const Node *node) {
    return node->text != NULL && *node->text != '\0' && strcmp(node->text, node->kind) != 0;
}

static void write_text(const View *view, Nodes nodes) {
    Arena *arena = &view->unit->arena;
    Grid grid = {arena, 2, {0}};
    bool *is_finished = NEW_ARRAY(arena, bool, nodes.count); // by level
    for (int i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        int hidden =
            node->level == 0 ? 0 : (node->level - 1) / DEEPEST_INDENTATION * DEEPEST_INDENTATION;
        Text line = {0};
        is_finished[node->level] = node->is_last;
        text_format(&line, hidden > 0 ? "(+%d) " : "%.0d", hidden);
        for (int level = hidden + 1; level < node->level; level++)
            text_add(&line, is_finished[level] ? "  " : "| ");
        text_add(&line, node->level == 0 ? "" : node->is_last ? "`-" : "|-");
        if (node->role != NULL)
            text_format(&line, "%s: ", node->role);
        text_add(&line, node->kind);
        if (has_own_text(node))
            text_format(&line, " %s", node->text);
        if (node->type != NULL)
            text_format(&line, " : %s", node->type);
        add_row(&grid, position_text(view->unit, node->span), line.bytes);
        text_free(&line);
    }
    text_add(&view->output->text, "");
    write_grid(&view->output->text, &grid, "");
}

static void add_numbers(Text *out, Nodes nodes) {
    text_add(out, "[");
    for (int i = 0; i < nodes.count; i++)
        text_format(out, i == 0 ? "%d" : ", %d", nodes.items[i]->number);
    text_add(out, "]");
}

// A flat list, since most JSON readers cannot follow deep nesting.
static void write_json(const View *view, Nodes nodes) {
    Text *out = &view->output->text;
    open_json(view, "nodes");
    for (int i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        open_json_item(out, i);
        text_format(out, "\"id\": %d, \"depth\": %d", i, node->level);
        add_json_member(out, "kind", node->kind);
        add_json_member(out, "text", node->text);
        if (view->emit == EMIT_AST) {
            add_json_member(out, "role", node->role);
            add_json_member(out, "type", node->type);
        }
        text_add(out, ", ");
        write_span_json(out, view->unit->source, node->span);
        text_add(out, ", \"children\": ");
        add_numbers(out, node->children);
        text_add(out, "}");
    }
    close_json(out);
}

// Graphviz reads backslash escapes and HTML entities in a label, and limits its length.
static void add_label(Text *out, const char *text) {
    enum { LONGEST_LABEL = 200 };
    Text visible = {0};
    text_add_visible(&visible, text, strlen(text));
    size_t at = 0;
    for (; at < visible.length && (at < LONGEST_LABEL || (visible.bytes[at] & 0xC0) == 0x80);
         at++) {
        char byte = visible.bytes[at];
        text_add(out, byte == '"' || byte == '\\' ? "\\" : "");
        text_add_byte(out, byte);
        text_add(out, byte == '&' ? "amp;" : "");
    }
    text_add(out, at < visible.length ? "..." : "");
    text_free(&visible);
}

static void add_dot_node(Text *out, const Node *node) {
    text_format(out, "  n%d [label=\"", node->number);
    add_label(out, node->kind);
    if (has_own_text(node)) {
        text_add(out, "\\n");
        add_label(out, node->text);
    }
    if (node->type != NULL) {
        text_add(out, "\\n: ");
        add_label(out, node->type);
    }
    text_add(out, node->text != NULL && node->children.count == 0 ? "\", fillcolor=\"#fdf0d5\"];\n"
                                                                  : "\"];\n");
    for (int i = 0; i < node->children.count; i++) {
        const Node *child = node->children.items[i];
        text_format(out, "  n%d -> n%d", node->number, child->number);
        text_format(out, child->role == NULL ? ";\n" : " [label=\" %s\"];\n", child->role);
    }
}

static void write_dot(Text *out, Nodes nodes) {
    text_add(
        out,
        "digraph tree {\n"
        "  ordering=out;\n"
        "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e8eefc\", fontname=Helvetica];\n"
        "  edge [arrowhead=none, fontname=Helvetica, fontsize=10];\n");
    for (int i = 0; i < nodes.count; i++)
        add_dot_node(out, nodes.items[i]);
    text_add(out, "}\n");
}

void write_tree(const View *view, Nodes roots) {
    Nodes nodes = flatten(&view->unit->arena, roots);
    switch (view->format) {
    case FORMAT_TEXT: write_text(view, nodes); break;
    case FORMAT_JSON: write_json(view, nodes); break;
    case FORMAT_DOT: write_dot(&view->output->text, nodes); break;
    }
}
