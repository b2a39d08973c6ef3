// Sorts out what the grammar's cover rules accept, and explains what the language does not.
#include "lang/ratpas/ratpas.h"
#include "syntax/build.h"

Body *begin_block(Parser *parser) {
    return NEW(parser->arena, Body);
}

// Until a block is finished, `end` is set only once it has drawn an error. One is enough.
static bool is_first_mistake(Body *block, Span span) {
    bool is_first = block->end.end == 0;
    block->end = (Span){span.start, span.end + 1};
    return is_first;
}

Body *add_mistake(Parser *parser, Span span, Body *block) {
    is_first_mistake(block, span);
    APPEND(parser->arena, block->statements, new_skip(parser, span));
    return block;
}

static bool is_action(const Statement *statement) {
    return statement->height == 0;
}

static bool is_pascal_word(const Statement *statement) {
    static const char *const words[] = {"begin", "then", "do", "program", "procedure", "function"};
    for (int i = 0; statement->kind == STATEMENT_CALL && i < COUNT_OF(words); i++)
        if (equal_ignoring_case(statement->value->call.callee.name->text, words[i]))
            return true;
    return false;
}

// `if a then b` parses as `if a then`, where `then` is called, followed by `b`.
static void explain_sequence(Parser *parser, Diagnostic *error, const Statement *control,
                             const Statement *next) {
    const Source *source = parser->unit->source;
    const Statement *first = control->kind == STATEMENT_IF       ? control->branches->body.items[0]
                             : control->kind == STATEMENT_SWITCH ? control
                                                                 : control->loop.body.items[0];
    if (is_pascal_word(first))
        add_note(parser->unit, error, first->span,
                 "this is no keyword here, so it was read as a call; leave it out");
    else if (source_indentation(source, next->span.start) >
             source_indentation(source, control->span.start))
        add_hint(parser->unit, error,
                 "a loop or a branch governs one action, however the lines are indented; make "
                 "several a procedure, as in 'step = { ... }', and call that");
    else
        add_hint(parser->unit, error,
                 "make the loop or conditional a procedure of its own, and call that");
}

Body *add_statement(Parser *parser, Body *block, Statement *statement) {
    Unit *unit = parser->unit;
    const Statement *previous = block->statements.count == 0 ? NULL : LAST(block->statements);
    if (block->declarations.count > 0 && is_first_mistake(block, statement->span)) {
        Diagnostic *error =
            report_error(unit, statement->span,
                         "a block's statement comes before its declarations, but this follows one");
        add_note(unit, error, block->declarations.items[0]->names.items[0].span,
                 "the declarations start here");
    } else if (previous != NULL && !(is_action(previous) && is_action(statement)) &&
               is_first_mistake(block, statement->span)) {
        Diagnostic *error =
            report_error(unit, statement->span,
                         "a block is one loop, one conditional or one sequence of actions, so this "
                         "cannot follow %s",
                         is_action(previous) ? "an action" : "a loop or a conditional");
        explain_sequence(parser, error, is_action(previous) ? statement : previous, statement);
    }
    APPEND(parser->arena, block->statements, statement);
    return block;
}

Body *add_declaration(Parser *parser, Body *block, Declaration *declaration) {
    APPEND(parser->arena, block->declarations, declaration);
    return block;
}

Body *finish_block(Parser *parser, Span span, const Body *block) {
    if (block->statements.count == 0) {
        Diagnostic *error = report_error(
            parser->unit, block->declarations.count > 0 ? block->declarations.items[0]->span : span,
            "this block has no statement");
        add_hint(parser->unit, error,
                 "a block starts with its statement; 'skip' is one that does nothing");
    }
    Declaration *group = new_group(parser, span, block->declarations);
    return new_body(parser, ONE(Declarations, group), block->statements, last_character(span));
}

Declaration *cover_value(Parser *parser, Expression *value) {
    return new_variables(parser, value->span, NONE(Identifiers), NULL, value);
}

Declaration *cover_parameter(Parser *parser, Span span, Expression *name, bool by_reference,
                             TypeSyntax *type) {
    Declaration *item = new_variables(parser, span, NONE(Identifiers), type, name);
    item->by_reference = by_reference;
    return item;
}

Expressions as_arguments(Parser *parser, Declarations items) {
    Expressions arguments = {0};
    for (int i = 0; i < items.count; i++) {
        if (items.items[i]->type != NULL) {
            Diagnostic *error = report_error(parser->unit, items.items[i]->span,
                                             "this declares a parameter, but it stands in a call");
            add_hint(parser->unit, error, "a procedure's heading is followed by '=' and its block");
            break;
        }
        APPEND(parser->arena, arguments, items.items[i]->value);
    }
    return arguments;
}

Declarations as_parameters(Parser *parser, Declarations items) {
    Declarations sections = {0};
    Identifiers names = {0};
    for (int i = 0; i < items.count; i++) {
        Declaration *item = items.items[i];
        if (item->value->kind != EXPRESSION_NAME || item->value->is_parenthesized ||
            (item->type == NULL && i == items.count - 1)) {
            report_error(parser->unit, item->span,
                         "a parameter is written 'name = val type' or 'name = var type'");
            break;
        }
        APPEND(parser->arena, names, item->value->name.identifier);
        if (item->type != NULL) {
            item->names = names;
            item->span.start = names.items[0].span.start;
            item->value = NULL;
            APPEND(parser->arena, sections, item);
            names = NONE(Identifiers);
        }
    }
    return sections;
}

Identifier sole_name(Parser *parser, Identifiers names) {
    if (names.count > 1)
        report_error(parser->unit, names.items[1].span, "a procedure can have only one name");
    return names.items[0];
}
