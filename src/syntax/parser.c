#include "syntax/build.h"

Token invented_token(Unit *unit, int kind, Span span) {
    // Any value will do, as the tree is never translated, but identifiers and strings need a Name.
    return (Token){kind, span, {.name = unit_name(unit, "?")}};
}

static Token take_token(Parser *parser) {
    const Edit *edit = &parser->edit;
    const Token *tokens = parser->tokens->items;
    parser->lookahead = parser->next;
    if (parser->next == edit->position) {
        if (parser->inserted < edit->inserted_count)
            return invented_token(parser->unit, edit->inserted[parser->inserted++],
                                  tokens[parser->next].span);
        parser->next += edit->removed;
        parser->lookahead = parser->next;
    }
    parser->next += tokens[parser->lookahead].kind != END_OF_FILE;
    return tokens[parser->lookahead];
}

int next_token(Value *value, Span *span, Parser *parser, bool is_recovering) {
    Token token = take_token(parser);
    if (is_recovering)
        parser->error.quiet_until = parser->lookahead + 1;
    value->identifier.span = token.span;
    value->token = token.value;
    *span = token.span;
    return token.kind;
}

bool record_syntax_error(Parser *parser, const int *expected, int count) {
    if (parser->lookahead < parser->stop_from)
        return false;
    parser->error.position = parser->lookahead;
    for (int i = 0; i < count; i++)
        parser->error.expects[expected[i]] = has_token(parser->grammar, expected[i]);
    return true;
}

void *new_node(Parser *parser, size_t size) {
    if (parser->shelves == NULL)
        return arena_allocate(parser->arena, size);
    return shelve(parser->arena, parser->shelves, size,
                  parser->tokens->items[parser->next].span.end);
}

void run_parser(Parser *parser) {
    parser->error.position = -1;
    if (parser->grammar->parser->parse(parser) != 0)
        parser->program = NULL;
}

Procedure *parse_tokens(Unit *unit, const Grammar *grammar, const Tokens *tokens,
                        Shelves *shelves) {
    Parser parser = {.unit = unit,
                     .grammar = grammar,
                     .tokens = tokens,
                     .arena = &unit->arena,
                     .shelves = shelves};
    run_parser(&parser);
    return unit->error_count == 0 ? parser.program : NULL;
}
