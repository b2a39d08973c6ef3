// Trees as indented text, as JSON, and as DOT.
#include "views/parts.h"

#include <string.h>

// A left-recursive list is as deep as it is long. Past this level, indentation starts again.
enum { DEEPEST_INDENTATION = 48 };

static void push_reversed(Arena *arena, Nodes *pending, Nodes nodes, const Node *parent) {
    for (int i = nodes.count - 1; i >= 0; i--) {
        nodes.items[i]->level = parent == NULL ? 0 : parent->level + 1;
        nodes.items[i]->parent = parent == NULL ? 0 : parent->number;
        nodes.items[i]->is_last = i == nodes.count - 1;
        APPEND(arena, *pending, nodes.items[i]);
    }
}

Nodes flatten(Arena *arena, Nodes roots) {
    Nodes all = {0}, pending = {0};
    push_reversed(arena, &pending, roots, NULL);
    while (pending.count > 0) {
        Node *node = pending.items[--pending.count];
        node->number = all.count;
        APPEND(arena, all, node);
        push_reversed(arena, &pending, node->children, node);
    }
    return all;
}

// A keyword is its own text, and need not be shown twice.
static bool has_own_text(const Node *node) {
    return node->text != NULL && *node->text != '\0' && strcmp(node->text, node->kind) != 0;
}

static void add_words(Text *out, const char *before, const char *words) {
    text_add(out, before);
    text_add_visible(out, words, strlen(words));
}

static void write_text(TreeWriter *writer, const Node *node) {
    Text *out = &writer->view->output->text;
    int hidden =
        node->level == 0 ? 0 : (node->level - 1) / DEEPEST_INDENTATION * DEEPEST_INDENTATION;
    writer->is_finished.count = node->level;
    APPEND(&writer->view->unit->arena, writer->is_finished, node->is_last);
    add_position_column(writer->view, node->span, writer->position_width);
    if (hidden > 0) {
        text_add(out, "(+");
        text_add_integer(out, hidden);
        text_add(out, ") ");
    }
    char lines[2 * DEEPEST_INDENTATION];
    size_t length = 0;
    for (int level = hidden + 1; level <= node->level; level++) {
        bool is_own = level == node->level;
        lines[length++] = (char)(!writer->is_finished.items[level] ? '|' : is_own ? '`' : ' ');
        lines[length++] = is_own ? '-' : ' ';
    }
    text_add_bytes(out, lines, length);
    if (node->role != NULL)
        text_format(out, "%s: ", node->role);
    add_words(out, "", node->kind);
    if (has_own_text(node))
        add_words(out, " ", node->text);
    if (node->type != NULL)
        add_words(out, " : ", node->type);
    text_add(out, "\n");
}

// A flat list, since most JSON readers cannot follow deep nesting.
static void write_json(const View *view, const Node *node, Numbers children) {
    Text *out = &view->output->text;
    open_json_item(out, node->number);
    text_format(out, "\"id\": %d, \"depth\": %d", node->number, node->level);
    add_json_member(out, "kind", node->kind);
    add_json_member(out, "text", node->text);
    if (view->kind == VIEW_AST) {
        add_json_member(out, "role", node->role);
        add_json_member(out, "type", node->type);
    }
    text_add(out, ", ");
    write_span_json(out, view->unit->source, node->span);
    text_add(out, ", \"children\": [");
    for (int i = 0; i < children.count; i++) {
        text_add(out, i == 0 ? "" : ", ");
        text_add_integer(out, children.items[i]);
    }
    text_add(out, "]}");
}

// Graphviz reads backslash escapes and HTML entities in a label, and limits its length.
void add_dot_label(Text *out, const char *text) {
    enum { LONGEST_LABEL = 200 };
    Text visible = {.memory = out->memory};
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

static void write_dot(Text *out, const Node *node, bool is_leaf) {
    text_format(out, "  n%d [label=\"", node->number);
    add_dot_label(out, node->kind);
    if (has_own_text(node)) {
        text_add(out, "\\n");
        add_dot_label(out, node->text);
    }
    if (node->type != NULL) {
        text_add(out, "\\n: ");
        add_dot_label(out, node->type);
    }
    text_add(out, node->text != NULL && is_leaf ? "\", fillcolor=\"#fdf0d5\"];\n" : "\"];\n");
    if (node->level > 0) {
        text_format(out, "  n%d -> n%d", node->parent, node->number);
        text_format(out, node->role == NULL ? ";\n" : " [label=\" %s\"];\n", node->role);
    }
}

TreeWriter begin_tree(const View *view) {
    if (view->format == FORMAT_JSON)
        open_json(view, "nodes");
    text_add(&view->output->text,
             view->format != FORMAT_DOT
                 ? ""
                 : "digraph tree {\n"
                   "  ordering=out;\n"
                   "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#e8eefc\", "
                   "fontname=Helvetica];\n"
                   "  edge [arrowhead=none, fontname=Helvetica, fontsize=10];\n");
    return (TreeWriter){view, position_width(view), {0}};
}

void write_node(TreeWriter *writer, const Node *node, Numbers children) {
    switch (writer->view->format) {
    case FORMAT_TEXT: write_text(writer, node); break;
    case FORMAT_JSON: write_json(writer->view, node, children); break;
    case FORMAT_DOT: write_dot(&writer->view->output->text, node, children.count == 0); break;
    }
}

void end_tree(const TreeWriter *writer) {
    if (writer->view->format == FORMAT_JSON)
        close_json(&writer->view->output->text);
    text_add(&writer->view->output->text, writer->view->format == FORMAT_DOT ? "}\n" : "");
}

void write_tree(const View *view, Nodes roots) {
    Nodes nodes = flatten(&view->unit->arena, roots);
    TreeWriter writer = begin_tree(view);
    Numbers children = {0};
    for (int i = 0; i < nodes.count && spill(view); i++) {
        children.count = 0;
        for (int j = 0; j < nodes.items[i]->children.count; j++)
            APPEND(&view->unit->arena, children, nodes.items[i]->children.items[j]->number);
        write_node(&writer, nodes.items[i], children);
    }
    end_tree(&writer);
}
