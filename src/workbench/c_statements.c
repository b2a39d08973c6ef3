// Statements of C and C++. A semicolon may be missing, as after a macro from a header that we lack.
#include "workbench/c_parser.h"

enum { DEEPEST_CODE = 600 };

static Code *parse_statement(CParser *parser);

const CWord *word_ahead(const CParser *parser, int ahead) {
    static const CWord end = {.kind = WORD_END};
    return parser->at + ahead < parser->words.count ? &parser->words.items[parser->at + ahead]
                                                    : &end;
}

bool take_c(CParser *parser, const char *text) {
    bool is_there = is_word(word_ahead(parser, 0), text);
    parser->at += is_there;
    return is_there;
}

bool is_at_sign(const CParser *parser, int ahead, const char *signs) {
    const CWord *word = word_ahead(parser, ahead);
    return word->kind == WORD_SIGN && is_name_among(word->text, signs);
}

Code *new_code(CParser *parser, CodeKind kind, Name *name, ...) {
    Code *code = NEW(&parser->unit->arena, Code);
    *code = (Code){kind, .name = name};
    va_list parts;
    va_start(parts, name);
    for (Code *part = NULL; (part = va_arg(parts, Code *)) != NULL;)
        APPEND(&parser->unit->arena, code->parts, part);
    va_end(parts);
    return code;
}

bool go_deeper(CParser *parser) {
    if (++parser->depth > DEEPEST_CODE)
        parser->at = parser->words.count;
    return parser->depth <= DEEPEST_CODE;
}

static Code *empty(CParser *parser) {
    return new_code(parser, CODE_BLOCK, NULL, NULL);
}

static Code *parse_block(CParser *parser) {
    Code *block = empty(parser);
    while (word_ahead(parser, 0)->kind != WORD_END && !take_c(parser, "}")) {
        int start = parser->at;
        Code *statement = parse_statement(parser);
        APPEND(&parser->unit->arena, block->parts, statement);
        parser->at += parser->at == start;
    }
    return block;
}

static bool is_keyword_word(const CWord *word) {
    return is_name_among(word->text,
                         "if else for while do switch case default return break continue goto "
                         "throw try new delete BEGIN ");
}

// A type, and then a name that no call's arguments follow.
static bool is_declaration(const CParser *parser) {
    int at = 1;
    if (is_type_word(word_ahead(parser, 0)))
        return !is_at_sign(parser, 1, "( ");
    if (word_ahead(parser, 0)->kind != WORD_NAME || is_keyword_word(word_ahead(parser, 0)))
        return false;
    while (is_at_sign(parser, at, ":: "))
        at += 2;
    bool is_qualified = at > 1;
    for (at += template_length(parser, at); is_at_sign(parser, at, "* & ");)
        at++;
    return word_ahead(parser, at)->kind == WORD_NAME && !is_keyword_word(word_ahead(parser, at)) &&
           (is_at_sign(parser, at + 1, "= ; , [ ") ||
            (is_at_sign(parser, at + 1, "( { ") &&
             (is_qualified || is_word(word_ahead(parser, 0), "string"))));
}

static Code *parse_declaration(CParser *parser) {
    Code *all = empty(parser);
    bool is_static = is_word(word_ahead(parser, 0), "static");
    do {
        Code *declared = new_code(parser, CODE_DECLARE, NULL, NULL);
        declared->value = is_static;
        for (; word_ahead(parser, 0)->kind == WORD_NAME || is_at_sign(parser, 0, ":: * & ");
             parser->at += 1 + template_length(parser, 1))
            declared->name = word_ahead(parser, 0)->kind == WORD_NAME ? word_ahead(parser, 0)->text
                                                                      : declared->name;
        while (is_at_sign(parser, 0, "[ "))
            parser->at = past_brackets(parser->words, parser->at);
        if (take_c(parser, "=") || is_at_sign(parser, 0, "( { ")) {
            Code *value = parse_assignment(parser);
            APPEND(&parser->unit->arena, declared->parts, value);
        }
        if (declared->name != NULL)
            APPEND(&parser->unit->arena, all->parts, declared);
    } while (take_c(parser, ","));
    return all;
}

static Code *parse_test(CParser *parser) {
    if (!is_at_sign(parser, 0, "( "))
        return new_code(parser, CODE_OPAQUE, NULL, NULL);
    CParser inner = *parser;
    parser->at = past_brackets(parser->words, inner.at++);
    inner.words.count = parser->at - 1;
    return parse_expression(&inner);
}

