// Compiles all of a scanner's actions to bytecode, and reports those that we cannot read.
#include "workbench/bytecode.h"

#include <string.h>

void add_instruction(Compiler *compiler, Opcode opcode, int first, int second) {
    APPEND(compiler->arena, compiler->code, ((Instruction){opcode, first, second}));
}

// One that is never placed, as for a goto to nowhere, ends the action.
int new_label(Compiler *compiler) {
    APPEND(compiler->arena, compiler->addresses, 0);
    return compiler->addresses.count - 1;
}

void place_label(Compiler *compiler, int label) {
    compiler->addresses.items[label] = compiler->code.count;
}

int new_variable(Compiler *compiler, Name *name, int first_value) {
    APPEND(compiler->arena, compiler->first_values, first_value);
    APPEND(compiler->arena, compiler->is_assigned, false);
    APPEND(compiler->arena, compiler->bench->variable_names, name);
    return compiler->first_values.count - 1;
}

static int keep_variable(Compiler *compiler, Table *table, Name *name, int first_value) {
    int *variable = NEW(compiler->arena, int);
    *variable = new_variable(compiler, name, first_value);
    table_put(compiler->arena, table, name, 0, variable);
    return *variable;
}

int declare_local(Compiler *compiler, Name *name) {
    // What is declared before the first rule is local to yylex, and so shared by all the actions.
    bool is_shared = compiler->rule == NULL && compiler->frame->caller == NULL;
    int variable =
        keep_variable(compiler, is_shared ? &compiler->globals : &compiler->frame->locals, name, 0);
    compiler->is_assigned.items[variable] = true;
    return variable;
}

int variable_named(Compiler *compiler, Name *name) {
    const int *known = table_get(&compiler->frame->locals, name, 0);
    known = known != NULL ? known : table_get(&compiler->globals, name, 0);
    const CWord *first = table_get(&compiler->bench->definitions.variables, name, 0);
    int value = first == NULL ? 0 : first->kind == WORD_NUMBER ? first->value : 1;
    return known != NULL ? *known
                         : keep_variable(compiler, &compiler->globals, name,
                                         value < FIRST_TOKEN_VALUE ? value : UNKNOWN);
}

int condition_number(const Compiler *compiler, const Name *name) {
    const ScannerFile *file = compiler->bench->scanner;
    for (int i = 0; i < file->conditions.count; i++)
        if (file->conditions.items[i].name == name)
            return i;
    return -1;
}

static int compile_action(Compiler *compiler, ScannerRule *rule, const Code *code) {
    Frame frame = {.value_matters = true, .is_returned = true};
    int address = compiler->code.count;
    compiler->rule = rule;
    compiler->frame = &frame;
    compiler->jumps = (Jumps){-1, -1};
    compile_statement(compiler, code, NULL);
    add_instruction(compiler, DO_GO_ON, 0, 0);
    compiler->frame = NULL;
    return address;
}

static bool has_kind(const Code *code, CodeKind kind) {
    for (int i = 0; i < code->parts.count; i++)
        if (has_kind(code->parts.items[i], kind))
            return true;
    return code->kind == kind;
}

// `EMIT(LOOP)` may be a macro from a header that we lack. With no return in sight, take it to be
// one.
static void assume_hidden_return(Compiler *compiler, ScannerRule *rule, Code *code) {
    if (code->kind == CODE_BLOCK) {
        for (int i = 0; i < code->parts.count; i++)
            assume_hidden_return(compiler, rule, code->parts.items[i]);
        return;
    }
    const Bench *bench = compiler->bench;
    bool is_unseen = code->kind == CODE_CALL &&
                     table_get(&bench->definitions.functions, code->name, 0) == NULL &&
                     !is_name_among(code->name, "BEGIN yy_push_state printf fprintf ");
    for (int i = 0; is_unseen && i < code->parts.count; i++) {
        int token = token_in(compiler, code->parts.items[i]);
        if (token != NO_SYMBOL && bench->automaton->symbols.items[token].is_used) {
            report_note(bench->unit, rule->span,
                        "guessed that '%s', which these files do not define, returns its token",
                        code->name->text);
            Code *value = code->parts.items[i];
            *code = (Code){.kind = CODE_RETURN};
            APPEND(compiler->arena, code->parts, value);
            return;
        }
    }
}

static int compile_rule(Compiler *compiler, ScannerRule *rule) {
    Bench *bench = compiler->bench;
    Code *code = parse_c(bench->unit,
                         read_action(&bench->definitions, bench->scanner->source, rule->action));
    if (!has_kind(code, CODE_RETURN))
        assume_hidden_return(compiler, rule, code);
    if (mentions(code, "REJECT "))
        report_note(bench->unit, rule->span,
                    "REJECT cannot be followed, so this rule keeps its match");
    return compile_action(compiler, rule, code);
}

