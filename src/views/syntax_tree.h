// Turning the AST's many kinds of node into plain ones, for showing.
#ifndef VIEWS_SYNTAX_TREE_H
#define VIEWS_SYNTAX_TREE_H

#include "views/parts.h"

// Returns the child.
Node *add_node(Unit *unit, Node *parent, const char *role, const char *kind, Span span);
// NULL if the type is unknown.
const char *type_text(Unit *unit, const Type *type);

// These three add nothing for NULL or an empty list.
void add_expression(Unit *unit, Node *parent, const char *role, const Expression *expression);
void add_expressions(Unit *unit, Node *parent, const char *role, Expressions expressions);
void add_statements(Unit *unit, Node *parent, Statements statements);

#endif
