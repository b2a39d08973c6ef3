// Expressions of C and C++, by recursive descent. With no headers at hand, casts and templates are
// told by their looks.
#include "workbench/c_parser.h"

#include <string.h>

static Code *parse_unary(CParser *parser);

bool is_type_word(const CWord *word) {
    return word->kind == WORD_NAME &&
           is_name_among(word->text,
                         "int char long short unsigned signed bool const static register auto "
                         "void float double struct enum size_t extern volatile ");
}

static bool could_be_in_type(const CParser *parser, int ahead) {
    return word_ahead(parser, ahead)->kind == WORD_NAME || is_at_sign(parser, ahead, ":: * & ");
}

int template_length(const CParser *parser, int ahead) {
    enum { LONGEST = 40 };
    int depth = 0;
    for (int length = 0; is_at_sign(parser, ahead, "< ") && length < LONGEST; length++) {
        depth +=
            is_at_sign(parser, ahead + length, "< ") - is_at_sign(parser, ahead + length, "> ");
        if (depth == 0)
            return length + 1;
        if (!could_be_in_type(parser, ahead + length) &&
            !is_at_sign(parser, ahead + length, "< > , "))
            break;
    }
    return 0;
}

// How many words the cast here has; 0 if there is none.
static int cast_length(const CParser *parser) {
    int length = 1;
    bool is_surely_type = false;
    for (; is_at_sign(parser, 0, "( ") && could_be_in_type(parser, length); length++)
        is_surely_type |= is_type_word(word_ahead(parser, length));
    if (length == 1 || word_ahead(parser, 1)->kind != WORD_NAME ||
        !is_at_sign(parser, length, ") "))
        return 0;
    const CWord *next = word_ahead(parser, length + 1);
    bool has_operand = next->kind <= WORD_STRING ||
                       (is_word(next, "*") && is_word(word_ahead(parser, length + 2), "yytext"));
    bool is_one_name = length == 2 || is_at_sign(parser, 2, ":: ");
    return is_surely_type || is_at_sign(parser, length - 1, "* ") ||
                   (is_one_name && (has_operand || is_word(next, "(")))
               ? length + 1
               : 0;
}

static void parse_arguments(CParser *parser, Code *call) {
    int end = past_brackets(parser->words, parser->at++);
    // Each argument takes at least a word, and whatever is odd in them ends at the bracket.
    CParser inner = *parser;
    inner.words.count = end - 1;
    while (inner.at < inner.words.count) {
        int start = inner.at;
        Code *argument = parse_assignment(&inner);
        APPEND(&parser->unit->arena, call->parts, argument);
        inner.at += inner.at == start || is_at_sign(&inner, 0, ", ");
    }
    parser->at = end;
}

static Code *parse_name(CParser *parser) {
    Name *name = word_ahead(parser, 0)->text;
    for (parser->at++;; parser->at += 2) {
        int length = template_length(parser, 0);
        parser->at += length > 0 && is_at_sign(parser, length, "( :: { ") ? length : 0;
        if (!is_at_sign(parser, 0, ":: ") || word_ahead(parser, 1)->kind != WORD_NAME)
            break;
        name = word_ahead(parser, 1)->text;
    }
    // Flex's BEGIN needs no parentheses.
    if (is_name_among(name, "BEGIN ") && word_ahead(parser, 0)->kind <= WORD_NUMBER)
        return new_code(parser, CODE_CALL, name, parse_unary(parser), NULL);
    return new_code(parser, CODE_NAME, name, NULL);
}

static Code *parse_primary(CParser *parser) {
    take_c(parser, "::");
    const CWord *word = word_ahead(parser, 0);
    if (word->kind == WORD_NAME)
        return parse_name(parser);
    if (word->kind == WORD_NUMBER || word->kind == WORD_STRING) {
        Code *literal = new_code(parser, word->kind == WORD_NUMBER ? CODE_NUMBER : CODE_STRING,
                                 word->text, NULL);
        literal->value = word->value;
        do
            parser->at++;
        while (word->kind == WORD_STRING && word_ahead(parser, 0)->kind == WORD_STRING);
        return literal;
    }
    Code *group = new_code(parser, is_word(word, "{") ? CODE_CALL : CODE_OPAQUE, word->text, NULL);
    if (is_at_sign(parser, 0, "( { "))
        parse_arguments(parser, group);
    if (!is_word(word, "(") || group->parts.count == 0)
        return group;
    Code *last = group->parts.items[--group->parts.count];
    return group->parts.count == 0
               ? last
               : new_code(parser, CODE_BINARY, unit_name(parser->unit, ","), group, last, NULL);
}

