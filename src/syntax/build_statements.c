#include "syntax/build.h"

static Statement *new_statement(Parser *parser, StatementKind kind, Span span) {
    Statement *statement = NEW(parser->arena, Statement);
    statement->kind = kind;
    statement->span = span;
    return statement;
}

static int tallest(Statements body, int height) {
    for (int i = 0; i < body.count; i++)
        if (body.items[i]->height > height)
            height = body.items[i]->height;
    return height;
}

static Statement *new_compound(Parser *parser, StatementKind kind, Span span, int inner_height) {
    Statement *statement = new_statement(parser, kind, span);
    statement->height = check_height(parser, inner_height + 1, span, "statements");
    return statement;
}

Statement *new_skip(Parser *parser, Span span) {
    return new_statement(parser, STATEMENT_BLOCK, span);
}

Statement *new_block(Parser *parser, Span span, Statements body) {
    // A procedure's own block is one level that the limit does not count.
    Statement *statement = new_compound(parser, STATEMENT_BLOCK, span, tallest(body, 0) - 1);
    statement->height++;
    statement->block = body;
    return statement;
}

Statements as_body(Parser *parser, Statement *statement) {
    return statement->kind == STATEMENT_BLOCK ? statement->block : ONE(Statements, statement);
}

Statement *new_assignment(Parser *parser, Span span, Expression *target, Expression *value) {
    Statement *statement = new_statement(parser, STATEMENT_ASSIGN, span);
    statement->assignment.target = target;
    statement->assignment.value = value;
    return statement;
}

static Statement *new_with_value(Parser *parser, StatementKind kind, Span span, Expression *value) {
    Statement *statement = new_statement(parser, kind, span);
    statement->value = value;
    return statement;
}

Statement *new_call_statement(Parser *parser, Expression *call) {
    return new_with_value(parser, STATEMENT_CALL, call->span, call);
}

Statement *new_exit(Parser *parser, Span span, Expression *condition) {
    return new_with_value(parser, STATEMENT_EXIT, span, condition);
}

Statement *new_return(Parser *parser, Span span, Expression *value) {
    return new_with_value(parser, STATEMENT_RETURN, span, value);
}

Statement *new_abort(Parser *parser, Span span) {
    return new_statement(parser, STATEMENT_ABORT, span);
}

Statement *new_read(Parser *parser, Span span, Expressions targets) {
    Statement *statement = new_statement(parser, STATEMENT_READ, span);
    statement->transfer.items = targets;
    return statement;
}

Statement *new_write(Parser *parser, Span span, Expressions values) {
    Statement *statement = new_statement(parser, STATEMENT_WRITE, span);
    statement->transfer.items = values;
    return statement;
}

Statement *new_write_line(Parser *parser, Span span, Expressions values) {
    Statement *statement = new_write(parser, span, values);
    statement->transfer.ends_line = true;
    return statement;
}

Branch *new_branch(Parser *parser, Expression *condition, Statements body, Branch *next) {
    Branch *branch = NEW(parser->arena, Branch);
    *branch = (Branch){condition, body, next, tallest(body, next == NULL ? 0 : next->height)};
    return branch;
}

// `else if` is one more arm, so that a long chain of them is not deep.
Branch *new_else(Parser *parser, Statements body) {
    if (body.count == 1 && body.items[0]->kind == STATEMENT_IF)
        return body.items[0]->branches;
    return new_branch(parser, NULL, body, NULL);
}

Statement *new_if(Parser *parser, Span span, Branch *branches) {
    Statement *statement = new_compound(parser, STATEMENT_IF, span, branches->height);
    statement->branches = branches;
    return statement;
}

Case *new_case(Parser *parser, Expressions labels, Statements body) {
    Case *arm = NEW(parser->arena, Case);
    *arm = (Case){labels, body};
    return arm;
}

Statement *new_switch(Parser *parser, Span span, Expression *value, Cases cases) {
    int height = 0;
    for (int i = 0; i < cases.count; i++)
        height = tallest(cases.items[i]->body, height);
    Statement *statement = new_compound(parser, STATEMENT_SWITCH, span, height);
    statement->choice.value = value;
    statement->choice.cases = cases;
    return statement;
}

static Statement *new_loop(Parser *parser, StatementKind kind, Span span, Expression *condition,
                           Statements body) {
    Statement *statement = new_compound(parser, kind, span, tallest(body, 0));
    statement->loop.condition = condition;
    statement->loop.body = body;
    return statement;
}

Statement *new_while(Parser *parser, Span span, Expression *condition, Statements body) {
    return new_loop(parser, STATEMENT_WHILE, span, condition, body);
}

Statement *new_repeat(Parser *parser, Span span, Statements body, Expression *condition) {
    return new_loop(parser, STATEMENT_REPEAT, span, condition, body);
}

Range *new_range(Parser *parser, ForKind kind, Identifier variable, Expression *first,
                 Expression *limit, Expression *step) {
    Range *range = NEW(parser->arena, Range);
    *range = (Range){kind, new_name(parser, variable), first, limit, step};
    return range;
}

Statement *new_for(Parser *parser, Span span, Range *range, Statements body) {
    Statement *statement = new_loop(parser, STATEMENT_FOR, span, NULL, body);
    statement->loop.range = range;
    return statement;
}