static int compile_entry(Compiler *compiler) {
    Bench *bench = compiler->bench;
    Spans spans = bench->scanner->entry_code;
    learn_definitions(&bench->definitions, bench->scanner->source, spans);
    Code all = {.kind = CODE_BLOCK};
    for (int i = 0; i < spans.count; i++) {
        Code *part = parse_c(
            bench->unit, read_action(&bench->definitions, bench->scanner->source, spans.items[i]));
        APPEND(compiler->arena, all.parts, part);
    }
    return compile_action(compiler, NULL, &all);
}

// -1 unless it is sure to begin one.
static int condition_begun(const Compiler *compiler, const Code *code) {
    int condition = -1;
    for (int i = 0; code->kind == CODE_BLOCK && i < code->parts.count; i++)
        condition = condition >= 0 ? condition : condition_begun(compiler, code->parts.items[i]);
    if (code->kind == CODE_CALL && is_name_among(code->name, "BEGIN yy_push_state ") &&
        code->parts.count > 0)
        return condition_number(compiler, code->parts.items[0]->name);
    return condition;
}

// A function that no action calls, and that begins a condition, is there to set the first one.
static int first_condition(Compiler *compiler) {
    Bench *bench = compiler->bench;
    Definitions *definitions = &bench->definitions;
    const Definition *start =
        table_get(&definitions->macros, unit_name(bench->unit, "YY_USER_INIT"), 0);
    int condition =
        start == NULL ? -1
                      : condition_begun(compiler, parse_c(bench->unit,
                                                          expand_macros(definitions, start->body)));
    for (int i = 0; condition < 0 && i < definitions->function_names.count; i++) {
        const Name *name = definitions->function_names.items[i];
        if (table_get(&compiler->globals, name, 1) != NULL ||
            is_name_among(name, "yywrap yyerror ") ||
            (bench->grammar != NULL && table_get(&bench->grammar->called, name, 0) != NULL))
            continue;
        condition = condition_begun(compiler, function_body(definitions, name));
        if (condition > 0)
            report_note(bench->unit, NO_SPAN,
                        "guessed that '%s' runs first, so scanning starts in %s", name->text,
                        bench->scanner->conditions.items[condition].name->text);
    }
    return condition < 0 ? 0 : condition;
}

static void add_numbers(Text *out, Numbers numbers) {
    if (numbers.count > 0)
        text_add_bytes(out, (const char *)numbers.items, (size_t)numbers.count * sizeof(int));
}

// A name that no action sets may be set anywhere, so all that is known of it is that it is itself.
static void finish(Compiler *compiler) {
    for (int i = 0; i < compiler->first_values.count; i++)
        if (!compiler->is_assigned.items[i])
            compiler->first_values.items[i] = FIRST_NAME_VALUE + i;
    for (int i = 0; i < compiler->code.count; i++) {
        Instruction *instruction = &compiler->code.items[i];
        if (instruction->opcode >= DO_JUMP && instruction->opcode <= DO_SHORTEN)
            instruction->first = compiler->addresses.items[instruction->first];
    }
}

Text write_bytecode(Bench *bench) {
    ScannerFile *file = bench->scanner;
    Compiler compiler = {bench, &bench->unit->arena, .depth = 0};
    Numbers rules = {0}, ends = {0};
    bench->unit->source = file->source;
    add_instruction(&compiler, DO_GO_ON, 0, 0);
    for (int i = -1; i < file->rules.count; i++) {
        int address =
            i < 0 ? compile_entry(&compiler) : compile_rule(&compiler, &file->rules.items[i]);
        APPEND(compiler.arena, rules, address);
    }
    for (int i = 0; i < file->conditions.count; i++)
        APPEND(compiler.arena, ends, -1);
    for (int i = file->end_rules.count - 1; i >= 0; i--) {
        int address = compile_rule(&compiler, &file->end_rules.items[i]);
        for (int j = 0; j < file->end_rules.items[i].conditions.count; j++)
            ends.items[file->end_rules.items[i].conditions.items[j]] = address;
    }
    finish(&compiler);

    Text out = new_text(&bench->unit->arena);
    BytecodeHeader header = {rules.count,         ends.count,          compiler.first_values.count,
                             compiler.pool.count, compiler.code.count, first_condition(&compiler)};
    text_add_bytes(&out, (const char *)&header, sizeof header);
    const Numbers *parts[] = {&rules, &ends, &compiler.first_values, &compiler.pool};
    for (int i = 0; i < COUNT_OF(parts); i++)
        add_numbers(&out, *parts[i]);
    text_add_bytes(&out, (const char *)compiler.code.items,
                   (size_t)compiler.code.count * sizeof(Instruction));
    return out;
}
