#include "workbench/bytecode.h"

#include <string.h>

static bool push(Compiler *compiler, int value) {
    add_instruction(compiler, DO_PUSH, value, 0);
    return value != UNKNOWN;
}

static bool is_local(const Compiler *compiler, const Name *name) {
    return compiler->frame != NULL && table_get(&compiler->frame->locals, name, 0) != NULL;
}

int token_in(const Compiler *compiler, const Code *code) {
    if (code->kind == CODE_CALL && code->name != NULL && starts_with(code->name->text, "make_"))
        return token_named(compiler->bench, code->name->text + strlen("make_"));
    return code->kind != CODE_NAME || is_local(compiler, code->name)
               ? NO_SYMBOL
               : token_named(compiler->bench, code->name->text);
}

void give_token(Compiler *compiler, int symbol) {
    if (compiler->rule != NULL)
        APPEND(compiler->arena, compiler->rule->mentioned, symbol);
    push(compiler, symbol == END_OF_FILE ? 0 : FIRST_TOKEN_VALUE + symbol);
}

bool compile_opaque(Compiler *compiler, const Code *code) {
    bool mattered = compiler->value_matters;
    for (int i = 0; i < code->parts.count; i++) {
        compiler->value_matters = false;
        compile_value(compiler, code->parts.items[i]);
        add_instruction(compiler, DO_DROP, 0, 0);
    }
    compiler->value_matters = mattered;
    return push(compiler, UNKNOWN);
}

static bool compile_name(Compiler *compiler, const Code *code) {
    static const struct {
        const char *names;
        Opcode opcode;
        int value;
    } known[] = {{"yytext ", DO_PUSH, FIRST_TEXT_VALUE},
                 {"yyleng ", DO_LENGTH, 0},
                 {"YY_START YYSTATE ", DO_CONDITION, 0},
                 {"EOF ", DO_PUSH, -1},
                 {"NULL nullptr YY_NULL false FALSE ", DO_PUSH, 0},
                 {"true TRUE ", DO_PUSH, 1},
                 {"yylineno ", DO_PUSH, UNKNOWN}};
    if (token_in(compiler, code) != NO_SYMBOL) {
        give_token(compiler, token_in(compiler, code));
        return true;
    }
    for (int i = 0; i < COUNT_OF(known) && !is_local(compiler, code->name); i++) {
        // With no grammar to ask, TRUE is likelier a token.
        bool may_be_token =
            compiler->bench->grammar == NULL && is_name_among(code->name, "TRUE FALSE ");
        if (is_name_among(code->name, known[i].names) && !may_be_token) {
            add_instruction(compiler, known[i].opcode, known[i].value, 0);
            return true;
        }
    }
    if (condition_number(compiler, code->name) >= 0 && compiler->bench->grammar != NULL)
        return push(compiler, condition_number(compiler, code->name));
    int variable = variable_named(compiler, code->name);
    add_instruction(compiler, DO_LOAD, variable, 0);
    return strchr(code->name->text, '.') == NULL || compiler->is_assigned.items[variable];
}

static bool compile_string(Compiler *compiler, const Name *text) {
    int start = compiler->pool.count;
    for (int i = 0; i <= text->length; i++)
        APPEND(compiler->arena, compiler->pool, (unsigned char)text->text[i]);
    return push(compiler, start < FIRST_TOKEN_VALUE / 2 ? FIRST_STRING_VALUE + start : UNKNOWN);
}

static Operation operation_of(const char *sign) {
    static const char *const signs[] = {"+", "-",  "*",  "==", "!=", "<",
                                        ">", "<=", ">=", "&&", "||"};
    for (int i = 0; i < COUNT_OF(signs); i++)
        if (strcmp(sign, signs[i]) == 0)
            return (Operation)i;
    return APPLY_NOTHING;
}

static void store(Compiler *compiler, const Code *target) {
    if (target->kind != CODE_NAME)
        return;
    int variable = variable_named(compiler, target->name);
    compiler->is_assigned.items[variable] = true;
    add_instruction(compiler, DO_STORE, variable, 0);
}

static bool compile_step(Compiler *compiler, const Code *code) {
    Operation step = *code->name->text == '+' ? APPLY_ADD : APPLY_SUBTRACT;
    compile_value(compiler, code->parts.items[0]);
    push(compiler, 1);
    add_instruction(compiler, DO_APPLY, step, 0);
    store(compiler, code->parts.items[0]);
    push(compiler, code->kind == CODE_POSTFIX);
    add_instruction(compiler, DO_APPLY, step == APPLY_ADD ? APPLY_SUBTRACT : APPLY_ADD, 0);
    return true;
}

