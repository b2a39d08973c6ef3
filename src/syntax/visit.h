// Walks the syntax tree, for passes that care about only a few kinds of node.
#ifndef SYNTAX_VISIT_H
#define SYNTAX_VISIT_H

#include "syntax/ast.h"

// Each node comes before its parts, which come in no set order. `statement` may be NULL.
typedef struct {
    void (*statement)(void *context, const Statement *statement);
    void (*expression)(void *context, const Expression *expression);
    void *context;
} TreeVisitor;

// The expression may be NULL.
void visit_expression(const TreeVisitor *visitor, const Expression *expression);
void visit_statements(const TreeVisitor *visitor, Statements statements);
// Its statements and the first values of its variables, but not the procedures inside it.
void visit_body(const TreeVisitor *visitor, const Body *body);

#endif
