// The tree for a listing. It has no goto, so the program is a loop around a switch, with an arm for
// each run of instructions that is entered only at its start:
//
//     next := 1;  loop  switch next  case 1: ...; next := 7  case 7: ...  default: return
#include "base/table.h"
#include "lang/listing/listing.h"
#include "syntax/build.h"

static Identifier name_for(Parser *parser, Span span, const char *text) {
    return (Identifier){unit_name(parser->unit, text), span};
}

static Expression *variable(Parser *parser, Span span, const char *text) {
    return new_name(parser, name_for(parser, span, text));
}

static Expression *pop(Parser *parser, Span span) {
    return new_call(parser, span, name_for(parser, span, "pop"), NONE(Expressions));
}

static Statement *choose(Parser *parser, Expression *condition, Statement *yes, Statement *no) {
    Branch *otherwise = no == NULL ? NULL : new_else(parser, ONE(Statements, no));
    return new_if(parser, condition->span,
                  new_branch(parser, condition, ONE(Statements, yes), otherwise));
}

Statement *new_push(Parser *parser, Span span, Expression *value) {
    return new_call_statement(
        parser, new_call(parser, span, name_for(parser, span, "push"), ONE(Expressions, value)));
}

Statement *new_store(Parser *parser, Span span, Expression *cell) {
    return new_assignment(parser, span, cell, pop(parser, span));
}

Statement *new_operation(Parser *parser, Span span, Operator code) {
    Statement *first = new_store(parser, span, variable(parser, span, "right"));
    Expression *result =
        new_binary(parser, pop(parser, span), code, span, variable(parser, span, "right"));
    Statement *second =
        !is_comparison(code)
            ? new_push(parser, span, result)
            : choose(parser, result, new_push(parser, span, new_integer(parser, span, 1)),
                     new_push(parser, span, new_integer(parser, span, 0)));
    Statements both = ONE(Statements, first);
    return new_block(parser, span, ADD(both, second));
}

Statement *new_input(Parser *parser, Span span) {
    return new_push(parser, span,
                    new_call(parser, span, name_for(parser, span, "read"), NONE(Expressions)));
}

Statement *new_output(Parser *parser, Span span) {
    Expression *value = pop(parser, span);
    return new_write_line(parser, span, ONE(Expressions, value));
}

Statement *new_jump(Parser *parser, Span span, bool is_conditional, Expression *target) {
    Statement *jump = new_assignment(parser, span, variable(parser, span, "next"), target);
    if (!is_conditional)
        return jump;
    return choose(
        parser,
        new_binary(parser, pop(parser, span), OPERATOR_EQUAL, span, new_integer(parser, span, 0)),
        jump, NULL);
}

Expression *new_cell(Parser *parser, Expression *address) {
    if (address->integer < 0)
        report_error(parser->unit, address->span, "an address cannot be negative");
    return variable(parser, address->span,
                    arena_format(parser->arena, "m%ld", (long)address->integer));
}

Case *new_line(Parser *parser, Expression *number, Statement *instruction) {
    return new_case(parser, number == NULL ? NONE(Expressions) : ONE(Expressions, number),
                    ONE(Statements, instruction));
}

// NULL unless the instruction is a jump.
static const Expression *target_of(const Statement *instruction) {
    if (instruction->kind == STATEMENT_IF)
        instruction = instruction->branches->body.items[0];
    return instruction->kind == STATEMENT_ASSIGN &&
                   instruction->assignment.value->kind == EXPRESSION_INTEGER
               ? instruction->assignment.value
               : NULL;
}

// NULL unless the instruction has an address.
static const Expression *cell_of(const Statement *instruction) {
    if (instruction->kind == STATEMENT_ASSIGN && target_of(instruction) == NULL)
        return instruction->assignment.target;
    const Expression *pushed =
        instruction->kind == STATEMENT_CALL ? instruction->value->call.arguments.items[0] : NULL;
    return pushed != NULL && pushed->kind == EXPRESSION_NAME ? pushed : NULL;
}