static bool compile_prefix(Compiler *compiler, const Code *code) {
    const Code *operand = code->parts.items[0];
    if (is_name_among(code->name, "++ -- "))
        return compile_step(compiler, code);
    if (is_name_among(code->name, "& ~ ")) {
        compile_opaque(compiler, code);
        // Whoever gets a variable's address may change it.
        if (*code->name->text == '&')
            store(compiler, operand);
        return false;
    }
    bool is_known = compile_value(compiler, operand);
    char sign = *code->name->text;
    push(compiler, sign == '-' ? -1 : 0);
    add_instruction(compiler, DO_APPLY,
                    sign == '!'   ? APPLY_EQUAL
                    : sign == '*' ? APPLY_BYTE_AT
                    : sign == '-' ? APPLY_MULTIPLY
                                  : APPLY_ADD,
                    0);
    return is_known;
}

static bool compile_binary(Compiler *compiler, const Code *code, Operation operation) {
    bool is_comma = is_name_among(code->name, ", ");
    int end = new_label(compiler);
    bool is_known = compile_value(compiler, code->parts.items[0]) || is_comma;
    if (is_comma)
        add_instruction(compiler, DO_DROP, 0, 0);
    if (operation == APPLY_AND || operation == APPLY_OR)
        add_instruction(compiler, DO_SHORTEN, end, operation == APPLY_OR);
    is_known &= compile_value(compiler, code->parts.items[1]);
    if (!is_comma)
        add_instruction(compiler, DO_APPLY, operation, 0);
    place_label(compiler, end);
    return is_known;
}

static bool compile_assignment(Compiler *compiler, const Code *code) {
    const Code *target = code->parts.items[0];
    char sign[] = {*code->name->text, '\0'};
    compiler->value_matters |=
        target->kind == CODE_NAME && !starts_with(target->name->text, "yylval");
    if (target->kind != CODE_NAME && *sign == '=') {
        compile_value(compiler, target);
        add_instruction(compiler, DO_DROP, 0, 0);
    }
    bool is_known = *sign == '=' ? compile_value(compiler, code->parts.items[1])
                                 : compile_binary(compiler, code, operation_of(sign));
    store(compiler, target);
    return is_known;
}

static bool compile_choice(Compiler *compiler, const Code *code) {
    Code *const *parts = code->parts.items;
    int otherwise = new_label(compiler), end = new_label(compiler);
    Code yes = {CODE_RETURN, .parts = {code->parts.items + 1, 1, 1}},
         no = {CODE_RETURN, .parts = {code->parts.items + 2, 1, 1}};
    int guess = guess_branch(compiler, &yes, &no, NULL);
    bool gives_tokens =
        token_in(compiler, parts[1]) != NO_SYMBOL || token_in(compiler, parts[2]) != NO_SYMBOL;
    compile_value(compiler, parts[0]);
    add_instruction(compiler, DO_BRANCH, otherwise,
                    compiler->value_matters && gives_tokens ? guess : guess & GUESS_TRUE);
    bool is_known = compile_value(compiler, parts[1]);
    add_instruction(compiler, DO_JUMP, end, 0);
    place_label(compiler, otherwise);
    is_known |= compile_value(compiler, parts[2]);
    place_label(compiler, end);
    return is_known;
}

bool compile_value(Compiler *compiler, const Code *code) {
    switch (code->kind) {
    case CODE_NUMBER:
        return push(compiler, code->value < FIRST_TOKEN_VALUE ? code->value : UNKNOWN);
    case CODE_STRING: return compile_string(compiler, code->name);
    case CODE_NAME: return compile_name(compiler, code);
    case CODE_CALL: return compile_call(compiler, code);
    case CODE_INDEX: return compile_binary(compiler, code, APPLY_BYTE_AT);
    case CODE_PREFIX: return compile_prefix(compiler, code);
    case CODE_POSTFIX: return compile_step(compiler, code);
    case CODE_BINARY: return compile_binary(compiler, code, operation_of(code->name->text));
    case CODE_ASSIGN: return compile_assignment(compiler, code);
    case CODE_CHOICE: return compile_choice(compiler, code);
    default: return compile_opaque(compiler, code);
    }
}
