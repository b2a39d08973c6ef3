// Runs a skeleton scanner: probe BYTECODE INPUT RECORDS. Flex finds each match, and this does what
// pcat2c has read in the rule's action.
#include "operations.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The skeleton defines it. `text` ends with two NULs. Returns the rule, or 0 for the default.
static int match(char *text, int available, int condition, int starts_line, int *length);

enum { STACK_SIZE = 4096, PATIENCE = 1000000, MOST_IDLE_ACTIONS = 1000 };

typedef struct {
    BytecodeHeader header;
    int *rules, *ends, *variables, *pool;
    const Instruction *code;

    char *text;
    int length, position, furthest;
    int condition, starts_line, keeps_text, reads_past_end;
    int conditions[STACK_SIZE], condition_count;
    int stack[STACK_SIZE], count;
    Record record;
} Machine;

static void *read_all(const char *path, int *length) {
    FILE *file = fopen(path, "rb");
    long size = file != NULL && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    char *bytes = size < 0 ? NULL : calloc((size_t)size + 2, 1);
    if (bytes == NULL || fseek(file, 0, SEEK_SET) != 0 ||
        fread(bytes, 1, (size_t)size, file) != (size_t)size)
        exit(2);
    fclose(file);
    *length = (int)size;
    return bytes;
}

static int is_vague(int value) {
    return value == UNKNOWN || (value >= FIRST_NAME_VALUE && value < FIRST_TEXT_VALUE);
}

static int byte_at(const Machine *machine, int pointer) {
    const Record *record = &machine->record;
    if (pointer >= FIRST_STRING_VALUE)
        return pointer - FIRST_STRING_VALUE < machine->header.pool
                   ? machine->pool[pointer - FIRST_STRING_VALUE]
                   : 0;
    int offset = pointer - FIRST_TEXT_VALUE;
    return offset < record->end - record->start
               ? (unsigned char)machine->text[record->start + offset]
               : 0;
}

