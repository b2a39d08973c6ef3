// The numbers by which pcat2c tells a scanner's probe what the actions do, and hears what happened.
// The probe carries this file too, so it stands alone.
#ifndef WORKBENCH_PROBE_OPERATIONS_H
#define WORKBENCH_PROBE_OPERATIONS_H

// A value is a whole number below FIRST_TOKEN_VALUE, or one of these plus an offset, or unknown.
enum {
    UNKNOWN = -2147483647 - 1,
    FIRST_TOKEN_VALUE = 1 << 27,  // plus a symbol
    FIRST_NAME_VALUE = 2 << 27,   // plus a variable: a name whose value the files do not give
    FIRST_TEXT_VALUE = 3 << 27,   // a pointer into the matched text
    FIRST_STRING_VALUE = 4 << 27, // a pointer into the pool of strings
    VALUE_LIMIT = 5 << 27,
};

// The instructions work on a stack of values. Those with an operand say what it is.
typedef enum {
    DO_PUSH,  // a value
    DO_LOAD,  // a variable
    DO_STORE, // a variable; the value stays on the stack
    DO_DROP,
    DO_APPLY,   // an Operation, to two values
    DO_JUMP,    // an address
    DO_BRANCH,  // an address, for a false value. The second operand is a Guess.
    DO_SHORTEN, // an address, for a value whose truth is the second operand; the value stays
    DO_LENGTH,  // from here on, each pushes a value
    DO_CONDITION,
    DO_TOP_CONDITION,
    DO_POP_CONDITION,
    DO_INPUT,
    DO_MORE,
    DO_BEGIN, // these four leave their value on the stack
    DO_PUSH_CONDITION,
    DO_LESS,
    DO_UNPUT,
    DO_GIVE, // these three end the action
    DO_STOP,
    DO_GO_ON,
} Opcode;

// What a branch does with an unknown value: these are bits.
typedef enum { GUESS_TRUE = 1, GUESS_MATTERS = 2 } Guess;

typedef enum {
    APPLY_ADD,
    APPLY_SUBTRACT,
    APPLY_MULTIPLY,
    APPLY_EQUAL,
    APPLY_UNEQUAL,
    APPLY_LESS,
    APPLY_GREATER,
    APPLY_AT_MOST,
    APPLY_AT_LEAST,
    APPLY_AND,
    APPLY_OR,
    APPLY_OR_ELSE, // the first, unless it is unknown
    APPLY_BYTE_AT,
    APPLY_COMPARE,
    APPLY_COMPARE_ANY_CASE,
    APPLY_LENGTH, // these three ignore the second
    APPLY_LOWER,
    APPLY_UPPER,
    APPLY_NOTHING,
} Operation;

typedef struct {
    int opcode, first, second;
} Instruction;

// A file of bytecode is this header, and then as many integers as it says for each part, in this
// order.
typedef struct {
    int rules;        // the address of each one's action, after that of the code at each entry
    int conditions;   // for each, the address of its action for the end of the file, or -1
    int variables;    // their first values
    int pool;         // the strings, a byte in each integer
    int instructions; // three integers each
    int first_condition;
} BytecodeHeader;

typedef enum { OUTCOME_NOTHING, OUTCOME_TOKEN, OUTCOME_STOP, OUTCOME_ENDLESS } Outcome;

// In a record, for what is not a rule with a pattern. Flex's default rule is 0.
enum { AT_ENTRY = -1, AT_END = -2 };

// One for each action that runs.
typedef struct {
    int rule, condition;
    int start, matched_start, matched_end, end; // of yytext, which yymore and yyless can change
    int outcome, value;
    int has_guessed;
} Record;

#endif