static Code *parse_member(CParser *parser, Code *base) {
    Unit *unit = parser->unit;
    Name *member = word_ahead(parser, 1)->text;
    parser->at += 2;
    int length = template_length(parser, 0);
    parser->at += is_at_sign(parser, length, "( ") ? length : 0;
    if (is_at_sign(parser, 0, "( ") && is_name_among(member, "c_str data ")) {
        parser->at = past_brackets(parser->words, parser->at);
        return base;
    }
    if (is_at_sign(parser, 0, "( ") ||
        (base->kind == CODE_NAME && is_name_among(base->name, "this ")))
        return new_code(parser, CODE_NAME, member, NULL);
    if (base->kind != CODE_NAME)
        return new_code(parser, CODE_OPAQUE, NULL, base, NULL);
    return new_code(
        parser, CODE_NAME,
        unit_name(unit, arena_format(&unit->arena, "%.100s.%s", base->name->text, member->text)),
        NULL);
}

static Code *parse_postfix(CParser *parser) {
    Code *code = parse_primary(parser);
    while (is_at_sign(parser, 0, "( { [ . -> ++ -- ") && go_deeper(parser)) {
        const CWord *sign = word_ahead(parser, 0);
        if (code->kind == CODE_NAME &&
            (is_word(sign, "(") || (is_word(sign, "{") && parser->is_in_return))) {
            code->kind = CODE_CALL;
            parse_arguments(parser, code);
        } else if (is_word(sign, "[")) {
            code = new_code(parser, CODE_INDEX, NULL, code, NULL);
            parse_arguments(parser, code);
            code->kind = code->parts.count == 2 ? CODE_INDEX : CODE_OPAQUE;
        } else if (is_at_sign(parser, 0, ". -> ") && word_ahead(parser, 1)->kind == WORD_NAME) {
            code = parse_member(parser, code);
        } else if (is_at_sign(parser, 0, "++ -- ") && code->kind != CODE_CALL) {
            parser->at++;
            code = new_code(parser, CODE_POSTFIX, sign->text, code, NULL);
        } else {
            break;
        }
    }
    return code;
}

static Code *parse_unary(CParser *parser) {
    int depth = parser->depth;
    const CWord *sign = word_ahead(parser, 0);
    bool is_opaque = is_word(sign, "new") || is_word(sign, "delete") || is_word(sign, "sizeof");
    bool is_prefix = is_at_sign(parser, 0, "! - + ~ * & ++ -- ");
    int cast = cast_length(parser);
    Code *code = NULL;
    if (go_deeper(parser) && (is_opaque || is_prefix || cast > 0)) {
        parser->at += cast > 0 ? cast : 1;
        code = parse_unary(parser);
        // What `new` makes may be a token, so it counts as a call.
        if (cast == 0 && !is_word(sign, "new"))
            code = new_code(parser, is_prefix ? CODE_PREFIX : CODE_OPAQUE, sign->text, code, NULL);
    } else {
        code = parse_postfix(parser);
    }
    parser->depth = depth;
    return code;
}

static Code *parse_binary(CParser *parser, int least) {
    static const char *const levels[] = {
        "|| ", "&& ", "| ^ & ", "== != ", "< > <= >= ", "<< ", "+ - ", "* / % "};
    int depth = parser->depth;
    Code *left = parse_unary(parser);
    for (int level = COUNT_OF(levels) - 1; level >= least; level--) {
        while (is_at_sign(parser, 0, levels[level]) && go_deeper(parser)) {
            Name *sign = word_ahead(parser, 0)->text;
            parser->at++;
            // The reader splits >>, since it may close two templates.
            if (is_name_among(sign, "> ") && take_c(parser, ">"))
                sign = unit_name(parser->unit, ">>");
            left = new_code(parser, CODE_BINARY, sign, left, parse_binary(parser, level + 1), NULL);
        }
    }
    parser->depth = depth;
    return left;
}

Code *parse_assignment(CParser *parser) {
    int depth = parser->depth;
    Code *left = parse_binary(parser, 0);
    Name *sign = word_ahead(parser, 0)->text;
    if (is_at_sign(parser, 0, "? = += -= *= /= %= |= &= ^= ") && go_deeper(parser)) {
        parser->at++;
        Code *right = parse_assignment(parser);
        left =
            is_name_among(sign, "? ") && take_c(parser, ":")
                ? new_code(parser, CODE_CHOICE, NULL, left, right, parse_assignment(parser), NULL)
                : new_code(parser, CODE_ASSIGN, sign, left, right, NULL);
    }
    parser->depth = depth;
    return left;
}

Code *parse_expression(CParser *parser) {
    int depth = parser->depth;
    Code *code = parse_assignment(parser);
    for (Name *comma = word_ahead(parser, 0)->text; take_c(parser, ",") && go_deeper(parser);)
        code = new_code(parser, CODE_BINARY, comma, code, parse_assignment(parser), NULL);
    parser->depth = depth;
    return code;
}
