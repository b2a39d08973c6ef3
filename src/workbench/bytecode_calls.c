// Calls of Flex's routines, of a few from C's library, of the files' own, and of unseen helpers.
#include "workbench/bytecode.h"

#include <string.h>

enum { DEEPEST_CALL = 4, MOST_INSTRUCTIONS = 500000, SMALL_FUNCTION = 40 };

#define MOVING "input yyinput unput yyunput yyless yymore BEGIN yy_push_state yy_pop_state "

static const Code *argument(const Code *call, int index) {
    static const Code missing = {.kind = CODE_OPAQUE};
    return index < call->parts.count ? call->parts.items[index] : &missing;
}

// Returns false if it is none of Flex's.
static bool compile_flex_call(Compiler *compiler, const Code *call) {
    static const struct {
        const char *names;
        Opcode opcode;
    } routines[] = {{"YYLeng yyget_leng ", DO_LENGTH},
                    {"yy_top_state ", DO_TOP_CONDITION},
                    {"yy_pop_state ", DO_POP_CONDITION},
                    {"input yyinput ", DO_INPUT},
                    {"yymore ", DO_MORE},
                    {"BEGIN ", DO_BEGIN},
                    {"yy_push_state ", DO_PUSH_CONDITION},
                    {"yyless ", DO_LESS},
                    {"unput yyunput ", DO_UNPUT},
                    {"yyterminate ", DO_GIVE},
                    {"exit _exit abort ", DO_STOP}};
    for (int i = 0; i < COUNT_OF(routines); i++) {
        Opcode opcode = routines[i].opcode;
        if (!is_name_among(call->name, routines[i].names))
            continue;
        int condition = opcode == DO_BEGIN || opcode == DO_PUSH_CONDITION
                            ? condition_number(compiler, argument(call, 0)->name)
                            : -1;
        if (condition >= 0 || opcode >= DO_GIVE)
            add_instruction(compiler, DO_PUSH, condition >= 0 ? condition : 0, 0);
        else if (opcode >= DO_BEGIN)
            compile_value(compiler, argument(call, 0));
        // At the end of the file, leaving the program is only a way to finish.
        bool ends_well = opcode == DO_STOP && compiler->rule != NULL &&
                         compiler->rule->is_for_end && argument(call, 0)->kind == CODE_NUMBER &&
                         argument(call, 0)->value == 0;
        add_instruction(compiler, ends_well ? DO_GIVE : opcode, 0, 0);
        return true;
    }
    return false;
}

// Returns false if it is none of those that we know.
static bool compile_library_call(Compiler *compiler, const Code *call) {
    static const struct {
        const char *names;
        Operation operation;
    } routines[] = {
        {"strcmp ", APPLY_COMPARE},
        {"strcasecmp stricmp _stricmp strcmpi ", APPLY_COMPARE_ANY_CASE},
        {"strlen ", APPLY_LENGTH},
        {"tolower ", APPLY_LOWER},
        {"toupper ", APPLY_UPPER},
        {"strdup _strdup string static_cast reinterpret_cast int char ", APPLY_OR_ELSE}};
    if (is_name_among(call->name, "YYText yyget_text ")) {
        add_instruction(compiler, DO_PUSH, FIRST_TEXT_VALUE, 0);
        return true;
    }
    for (int i = 0; i < COUNT_OF(routines); i++) {
        if (!is_name_among(call->name, routines[i].names))
            continue;
        Operation operation = routines[i].operation;
        compile_value(compiler, argument(call, 0));
        if (operation == APPLY_COMPARE || operation == APPLY_COMPARE_ANY_CASE)
            compile_value(compiler, argument(call, 1));
        else
            add_instruction(compiler, DO_PUSH, operation == APPLY_OR_ELSE ? UNKNOWN : 0, 0);
        add_instruction(compiler, DO_APPLY, operation, 0);
        return true;
    }
    return false;
}

static bool is_character_of_text(const Code *code) {
    return (code->kind == CODE_INDEX ||
            (code->kind == CODE_PREFIX && is_name_among(code->name, "* "))) &&
           mentions(code->parts.items[0], "yytext YYText ");
}

// The argument that a helper would give back: a token's name, or failing that, a character.
static const Code *carried_argument(const Compiler *compiler, const Code *call,
                                    bool takes_characters) {
    const Code *character = NULL;
    for (int i = 0; i < call->parts.count; i++) {
        const Code *part = call->parts.items[i];
        const Code *inner =
            part->kind == CODE_CALL ? carried_argument(compiler, part, takes_characters) : NULL;
        const Code *own = token_in(compiler, part) != NO_SYMBOL || inner == NULL ? part : inner;
        bool is_capitals = own->kind == CODE_NAME &&
                           strpbrk(own->name->text, "abcdefghijklmnopqrstuvwxyz") == NULL;
        if (token_in(compiler, own) != NO_SYMBOL ||
            (compiler->bench->grammar == NULL && is_capitals))
            return own;
        if (takes_characters && character == NULL &&
            (is_character_of_text(own) || (own->kind == CODE_NUMBER && *own->name->text == '\'')))
            character = own;
    }
    return character;
}

