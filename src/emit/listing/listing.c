// The scheme is the course's: nothing is folded, shortened or left out. So it works from the tree.
#include "emit/listing/listing.h"

typedef struct {
    const char *name;
    bool has_operand;
    int64_t operand;
} Instruction;

typedef LIST(int) Jumps; // indices of instructions whose target is not yet known

typedef struct {
    Arena *arena;
    const StackMachine *machine;
    int *addresses; // by Symbol number
    LIST(Instruction) code;
    Jumps returns;
    Expressions chain;
} Coder;

static void add(Coder *coder, const char *name) {
    APPEND(coder->arena, coder->code, ((Instruction){name, .has_operand = false}));
}

// Returns its index.
static int add_with(Coder *coder, const char *name, int64_t operand) {
    APPEND(coder->arena, coder->code, ((Instruction){name, true, operand}));
    return coder->code.count - 1;
}

static void land_here(Coder *coder, int jump) {
    coder->code.items[jump].operand = coder->code.count + 1;
}

static const char *name_of(const Coder *coder, Operator code) {
    static const char *const comparisons[] = {
        [OPERATOR_EQUAL] = "EQU",   [OPERATOR_NOT_EQUAL] = "NEQ",
        [OPERATOR_LESS] = "LES",    [OPERATOR_LESS_EQUAL] = "LEQ",
        [OPERATOR_GREATER] = "GRT", [OPERATOR_GREATER_EQUAL] = "GEQ"};
    return is_comparison(code)         ? comparisons[code]
           : code == OPERATOR_ADD      ? coder->machine->add
           : code == OPERATOR_SUBTRACT ? coder->machine->subtract
           : code == OPERATOR_MULTIPLY ? coder->machine->multiply
                                       : coder->machine->divide;
}

static void add_expression(Coder *coder, Expression *expression) {
    int bottom = coder->chain.count;
    push_chain(coder->arena, &coder->chain, expression);
    while (coder->chain.count > bottom) {
        const Expression *node = coder->chain.items[--coder->chain.count];
        if (node->kind == EXPRESSION_UNARY)
            add_with(coder, "PUSHI", 0);
        if (node->kind == EXPRESSION_UNARY || node->kind == EXPRESSION_BINARY) {
            add_expression(coder, node->operation.right);
            add(coder, node->kind == EXPRESSION_UNARY ? coder->machine->subtract
                                                      : name_of(coder, node->operation.code));
        } else if (node->kind == EXPRESSION_NAME) {
            add_with(coder, "PUSHM", coder->addresses[node->name.symbol->number]);
        } else {
            add_with(coder, "PUSHI",
                     node->kind == EXPRESSION_BOOLEAN ? node->boolean : node->integer);
        }
    }
}

static void add_store(Coder *coder, const Expression *target) {
    add_with(coder, "POPM", coder->addresses[target->name.symbol->number]);
}

static void add_statements(Coder *coder, Statements statements);

// The tree holds `else if` as one more arm, but each is an if with an end of its own.
static void add_if(Coder *coder, const Branch *branch) {
    Jumps ends = {0};
    for (; branch != NULL; branch = branch->next) {
        if (branch->condition == NULL) {
            add_statements(coder, branch->body);
            break;
        }
        add_expression(coder, branch->condition);
        int skip = add_with(coder, coder->machine->jump_if_zero, 0);
        add_statements(coder, branch->body);
        int end = branch->next == NULL ? skip : add_with(coder, coder->machine->jump, 0);
        APPEND(coder->arena, ends, end);
        land_here(coder, skip);
    }
    while (ends.count > 0) {
        land_here(coder, ends.items[--ends.count]);
        if (coder->machine->labels_ifs)
            add(coder, "LABEL");
    }
}

static void add_while(Coder *coder, const Statement *loop) {
    add(coder, "LABEL");
    int top = coder->code.count;
    add_expression(coder, loop->loop.condition);
    int leave = add_with(coder, coder->machine->jump_if_zero, 0);
    add_statements(coder, loop->loop.body);
    add_with(coder, coder->machine->jump, top);
    land_here(coder, leave);
}

static void add_transfer(Coder *coder, const Statement *statement) {
    for (int i = 0; i < statement->transfer.items.count; i++) {
        if (statement->kind == STATEMENT_READ) {
            add(coder, coder->machine->read);
            add_store(coder, statement->transfer.items.items[i]);
        } else {
            add_expression(coder, statement->transfer.items.items[i]);
            add(coder, coder->machine->write);
        }
    }
}

static void add_return(Coder *coder, Expression *value) {
    if (value != NULL)
        add_expression(coder, value);
    int jump = add_with(coder, coder->machine->jump, 0);
    APPEND(coder->arena, coder->returns, jump);
}

static void add_statements(Coder *coder, Statements statements) {
    for (int i = 0; i < statements.count; i++) {
        const Statement *statement = statements.items[i];
        switch (statement->kind) {
        case STATEMENT_BLOCK: add_statements(coder, statement->block); break;
        case STATEMENT_ASSIGN:
            add_expression(coder, statement->assignment.value);
            add_store(coder, statement->assignment.target);
            break;
        case STATEMENT_READ:
        case STATEMENT_WRITE: add_transfer(coder, statement); break;
        case STATEMENT_IF: add_if(coder, statement->branches); break;
        case STATEMENT_WHILE: add_while(coder, statement); break;
        case STATEMENT_RETURN: add_return(coder, statement->value); break;
        case STATEMENT_CALL: // no language with a stack machine has these
        case STATEMENT_SWITCH:
        case STATEMENT_REPEAT:
        case STATEMENT_FOR:
        case STATEMENT_EXIT:
        case STATEMENT_ABORT: break;
        }
    }
}

void emit_listing(Text *out, Arena *arena, const CheckedProgram *program,
                  const StackMachine *machine) {
    Coder coder = {arena, machine, .addresses = NEW_ARRAY(arena, int, program->symbol_count)};
    Symbols variables = program->scopes.items[0]->symbols;
    for (int i = 0; i < variables.count; i++)
        coder.addresses[variables.items[i]->number] = machine->first_address + i;
    add_statements(&coder, program->main->body->statements);
    for (int i = 0; i < coder.returns.count; i++)
        land_here(&coder, coder.returns.items[i]);

    for (int i = 0; i < coder.code.count; i++) {
        Instruction instruction = coder.code.items[i];
        text_format(out, instruction.has_operand ? "%-4d %-6s " : "%-4d %s", i + 1,
                    instruction.name);
        if (instruction.has_operand)
            text_add_integer(out, instruction.operand);
        text_add(out, "\n");
    }
    text_format(out, "\nSymbol Table\n%-15s %-15s %s\n", "Identifier", "MemoryLocation", "Type");
    for (int i = 0; i < variables.count; i++)
        text_format(out, "%-15s %-15d %s\n", variables.items[i]->name.name->text,
                    machine->first_address + i,
                    variables.items[i]->type->kind == TYPE_BOOLEAN ? "boolean" : "integer");
}