static Declarations declare_variables(Parser *parser, Span span, Cases lines) {
    Table declared = {0};
    Identifiers names = {0};
    for (int i = 0; i < lines.count; i++) {
        Statement *instruction = lines.items[i]->body.items[0];
        bool is_operation = instruction->kind == STATEMENT_BLOCK && instruction->block.count > 0;
        const Expression *cell = cell_of(is_operation ? instruction->block.items[0] : instruction);
        if (cell == NULL || table_get(&declared, cell->name.identifier.name, 0) != NULL)
            continue;
        table_put(parser->arena, &declared, cell->name.identifier.name, 0, parser);
        APPEND(parser->arena, names, cell->name.identifier);
    }
    APPEND(parser->arena, names, name_for(parser, span, "next"));
    Declaration *all =
        new_variables(parser, span, names, new_keyword_type(parser, span, TYPE_INTEGER), NULL);
    return ONE(Declarations, all);
}

// Returns the first instruction's number. Some students count from 0.
static int check_numbers(Parser *parser, Cases lines) {
    Expressions labels = lines.items[0]->labels;
    int first = labels.count > 0 && labels.items[0]->integer == 0 ? 0 : 1;
    for (int i = 0; i < lines.count && parser->unit->error_count == 0; i++) {
        labels = lines.items[i]->labels;
        if (labels.count > 0 && labels.items[0]->integer != first + i)
            report_error(parser->unit, labels.items[0]->span,
                         "this is instruction %d, but it is numbered %ld", first + i,
                         (long)labels.items[0]->integer);
    }
    return first;
}

// By index: whether a run of instructions starts there.
static bool *find_starts(Parser *parser, Cases lines, int first) {
    bool *starts = NEW_ARRAY(parser->arena, bool, lines.count + 1);
    starts[0] = starts[lines.count] = true;
    for (int i = 0; i < lines.count; i++) {
        const Expression *target = target_of(lines.items[i]->body.items[0]);
        if (target == NULL)
            continue;
        starts[i + 1] = true;
        if (target->integer >= first && target->integer <= first + lines.count) {
            starts[target->integer - first] = true;
            continue;
        }
        Diagnostic *error =
            report_error(parser->unit, target->span, "there is no instruction %ld to jump to",
                         (long)target->integer);
        add_hint(parser->unit, error,
                 "they are numbered %d to %d, and a jump to %d ends the program", first,
                 first + lines.count - 1, first + lines.count);
    }
    return starts;
}

// An arm first says where to go next, and a jump at its end may overrule that.
static Case *new_arm(Parser *parser, Cases lines, int from, int to, int first) {
    Span span = lines.items[from]->body.items[0]->span;
    Expression *label = new_integer(parser, span, first + from);
    Statement *onward = new_jump(parser, span, false, new_integer(parser, span, first + to));
    Statements body = ONE(Statements, onward);
    for (int i = from; i < to; i++)
        APPEND(parser->arena, body, lines.items[i]->body.items[0]);
    return new_case(parser, ONE(Expressions, label), body);
}

void set_instructions(Parser *parser, Span span, Cases lines) {
    int first = check_numbers(parser, lines);
    const bool *starts = find_starts(parser, lines, first);
    Cases arms = {0};
    for (int from = 0, to = 1; to <= lines.count; to++) {
        if (starts[to]) {
            Case *arm = new_arm(parser, lines, from, to, first);
            APPEND(parser->arena, arms, arm);
            from = to;
        }
    }
    Span end = last_character(LAST(lines)->body.items[0]->span);
    Statement *stop = new_return(parser, end, NULL);
    Case *otherwise = new_case(parser, NONE(Expressions), ONE(Statements, stop));
    Statement *step =
        new_switch(parser, span, variable(parser, span, "next"), ADD(arms, otherwise));
    Statement *loop = new_while(parser, span, NULL, ONE(Statements, step));
    Statement *start = new_jump(parser, span, false, new_integer(parser, span, first));
    Statements body = ONE(Statements, start);
    set_program(parser,
                new_body(parser, declare_variables(parser, span, lines), ADD(body, loop), end));
}