// What a function sets is unknown after a call that we do not follow.
static void forget_assigned(Compiler *compiler, const Code *code) {
    bool sets = code->kind == CODE_ASSIGN || code->kind == CODE_POSTFIX ||
                (code->kind == CODE_PREFIX && is_name_among(code->name, "++ -- "));
    const int *variable = sets && code->parts.items[0]->kind == CODE_NAME
                              ? table_get(&compiler->globals, code->parts.items[0]->name, 0)
                              : NULL;
    if (variable != NULL) {
        add_instruction(compiler, DO_PUSH, UNKNOWN, 0);
        add_instruction(compiler, DO_STORE, *variable, 0);
        add_instruction(compiler, DO_DROP, 0, 0);
    }
    for (int i = 0; i < code->parts.count; i++)
        forget_assigned(compiler, code->parts.items[i]);
}

// Following a symbol table's code by guesswork could only do harm.
static bool is_worth_following(Compiler *compiler, const Name *name, const Code *body) {
    Definitions *definitions = &compiler->bench->definitions;
    const Definition *function = table_get(&definitions->functions, name, 0);
    bool is_failure = false;
    for (const Frame *frame = compiler->frame; frame != NULL; frame = frame->caller)
        if (frame->function == name)
            return false;
    return compiler->depth < DEEPEST_CALL && compiler->code.count < MOST_INSTRUCTIONS &&
           (compiler->value_matters || function->body.count <= SMALL_FUNCTION ||
            mentions(body, MOVING) || always_exits(definitions, body, &is_failure));
}

static void follow_call(Compiler *compiler, const Code *call, const Code *body) {
    const Definition *function = table_get(&compiler->bench->definitions.functions, call->name, 0);
    Frame frame = {compiler->frame, call->name, .value_matters = compiler->value_matters,
                   .is_returned = compiler->is_returning, .end = new_label(compiler)};
    Jumps jumps = compiler->jumps;
    for (int i = 0; i < function->parameters.count; i++)
        compile_value(compiler, argument(call, i));
    add_instruction(compiler, DO_PUSH, UNKNOWN, 0);
    compiler->frame = &frame;
    compiler->depth++;
    compiler->is_returning = false;
    compiler->jumps = (Jumps){frame.end, frame.end};
    frame.result = declare_local(compiler, unit_name(compiler->bench->unit, "return"));
    for (int i = function->parameters.count; i >= 0; i--) {
        add_instruction(compiler, DO_STORE,
                        i == function->parameters.count
                            ? frame.result
                            : declare_local(compiler, function->parameters.items[i]),
                        0);
        add_instruction(compiler, DO_DROP, 0, 0);
    }
    compile_statement(compiler, body, NULL);
    place_label(compiler, frame.end);
    add_instruction(compiler, DO_LOAD, frame.result, 0);
    compiler->frame = frame.caller;
    compiler->depth--;
    compiler->is_returning = frame.is_returned;
    compiler->jumps = jumps;
    compiler->value_matters = frame.value_matters;
}

bool compile_call(Compiler *compiler, const Code *call) {
    Bench *bench = compiler->bench;
    const Code *body = function_body(&bench->definitions, call->name);
    if (token_in(compiler, call) != NO_SYMBOL) {
        give_token(compiler, token_in(compiler, call));
        return true;
    }
    if (bench->grammar == NULL && body == NULL && starts_with(call->name->text, "make_"))
        return compile_value(
            compiler,
            &(Code){CODE_NAME, .name = unit_name(bench->unit, call->name->text + strlen("make_"))});
    if (body == NULL && (compile_flex_call(compiler, call) || compile_library_call(compiler, call)))
        return true;

    const Code *carried = carried_argument(compiler, call, compiler->is_returning);
    bool is_followed = body != NULL && is_worth_following(compiler, call->name, body);
    table_put(compiler->arena, &compiler->globals, call->name, 1, compiler);
    if (is_followed)
        follow_call(compiler, call, body);
    else
        compile_opaque(compiler, call);
    if (body != NULL && !is_followed && compiler->code.count < MOST_INSTRUCTIONS)
        forget_assigned(compiler, body);
    if (body == NULL && compiler->rule != NULL &&
        !is_name_among(call->name, "printf fprintf puts fputs putchar yyerror "))
        compiler->rule->may_stop = true;
    if (carried != NULL) {
        compile_value(compiler, carried);
        add_instruction(compiler, DO_APPLY, APPLY_OR_ELSE, 0);
    }
    return is_followed || carried != NULL;
}