static Code *parse_if(CParser *parser) {
    Code *test = parse_test(parser);
    Code *yes = parse_statement(parser);
    return new_code(parser, CODE_IF, NULL, test, yes,
                    take_c(parser, "else") ? parse_statement(parser) : empty(parser), NULL);
}

static Code *parse_for(CParser *parser) {
    if (!is_at_sign(parser, 0, "( "))
        return empty(parser);
    CParser inner = *parser;
    parser->at = past_brackets(parser->words, inner.at++);
    inner.words.count = parser->at - 1;
    Code *start = parse_statement(&inner);
    Code *test = is_at_sign(&inner, 0, "; ")
                     ? new_code(parser, CODE_NAME, unit_name(parser->unit, "true"), NULL)
                     : parse_expression(&inner);
    take_c(&inner, ";");
    Code *step = parse_expression(&inner);
    return new_code(parser, CODE_BLOCK, NULL, start,
                    new_code(parser, CODE_LOOP, NULL, test, parse_statement(parser), step, NULL),
                    NULL);
}

static Code *parse_loop(CParser *parser, bool tests_last) {
    Code *test = tests_last ? NULL : parse_test(parser);
    Code *body = parse_statement(parser);
    if (tests_last) {
        take_c(parser, "while");
        test = parse_test(parser);
        take_c(parser, ";");
    }
    Code *loop = new_code(parser, CODE_LOOP, NULL, test, body, empty(parser), NULL);
    loop->value = tests_last;
    return loop;
}

static Code *parse_return(CParser *parser, CodeKind kind) {
    parser->is_in_return = true;
    Code *code = new_code(parser, kind, NULL,
                          is_at_sign(parser, 0, "; } ") ? NULL : parse_expression(parser), NULL);
    parser->is_in_return = false;
    return code;
}

static Code *parse_simple(CParser *parser) {
    const CWord *word = word_ahead(parser, 0), *next = word_ahead(parser, 1);
    if (take_c(parser, "return") || take_c(parser, "throw"))
        return parse_return(parser, is_word(word, "return") ? CODE_RETURN : CODE_THROW);
    if (take_c(parser, "break") || take_c(parser, "continue"))
        return new_code(parser, is_word(word, "break") ? CODE_BREAK : CODE_CONTINUE, NULL, NULL);
    if (next->kind == WORD_NAME && take_c(parser, "goto")) {
        parser->at++;
        return new_code(parser, CODE_GOTO, next->text, NULL);
    }
    return is_at_sign(parser, 0, "; ") ? empty(parser)
           : is_declaration(parser)    ? parse_declaration(parser)
                                       : parse_expression(parser);
}

static Code *parse_any(CParser *parser) {
    const CWord *word = word_ahead(parser, 0);
    if (take_c(parser, "{"))
        return parse_block(parser);
    if (take_c(parser, "if"))
        return parse_if(parser);
    if (take_c(parser, "for"))
        return parse_for(parser);
    if (take_c(parser, "while") || take_c(parser, "do"))
        return parse_loop(parser, is_word(word, "do"));
    if (take_c(parser, "try"))
        return parse_statement(parser);
    if (take_c(parser, "switch") || take_c(parser, "catch")) {
        Code *value = parse_test(parser);
        Code *body = parse_statement(parser);
        return is_word(word, "catch") ? empty(parser)
                                      : new_code(parser, CODE_SWITCH, NULL, value, body, NULL);
    }
    if (take_c(parser, "case") || take_c(parser, "default")) {
        Code *label = new_code(parser, CODE_CASE, NULL,
                               is_word(word, "case") ? parse_assignment(parser) : NULL, NULL);
        take_c(parser, ":");
        return label;
    }
    if (word->kind == WORD_NAME && is_at_sign(parser, 1, ": ")) {
        parser->at += 2;
        return new_code(parser, CODE_LABEL, word->text, NULL);
    }
    Code *simple = parse_simple(parser);
    take_c(parser, ";");
    return simple;
}

static Code *parse_statement(CParser *parser) {
    int depth = parser->depth;
    Code *statement = go_deeper(parser) ? parse_any(parser) : empty(parser);
    parser->depth = depth;
    return statement;
}

Code *parse_c(Unit *unit, CWords words) {
    CParser parser = {unit, words, .at = 0};
    Code *all = empty(&parser);
    while (parser.at < words.count) {
        Code *part = parse_block(&parser);
        APPEND(&unit->arena, all->parts, part);
    }
    return all;
}
