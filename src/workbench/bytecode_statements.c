#include "workbench/bytecode.h"

static void compile_effect(Compiler *compiler, const Code *code) {
    bool mattered = compiler->value_matters;
    compiler->value_matters = false;
    compile_value(compiler, code);
    compiler->value_matters = mattered;
    add_instruction(compiler, DO_DROP, 0, 0);
}

static void compile_block(Compiler *compiler, const Code *block, const Code *rest) {
    enum { MOST_LOOKED_AT = 8 };
    for (int i = 0; i < block->parts.count; i++) {
        Code after = {.kind = CODE_BLOCK};
        after.parts.items = block->parts.items + i + 1;
        after.parts.count = block->parts.count - i - 1 < MOST_LOOKED_AT ? block->parts.count - i - 1
                                                                        : MOST_LOOKED_AT;
        compile_statement(compiler, block->parts.items[i], after.parts.count > 0 ? &after : rest);
    }
}

static void compile_declaration(Compiler *compiler, const Code *code) {
    const Code *value = code->parts.count > 0 ? code->parts.items[0] : NULL;
    if (code->value != 0) {
        int variable = declare_local(compiler, code->name);
        compiler->first_values.items[variable] =
            value == NULL                                                    ? 0
            : value->kind == CODE_NUMBER && value->value < FIRST_TOKEN_VALUE ? value->value
                                                                             : UNKNOWN;
        return;
    }
    compiler->value_matters = true;
    if (value != NULL)
        compile_value(compiler, value);
    else
        add_instruction(compiler, DO_PUSH, UNKNOWN, 0);
    add_instruction(compiler, DO_STORE, declare_local(compiler, code->name), 0);
    add_instruction(compiler, DO_DROP, 0, 0);
}

static void compile_test(Compiler *compiler, const Code *test, int otherwise, int guess) {
    compiler->value_matters = true;
    compile_value(compiler, test);
    add_instruction(compiler, DO_BRANCH, otherwise, guess);
}

static void compile_if(Compiler *compiler, const Code *code, const Code *rest) {
    Code *const *parts = code->parts.items;
    int otherwise = new_label(compiler), end = new_label(compiler);
    compile_test(compiler, parts[0], otherwise, guess_branch(compiler, parts[1], parts[2], rest));
    compile_statement(compiler, parts[1], rest);
    add_instruction(compiler, DO_JUMP, end, 0);
    place_label(compiler, otherwise);
    compile_statement(compiler, parts[2], rest);
    place_label(compiler, end);
}

// A loop whose test is unknown ends.
static void compile_loop(Compiler *compiler, const Code *loop) {
    Jumps outer = compiler->jumps, own = {new_label(compiler), new_label(compiler)};
    int test = new_label(compiler), body = new_label(compiler);
    add_instruction(compiler, DO_JUMP, loop->value != 0 ? body : test, 0);
    place_label(compiler, test);
    compile_test(compiler, loop->parts.items[0], own.leave,
                 mentions(loop, "input yyinput ") ? GUESS_MATTERS : 0);
    place_label(compiler, body);
    compiler->jumps = own;
    compile_statement(compiler, loop->parts.items[1], NULL);
    compiler->jumps = outer;
    place_label(compiler, own.repeat);
    compile_statement(compiler, loop->parts.items[2], NULL);
    add_instruction(compiler, DO_JUMP, test, 0);
    place_label(compiler, own.leave);
}

// An unknown value takes the default.
static void compile_switch(Compiler *compiler, const Code *code) {
    const Code *body = code->parts.items[1];
    int count = body->kind == CODE_BLOCK ? body->parts.count : 0;
    int value = declare_local(compiler, unit_name(compiler->bench->unit, "switch"));
    int outer = compiler->jumps.leave, end = new_label(compiler), otherwise = end;
    int *labels = NEW_ARRAY(compiler->arena, int, count + 1);
    compiler->value_matters = true;
    compile_value(compiler, code->parts.items[0]);
    add_instruction(compiler, DO_STORE, value, 0);
    add_instruction(compiler, DO_DROP, 0, 0);
    for (int i = 0; i < count; i++) {
        const Code *label = body->parts.items[i];
        labels[i] = label->kind == CODE_CASE ? new_label(compiler) : -1;
        otherwise = labels[i] >= 0 && label->parts.count == 0 ? labels[i] : otherwise;
        if (labels[i] < 0 || label->parts.count == 0)
            continue;
        add_instruction(compiler, DO_LOAD, value, 0);
        compile_value(compiler, label->parts.items[0]);
        add_instruction(compiler, DO_APPLY, APPLY_UNEQUAL, 0);
        add_instruction(compiler, DO_BRANCH, labels[i],
                        GUESS_TRUE | (compiler->frame->value_matters ? GUESS_MATTERS : 0));
    }
    add_instruction(compiler, DO_JUMP, otherwise, 0);
    compiler->jumps.leave = end;
    for (int i = 0; i < count; i++) {
        if (labels[i] >= 0)
            place_label(compiler, labels[i]);
        compile_statement(compiler, body->parts.items[i], NULL);
    }
    compiler->jumps.leave = outer;
    place_label(compiler, end);
}