static int lower(int byte) {
    return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

static int compare(const Machine *machine, int first, int second, int ignores_case) {
    for (;; first++, second++) {
        int a = byte_at(machine, first), b = byte_at(machine, second);
        int difference = ignores_case ? lower(a) - lower(b) : a - b;
        if (difference != 0 || a == 0)
            return difference;
    }
}

static int apply_to_text(const Machine *machine, Operation operation, int a, int b) {
    int length = 0;
    if (a < FIRST_TEXT_VALUE)
        return UNKNOWN;
    if (operation == APPLY_BYTE_AT)
        return b >= 0 && b < FIRST_TOKEN_VALUE ? byte_at(machine, a + b) : UNKNOWN;
    if (operation != APPLY_LENGTH)
        return b < FIRST_TEXT_VALUE ? UNKNOWN
                                    : compare(machine, a, b, operation == APPLY_COMPARE_ANY_CASE);
    while (byte_at(machine, a + length) != 0)
        length++;
    return length;
}

// A pointer may move, but a number may not grow into one.
static int calculate(Operation operation, int a, int b) {
    long long result = operation == APPLY_ADD        ? (long long)a + b
                       : operation == APPLY_SUBTRACT ? (long long)a - b
                                                     : (long long)a * b;
    if (result > -FIRST_TOKEN_VALUE && result < FIRST_TOKEN_VALUE)
        return (int)result;
    return a >= FIRST_TEXT_VALUE && result / FIRST_TOKEN_VALUE == a / FIRST_TOKEN_VALUE
               ? (int)result
               : UNKNOWN;
}

static int apply(const Machine *machine, Operation operation, int a, int b) {
    int are_names = a != UNKNOWN && b != UNKNOWN && is_vague(a) && is_vague(b);
    if (operation == APPLY_OR_ELSE)
        return a == UNKNOWN ? b : a;
    if (operation == APPLY_AND && (a == 0 || b == 0))
        return 0;
    if (operation == APPLY_OR && ((a != 0 && !is_vague(a)) || (b != 0 && !is_vague(b))))
        return 1;
    if ((is_vague(a) || is_vague(b)) &&
        !(are_names && (operation == APPLY_EQUAL || operation == APPLY_UNEQUAL)))
        return UNKNOWN;
    int is_same = a >= FIRST_STRING_VALUE || b >= FIRST_STRING_VALUE
                      ? apply_to_text(machine, APPLY_COMPARE, a, b) == 0
                      : a == b;
    switch (operation) {
    case APPLY_EQUAL: return is_same;
    case APPLY_UNEQUAL: return !is_same;
    case APPLY_LESS: return a < b;
    case APPLY_GREATER: return a > b;
    case APPLY_AT_MOST: return a <= b;
    case APPLY_AT_LEAST: return a >= b;
    case APPLY_AND: return 1;
    case APPLY_OR: return 0;
    case APPLY_LOWER: return lower(a);
    case APPLY_UPPER: return a >= 'a' && a <= 'z' ? a - 'a' + 'A' : a;
    case APPLY_NOTHING: return UNKNOWN;
    default:
        return operation < APPLY_EQUAL ? calculate(operation, a, b)
                                       : apply_to_text(machine, operation, a, b);
    }
}

// Flex's input gives 0 at the end, and once gave EOF. Loops wait for one or the other.
static int take_input(Machine *machine) {
    if (machine->position == machine->length)
        return -(machine->reads_past_end++ % 2);
    int byte = (unsigned char)machine->text[machine->position++];
    machine->starts_line = byte == '\n';
    return byte;
}

static void begin(Machine *machine, int condition) {
    if (condition >= 0 && condition < machine->header.conditions)
        machine->condition = condition;
    else
        machine->record.has_guessed = 1;
}

static int fetch(Machine *machine, Opcode opcode) {
    int outer =
        machine->condition_count == 0 ? 0 : machine->conditions[machine->condition_count - 1];
    if (opcode == DO_POP_CONDITION) {
        machine->condition = outer;
        machine->condition_count -= machine->condition_count > 0;
    }
    machine->keeps_text |= opcode == DO_MORE;
    return opcode == DO_LENGTH      ? machine->record.end - machine->record.start
           : opcode == DO_CONDITION ? machine->condition
           : opcode == DO_INPUT     ? take_input(machine)
                                    : outer;
}

static void move(Machine *machine, Opcode opcode, int value) {
    Record *record = &machine->record;
    if (opcode == DO_PUSH_CONDITION && machine->condition_count < STACK_SIZE)
        machine->conditions[machine->condition_count++] = machine->condition;
    if (opcode == DO_BEGIN || opcode == DO_PUSH_CONDITION)
        begin(machine, value);
    else if (opcode == DO_LESS && value >= 0 && value <= record->end - record->start)
        machine->position = record->end = record->start + value;
    else if (opcode == DO_UNPUT && value > 0 && value < 256 && machine->position > 0)
        machine->text[--machine->position] = (char)value;
    else
        record->has_guessed |= is_vague(value);
}

// Returns the next address.
static int step(Machine *machine, int address) {
    Instruction now = machine->code[address];
    int *top = &machine->stack[machine->count - 1];
    int truth = is_vague(*top) ? -1 : *top != 0;
    if (now.opcode == DO_PUSH || now.opcode == DO_LOAD ||
        (now.opcode >= DO_LENGTH && now.opcode <= DO_MORE))
        machine->stack[machine->count++] = now.opcode == DO_PUSH ? now.first
                                           : now.opcode == DO_LOAD
                                               ? machine->variables[now.first]
                                               : fetch(machine, (Opcode)now.opcode);
    else if (now.opcode == DO_STORE)
        machine->variables[now.first] = *top;
    else if (now.opcode == DO_APPLY)
        top[-1] = apply(machine, (Operation)now.first, top[-1], *top);
    else if (now.opcode >= DO_BEGIN)
        move(machine, (Opcode)now.opcode, *top);
    machine->count -= now.opcode == DO_DROP || now.opcode == DO_APPLY || now.opcode == DO_BRANCH;
    if (now.opcode == DO_BRANCH && truth < 0) {
        machine->record.has_guessed |= (now.second & GUESS_MATTERS) != 0;
        truth = now.second & GUESS_TRUE;
    }
    int jumps = now.opcode == DO_JUMP || (now.opcode == DO_BRANCH && !truth) ||
                (now.opcode == DO_SHORTEN && truth == now.second);
    return jumps ? now.first : address + 1;
}

// Reading more of the input buys more time.
static Outcome act(Machine *machine, int address) {
    long long patience = PATIENCE + 100LL * (machine->record.end - machine->record.start);
    machine->count = 2;
    while (machine->code[address].opcode < DO_GIVE) {
        if (--patience < 0 || machine->count < 2 || machine->count == STACK_SIZE)
            return OUTCOME_ENDLESS;
        address = step(machine, address);
        patience += machine->position > machine->furthest ? 100 : 0;
        machine->furthest =
            machine->position > machine->furthest ? machine->position : machine->furthest;
    }
    machine->record.value = machine->stack[machine->count - 1];
    int opcode = machine->code[address].opcode;
    return opcode == DO_GIVE ? OUTCOME_TOKEN : opcode == DO_STOP ? OUTCOME_STOP : OUTCOME_NOTHING;
}

static void scan_once(Machine *machine, int is_entering) {
    Record *record = &machine->record;
    int at = machine->position, length = 0;
    int start = machine->keeps_text && record->start <= at ? record->start : at;
    int rule = is_entering             ? AT_ENTRY
               : at == machine->length ? AT_END
                                       : match(machine->text + at, machine->length - at,
                                               machine->condition, machine->starts_line, &length);
    *record = (Record){rule,        machine->condition, start, at, at + length,
                       at + length, OUTCOME_NOTHING,    0,     0};
    machine->position += length;
    machine->keeps_text &= is_entering;
    machine->starts_line =
        length == 0 ? machine->starts_line : machine->text[at + length - 1] == '\n';
    int address = rule == AT_END ? machine->ends[machine->condition]
                  : rule == 0    ? -1
                                 : machine->rules[rule == AT_ENTRY ? 0 : rule];
    record->outcome = (int)(address >= 0     ? act(machine, address)
                            : rule == AT_END ? OUTCOME_TOKEN
                                             : OUTCOME_NOTHING);
}

static void load(Machine *machine, const char *path) {
    int size = 0;
    BytecodeHeader *header = read_all(path, &size);
    machine->header = *header;
    machine->rules = (int *)(header + 1);
    machine->ends = machine->rules + header->rules;
    machine->variables = machine->ends + header->conditions;
    machine->pool = machine->variables + header->variables;
    machine->code = (const Instruction *)(machine->pool + header->pool);
    machine->condition = header->first_condition;
    machine->starts_line = 1;
}

int main(int count, char **arguments) {
    static Machine machine;
    FILE *out = count == 4 ? fopen(arguments[3], "wb") : NULL;
    if (out == NULL)
        return 2;
    load(&machine, arguments[1]);
    machine.text = read_all(arguments[2], &machine.length);
    Record *record = &machine.record;
    for (int is_entering = 1, idle = 0, reached = 0;;
         is_entering = record->outcome == OUTCOME_TOKEN) {
        scan_once(&machine, is_entering);
        if (record->rule == AT_ENTRY && record->outcome == OUTCOME_NOTHING)
            continue;
        idle = machine.position > reached ? 0 : idle + 1;
        reached = machine.position > reached ? machine.position : reached;
        record->outcome = idle > MOST_IDLE_ACTIONS ? OUTCOME_ENDLESS : record->outcome;
        fwrite(record, sizeof *record, 1, out);
        int is_end = record->value != UNKNOWN &&
                     (record->value <= 0 || (record->rule == AT_END && is_vague(record->value)));
        if (record->outcome > OUTCOME_TOKEN || (record->outcome == OUTCOME_TOKEN && is_end))
            return fclose(out) == 0 ? 0 : 2;
    }
}
