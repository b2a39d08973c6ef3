#include "views/syntax_tree.h"

static const char *const kinds[] = {
    [STATEMENT_BLOCK] = "block",         [STATEMENT_ASSIGN] = "assign",
    [STATEMENT_CALL] = "call-statement", [STATEMENT_READ] = "read",
    [STATEMENT_WRITE] = "write",         [STATEMENT_IF] = "if",
    [STATEMENT_SWITCH] = "switch",       [STATEMENT_WHILE] = "while",
    [STATEMENT_REPEAT] = "repeat",       [STATEMENT_FOR] = "for",
    [STATEMENT_EXIT] = "exit",           [STATEMENT_RETURN] = "return",
    [STATEMENT_ABORT] = "abort",
};

// `head` is the arm's condition or first label, if it has one.
static Node *add_arm(Unit *unit, Node *parent, const char *kind, const Expression *head,
                     Statements body) {
    Span span = body.count == 0 ? NO_SPAN : join_spans(body.items[0]->span, LAST(body)->span);
    if (head != NULL)
        span = join_spans(head->span, body.count == 0 ? head->span : span);
    return add_node(unit, parent, NULL, kind, span);
}

static void add_branches(Unit *unit, Node *node, const Branch *branch) {
    for (; branch != NULL; branch = branch->next) {
        Node *arm = add_arm(unit, node, branch->condition == NULL ? "else" : "branch",
                            branch->condition, branch->body);
        add_expression(unit, arm, "condition", branch->condition);
        add_statements(unit, arm, branch->body);
    }
}

static void add_cases(Unit *unit, Node *node, Cases cases) {
    for (int i = 0; i < cases.count; i++) {
        Expressions labels = cases.items[i]->labels;
        Node *arm = add_arm(unit, node, labels.count == 0 ? "default" : "case",
                            labels.count == 0 ? NULL : labels.items[0], cases.items[i]->body);
        add_expressions(unit, arm, "label", labels);
        add_statements(unit, arm, cases.items[i]->body);
    }
}

static void add_loop(Unit *unit, Node *node, const Statement *loop) {
    const Range *range = loop->loop.range;
    if (range != NULL) {
        add_expression(unit, node, "variable", range->variable);
        add_expression(unit, node, "from", range->first);
        add_expression(unit, node, range->kind == FOR_EACH_DOWN ? "down-to" : "to", range->limit);
        add_expression(unit, node, "by", range->step);
    }
    if (loop->kind == STATEMENT_WHILE)
        add_expression(unit, node, "condition", loop->loop.condition);
    add_statements(unit, node, loop->loop.body);
    if (loop->kind == STATEMENT_REPEAT)
        add_expression(unit, node, "until", loop->loop.condition);
}

static void add_parts(Unit *unit, Node *node, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: add_statements(unit, node, statement->block); break;
    case STATEMENT_ASSIGN:
        add_expression(unit, node, "target", statement->assignment.target);
        add_expression(unit, node, "value", statement->assignment.value);
        break;
    case STATEMENT_CALL:
    case STATEMENT_EXIT:
    case STATEMENT_RETURN: add_expression(unit, node, NULL, statement->value); break;
    case STATEMENT_READ:
    case STATEMENT_WRITE:
        node->kind = statement->transfer.ends_line ? "write-line" : node->kind;
        add_expressions(unit, node, NULL, statement->transfer.items);
        break;
    case STATEMENT_IF: add_branches(unit, node, statement->branches); break;
    case STATEMENT_SWITCH:
        add_expression(unit, node, "value", statement->choice.value);
        add_cases(unit, node, statement->choice.cases);
        break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: add_loop(unit, node, statement); break;
    case STATEMENT_ABORT: break;
    }
}

void add_statements(Unit *unit, Node *parent, Statements statements) {
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        Node *node = add_node(unit, parent, NULL, kinds[statement->kind], statement->span);
        node->is_statement = true;
        add_parts(unit, node, statement);
    }
}
