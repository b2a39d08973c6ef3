#include "syntax/build.h"

Token invented_token(Unit *unit, int kind, Span span) {
    // Any value will do, as the tree is never translated, but identifiers and strings need a Name.
    if (unit->unknown_name == NULL)
        unit->unknown_name = unit_name(unit, "?");
    return (Token){kind, span, {.name = unit->unknown_name}};
}

static Token take_token(Parser *parser) {
    const Edit *edit = &parser->edit;
    const Token *tokens = parser->tokens->items;
    if (parser->pending.count > 0) {
        parser->lookahead = -1;
        return invented_token(parser->unit, parser->pending.items[--parser->pending.count],
                              (Span){0, 1});
    }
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

static void add_prefix(Parser *parser, uint64_t stack) {
    Prefixes *prefixes = parser->prefixes;
    int last = prefixes->count++ - 1;
    prefixes->items[last + 1] = extend_prefix(prefixes->arena, prefixes->items[last],
                                              parser->tokens->items[last].kind, stack);
}

int next_token(Value *value, Span *span, Parser *parser, bool is_recovering, const void *stack,
               size_t stack_size) {
    // While Bison recovers from an error, its stack is not all that it remembers.
    if (parser->prefixes != NULL && parser->next == parser->prefixes->count)
        add_prefix(parser, is_recovering ? UNKNOWN_STACK : hash_stack(stack, stack_size));
    Token token = take_token(parser);
    if (is_recovering && parser->lookahead >= 0)
        parser->error.quiet_until = parser->lookahead + 1;
    value->identifier.span = token.span;
    value->token = token.value;
    *span = token.span;
    return token.kind;
}

bool record_syntax_error(Parser *parser) {
    if (parser->lookahead < parser->stop_from)
        return false;
    parser->error.position = parser->lookahead;
    return true;
}

void record_expected(Parser *parser, int kind) {
    parser->error.expects[kind] = has_token(parser->front_end, kind);
}

void run_parser(Parser *parser) {
    parser->error.position = -1;
    for (const Prefix *rest = parser->prefix; rest != NULL; rest = rest->before)
        APPEND(parser->arena, parser->pending, rest->kind);
    if (parser->front_end->parser->parse(parser) != 0)
        parser->program = NULL;
}

Procedure *parse_tokens(Unit *unit, const FrontEnd *front_end, const Tokens *tokens) {
    Parser parser = {.unit = unit, .front_end = front_end, .tokens = tokens, .arena = &unit->arena};
    run_parser(&parser);
    return unit->error_count == 0 ? parser.program : NULL;
}
