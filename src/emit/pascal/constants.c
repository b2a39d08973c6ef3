#include "emit/pascal/printer.h"

// Pascal compilers limit the length of a literal.
enum { LONGEST_LITERAL = 200 };

const char *string_text(Printer *printer, const char *bytes, int length) {
    Text text = new_text(printer->arena);
    text_add_byte(&text, '\'');
    for (int i = 0; i < length; i++)
        text_repeat(&text, bytes[i], bytes[i] == '\'' ? 2 : 1);
    text_add_byte(&text, '\'');
    return text_finish(&text, printer->arena);
}

const char *ordinal_text(Printer *printer, const Type *type, int32_t ordinal) {
    if (type->kind == TYPE_BOOLEAN)
        return ordinal != 0 ? "true" : "false";
    if (type->kind == TYPE_ENUMERATION)
        return symbol_name(printer, &type->base->syntax->enumeration.symbols[ordinal]);
    if (type->kind == TYPE_INTEGER)
        return ordinal == INT32_MAX ? "maxint" : spell(printer, "%d", (int)ordinal);
    char character = (char)ordinal;
    return ordinal >= ' ' && ordinal <= '~' ? string_text(printer, &character, 1)
                                            : spell(printer, "chr(%d)", (int)ordinal);
}

static bool is_printable(const Name *literal) {
    for (int i = 0; i < literal->length; i++)
        if ((unsigned char)literal->text[i] < ' ' && literal->text[i] != '\t')
            return false;
    return true;
}

// An enumeration is declared after the constants, so a constant cannot take one of its values.
bool is_declarable(Constant constant) {
    const Name *literal = constant.string;
    return constant.type->kind != TYPE_ENUMERATION &&
           (literal == NULL ||
            (literal->length > 0 && literal->length <= LONGEST_LITERAL && is_printable(literal)));
}

static const char *real_text(Printer *printer, double real) {
    Text text = new_text(printer->arena);
    text_add_real(&text, real);
    return text_finish(&text, printer->arena);
}

Phrasing phrase_constant(Printer *printer, const Expression *expression, Constant constant) {
    Phrasing value = {NULL,
                      FACTOR,
                      constant.type,
                      true,
                      true,
                      constant.type->kind == TYPE_REAL,
                      .can_fail = false};
    bool is_negated =
        expression->kind == EXPRESSION_UNARY && expression->operation.code == OPERATOR_NEGATE;
    const Expression *named = is_negated ? expression->operation.right : expression;
    if (constant.string != NULL && !is_declarable(constant) && constant.type->kind == TYPE_STRING)
        return padded(printer, constant.string,
                      constant.string->length > 0 ? constant.string->length : 1);
    if (named->kind == EXPRESSION_NAME && is_declarable(constant))
        value.text =
            spell(printer, "%s%s", is_negated ? "-" : "", symbol_name(printer, named->name.symbol));
    else if (constant.string != NULL && is_declarable(constant))
        value.text = string_text(printer, constant.string->text, constant.string->length);
    else if (constant.type->kind == TYPE_REAL)
        value.text = real_text(printer, constant.real);
    else
        value.text = constant.type->kind == TYPE_NIL
                         ? "nil"
                         : ordinal_text(printer, constant.type, constant.ordinal);
    value.level = *value.text == '-' ? SUM : FACTOR;
    return value;
}

Phrasing padded(Printer *printer, const Name *literal, int32_t length) {
    Phrasing value = {NULL, FACTOR, printer->program->basic[TYPE_STRING], .is_fixed = true};
    if (length > 1 && length <= LONGEST_LITERAL && is_printable(literal)) {
        value.text = string_text(
            printer, spell(printer, "%s%*s", literal->text, (int)length - literal->length, ""),
            length);
        return value;
    }
    const char *counter = declare_temporary(printer, printer->program->basic[TYPE_INTEGER]);
    value.text = declare_string(printer, length);
    if (literal->length < length)
        say(printer, "for %s := 1 to %d do %s[%s] := ' '", counter, (int)length, value.text,
            counter);
    for (int i = 0; i < literal->length; i++)
        say(printer, "%s[%d] := %s", value.text, i + 1,
            ordinal_text(printer, printer->program->basic[TYPE_CHARACTER],
                         (unsigned char)literal->text[i]));
    return value;
}
