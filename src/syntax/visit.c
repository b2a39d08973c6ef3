#include "syntax/visit.h"

static void visit_expressions(const TreeVisitor *visitor, Expressions expressions) {
    for (int i = 0; i < expressions.count; i++)
        visit_expression(visitor, expressions.items[i]);
}

static void visit_items(const TreeVisitor *visitor, Items items) {
    for (int i = 0; i < items.count; i++) {
        visit_expression(visitor, items.items[i]->count);
        visit_expression(visitor, items.items[i]->value);
        visit_expression(visitor, items.items[i]->last);
    }
}

void visit_expression(const TreeVisitor *visitor, const Expression *expression) {
    for (; expression != NULL; expression = chained_operand(expression)) {
        visitor->expression(visitor->context, expression);
        switch (expression->kind) {
        case EXPRESSION_UNARY:
        case EXPRESSION_BINARY: visit_expression(visitor, expression->operation.right); break;
        case EXPRESSION_CALL: visit_expressions(visitor, expression->call.arguments); break;
        case EXPRESSION_INDEX: visit_expression(visitor, expression->selection.index); break;
        case EXPRESSION_NEW_RECORD:
        case EXPRESSION_NEW_ARRAY:
        case EXPRESSION_SET: visit_items(visitor, expression->constructor.items); break;
        case EXPRESSION_FORMAT:
            visit_expression(visitor, expression->format.value);
            visit_expression(visitor, expression->format.width);
            visit_expression(visitor, expression->format.decimals);
            break;
        default: break;
        }
    }
}

static void visit_loop(const TreeVisitor *visitor, const Statement *statement) {
    const Range *range = statement->loop.range;
    if (range != NULL) {
        visit_expression(visitor, range->variable);
        visit_expression(visitor, range->first);
        visit_expression(visitor, range->limit);
        visit_expression(visitor, range->step);
    }
    visit_expression(visitor, statement->loop.condition);
    visit_statements(visitor, statement->loop.body);
}

static void visit_parts(const TreeVisitor *visitor, const Statement *statement) {
    switch (statement->kind) {
    case STATEMENT_BLOCK: visit_statements(visitor, statement->block); break;
    case STATEMENT_ASSIGN:
        visit_expression(visitor, statement->assignment.target);
        visit_expression(visitor, statement->assignment.value);
        break;
    case STATEMENT_CALL:
    case STATEMENT_EXIT:
    case STATEMENT_RETURN: visit_expression(visitor, statement->value); break;
    case STATEMENT_READ:
    case STATEMENT_WRITE: visit_expressions(visitor, statement->transfer.items); break;
    case STATEMENT_IF:
        for (const Branch *branch = statement->branches; branch != NULL; branch = branch->next) {
            visit_expression(visitor, branch->condition);
            visit_statements(visitor, branch->body);
        }
        break;
    case STATEMENT_SWITCH:
        visit_expression(visitor, statement->choice.value);
        for (int i = 0; i < statement->choice.cases.count; i++) {
            visit_expressions(visitor, statement->choice.cases.items[i]->labels);
            visit_statements(visitor, statement->choice.cases.items[i]->body);
        }
        break;
    case STATEMENT_WHILE:
    case STATEMENT_REPEAT:
    case STATEMENT_FOR: visit_loop(visitor, statement); break;
    case STATEMENT_ABORT: break;
    }
}

void visit_statements(const TreeVisitor *visitor, Statements statements) {
    for (int i = 0; i < statements.count; i++) {
        if (visitor->statement != NULL)
            visitor->statement(visitor->context, statements.items[i]);
        visit_parts(visitor, statements.items[i]);
    }
}

static void visit_declarations(const TreeVisitor *visitor, Declarations declarations) {
    for (int i = 0; i < declarations.count; i++) {
        const Declaration *declaration = declarations.items[i];
        if (declaration->kind == DECLARATION_VARIABLE)
            visit_expression(visitor, declaration->value);
        else if (declaration->kind == DECLARATION_GROUP)
            visit_declarations(visitor, declaration->members);
    }
}

void visit_body(const TreeVisitor *visitor, const Body *body) {
    visit_declarations(visitor, body->declarations);
    visit_statements(visitor, body->statements);
}