static int label_named(Compiler *compiler, const Name *name) {
    int *label = table_get(&compiler->frame->labels, name, 0);
    if (label == NULL) {
        label = NEW(compiler->arena, int);
        *label = new_label(compiler);
        table_put(compiler->arena, &compiler->frame->labels, name, 0, label);
    }
    return *label;
}

static void note_character(Compiler *compiler, const Code *code) {
    if (code->kind == CODE_NUMBER && code->value <= UINT8_MAX &&
        token_for_character(compiler->bench, code->value) != NO_SYMBOL)
        APPEND(compiler->arena, compiler->rule->mentioned,
               token_for_character(compiler->bench, code->value));
    compiler->rule->gives_own_character |=
        code->kind == CODE_NAME && is_name_among(code->name, "yytext ");
    for (int i = 0; i < code->parts.count; i++)
        note_character(compiler, code->parts.items[i]);
}

static void compile_return(Compiler *compiler, const Code *code) {
    const Frame *frame = compiler->frame;
    ScannerRule *rule = compiler->rule;
    compiler->value_matters = frame->value_matters;
    bool was_returning = compiler->is_returning;
    compiler->is_returning = frame->is_returned;
    bool is_readable = code->parts.count > 0 ? compile_value(compiler, code->parts.items[0])
                                             : compile_opaque(compiler, code);
    compiler->is_returning = was_returning;
    if (rule != NULL && frame->value_matters)
        note_character(compiler, code);
    if (frame->caller != NULL) {
        add_instruction(compiler, DO_STORE, frame->result, 0);
        add_instruction(compiler, DO_DROP, 0, 0);
        add_instruction(compiler, DO_JUMP, frame->end, 0);
        return;
    }
    add_instruction(compiler, DO_GIVE, 0, 0);
    if (!is_readable && rule != NULL)
        report_unreadable(compiler->bench, rule, NULL);
}

// Outside any loop, both of these end the action.
static void compile_jump(Compiler *compiler, int label) {
    add_instruction(compiler, label < 0 ? DO_GO_ON : DO_JUMP, label < 0 ? 0 : label, 0);
}

void compile_statement(Compiler *compiler, const Code *code, const Code *rest) {
    switch (code->kind) {
    case CODE_BLOCK: compile_block(compiler, code, rest); break;
    case CODE_DECLARE: compile_declaration(compiler, code); break;
    case CODE_IF: compile_if(compiler, code, rest); break;
    case CODE_LOOP: compile_loop(compiler, code); break;
    case CODE_SWITCH: compile_switch(compiler, code); break;
    case CODE_CASE: break;
    case CODE_LABEL: place_label(compiler, label_named(compiler, code->name)); break;
    case CODE_GOTO: compile_jump(compiler, label_named(compiler, code->name)); break;
    case CODE_BREAK: compile_jump(compiler, compiler->jumps.leave); break;
    case CODE_CONTINUE: compile_jump(compiler, compiler->jumps.repeat); break;
    case CODE_RETURN: compile_return(compiler, code); break;
    case CODE_THROW: add_instruction(compiler, DO_STOP, 0, 0); break;
    case CODE_NAME:
        if (compiler->rule != NULL && !is_name_among(code->name, "ECHO "))
            compiler->rule->may_stop = true;
        break;
    case CODE_NUMBER:
    case CODE_STRING:
    case CODE_CALL:
    case CODE_INDEX:
    case CODE_PREFIX:
    case CODE_POSTFIX:
    case CODE_BINARY:
    case CODE_ASSIGN:
    case CODE_CHOICE:
    case CODE_OPAQUE: compile_effect(compiler, code); break;
    }
}
