// The intermediate representation: structured like C, with nothing left implicit.
//
// Steps happen in order. Values are pure, so C may evaluate their operands in any order, and a
// pass may copy or move them. Every check is a step of its own, before the value that needs it.
// There are two exceptions, and neither is ever an operand of a pure value:
//   - a call may be the whole value of a step or a condition;
//   - a sequence holds the steps that a condition, or the right side of && or ||, needs first.
#ifndef IR_IR_H
#define IR_IR_H

#include "check/check.h"
#include "ir/routines.h"

typedef struct Function Function;
typedef struct Step Step;
typedef struct IrValue IrValue;

typedef LIST(Step *) Steps;
typedef LIST(IrValue *) Values;
typedef LIST(Function *) Functions;

typedef enum {
    STORAGE_LOCAL,
    STORAGE_FRAME, // in the function's frame struct, for inner functions or the collector
    STORAGE_GLOBAL,
    STORAGE_RUNTIME, // the runtime defines it, under its name
} Storage;

typedef struct Variable {
    const char *name; // NULL for a temporary
    const Type *type;
    Function *owner;
    Span span;
    IrValue *value;    // shared by all its uses
    IrValue *constant; // of a global that has one value for good
    int number;        // unique in the program
    int temporary;     // counts from 1 in each function
    Storage storage;
    bool is_parameter;
    bool is_copied;        // a parameter that only brings the address of what its function copies
    bool is_indirect;      // C holds its address
    bool is_aliased;       // it may be reached under another name
    bool is_lazily_zeroed; // a large local array whose writes are noted
    bool holds_object;     // itself, in place of a reference to it
    bool has_many_uses; // a temporary that a pass has made; one from `lower` is passed on only once
    bool is_changed_by_calls;
    bool is_reassigned; // after it is given its first value
    int assignments;    // how many steps change it

    // Set by `analyse_effects` and `lay_out_frames`.
    bool is_used;
    bool is_read;
    bool is_captured; // a function other than its owner uses it
    bool is_root;     // the collector must see it
} Variable;

typedef LIST(Variable *) Variables;

typedef enum {
    VALUE_ORDINAL,
    VALUE_REAL,
    VALUE_NIL,
    VALUE_SET,
    VALUE_STRING,   // a string object
    VALUE_TEXT,     // a C string
    VALUE_POSITION, // in the source, for a runtime error
    VALUE_SIZE,     // these five describe their type to the runtime
    VALUE_ITEM_SIZE,
    VALUE_LAYOUT,
    VALUE_SHAPE,
    VALUE_POOL,
    VALUE_TABLE, // a C array of constants

    VALUE_VARIABLE, // all those above are constants, and these five are places
    VALUE_FIELD,    // record
    VALUE_ELEMENT,  // array, index
    VALUE_TARGET,   // pointer
    VALUE_BUFFER,   // file

    VALUE_LENGTH,     // array
    VALUE_ADDRESS,    // place
    VALUE_CONVERSION, // value
    // A record or array that is not on the heap. Its operands are an unboxed record's fields, in
    // order. For any other, they are yet to be filled in, and only an array's length is given.
    VALUE_OBJECT,
    VALUE_OPERATION, // one or two operands of a C operator that cannot overflow or fail
    VALUE_ROUTINE,
    VALUE_CALL,
    VALUE_SEQUENCE, // value
} ValueKind;

enum { SMALL_INTEGERS = 256, SET_WORDS = 4, WORD_BITS = 64 };

// Values never change once made, so they are shared freely.
struct IrValue {
    ValueKind kind;
    int count;    // of operands
    short depth;  // of brackets, in C
    short weight; // how many values it is made of, up to a limit
    int offset;   // in the source, for a position or a call
    const Type *type;
    union {
        int32_t ordinal;
        double real;
        const uint64_t *set;
        Span subject; // of a position: the text of what may be at fault, or an empty span
        const char *text;
        Variable *variable;
        const Field *field;
        Operator code;
        Routine routine;
        Function *callee;
        const Steps *steps;
        const Values *table;
        uint64_t bits; // of whichever it is
    };
    IrValue *operands[];
};

typedef enum {
    STEP_ASSIGN,
    STEP_EVALUATE,
    STEP_KILL, // the temporary in `place` is dead, and must not keep an object alive
    STEP_IF,
    STEP_SWITCH,
    STEP_LOOP,
    STEP_BREAK,
    STEP_RETURN,
} StepKind;

// The last arm of an if or a switch may have no condition or labels.
typedef struct {
    IrValue *condition;
    Values labels;
    Steps body;
    int offset;
} Arm;

typedef struct {
    Step *start; // C's three clauses; the condition is the step's value
    Step *advance;
    Steps body;
    bool tests_last;
    bool is_bounded;           // it runs out of values to count through, if its body always ends
    bool is_unchecked_version; // a test in front has shown that all its invariant checks would pass
    bool is_checked_version;   // it runs only if that test fails
} Loop;

struct Step {
    StepKind kind;
    bool is_overflow_exit; // it leaves a loop whose counter would overflow
    bool copies_counter;   // it gives a loop's variable the value of its hidden counter
    bool is_hoisted;       // a pass has put it ahead of a loop, and of the checks in that loop
    Span span;             // of the statement that it comes from
    IrValue *value;
    union {
        IrValue *place;
        Loop *loop;
        struct {
            Arm *arms;
            int arm_count;
        };
    };
};

// A set of variables and kinds of memory. Distinct ones may share a bit, which is only cautious.
typedef struct {
    uint64_t bits[4];
} Locations;

struct Function {
    const char *name; // NULL for the main body
    int number;
    Span span;
    Span end;
    Function *parent;
    const Type *result;
    bool returns_object; // itself, in place of a reference to it
    Variables parameters;
    Variables locals; // temporaries too
    int temporary_count;
    Steps body;

    // Set by `analyse_effects`. Calls count, however indirect.
    Functions callees;
    Variables free_variables; // of outer functions other than the main body, used directly
    bool is_reachable;
    bool is_recursive;
    bool has_loop, has_check, has_heap_array, has_hidden_counter, has_kill; // itself
    bool may_not_end;
    bool collects;
    Locations writes;
    int step_count;

    // What the C compiler is told.
    bool is_inlined;
    bool is_never_inlined;

    // Set by `lay_out_frames`.
    bool has_frame;
    bool takes_static_link;  // to its parent's frame
    bool stores_static_link; // in its own frame
    bool takes_stack;        // calls of it check how much stack is left
    bool takes_trace;        // for a backtrace, in place of the stack
    bool uses_trace;
    int root_count;
};

// In steps. Beyond this, waiting for an optimiser that was not asked for would be a surprise.
enum { LARGE_PROGRAM = 20000 };

typedef struct {
    Unit *unit;
    const CheckedProgram *checked;
    Functions functions;      // the main body, then the rest in source order
    Functions callees_first;  // the same, each after those it calls, recursion aside
    int *stack_array_lengths; // by Type number: the room in a variable that holds such an array
    IrValue *small_integers[SMALL_INTEGERS]; // made when first needed
    int variable_count;
    bool has_roots;        // `find_roots` has run
    int64_t largest_frame; // an estimate in bytes, among functions that take the stack
} Program;

IrValue *new_value(Program *program, ValueKind kind, const Type *type, int count,
                   IrValue *const *operands);
// A copy with other operands.
IrValue *with_operands(Program *program, const IrValue *value, IrValue *const *operands);
IrValue *ordinal_value(Program *program, const Type *type, int32_t ordinal);
IrValue *integer_value(Program *program, int32_t integer);
IrValue *text_value(Program *program, const char *text);
IrValue *position_value(Program *program, Span span);
IrValue *type_value(Program *program, ValueKind kind, const Type *type);
IrValue *variable_value(Program *program, Variable *variable);
IrValue *unary_value(Program *program, ValueKind kind, const Type *type, IrValue *operand);
// `left` is NULL for a unary operator.
IrValue *operation_value(Program *program, const Type *type, IrValue *left, Operator code,
                         IrValue *right);
IrValue *comparison_value(Program *program, IrValue *left, Operator code, IrValue *right);
IrValue *negation_value(Program *program, IrValue *condition);
IrValue *routine_value(Program *program, Routine routine, const Type *type, int count,
                       IrValue *const *operands);
IrValue *field_value(Program *program, IrValue *record, const Field *field);
// Just `last`, if there are no steps.
IrValue *sequence_value(Program *program, Steps steps, IrValue *last);
// The same value, known to be in that subrange of its type.
IrValue *with_type(Program *program, IrValue *value, const Type *type);
// The last two arguments of `new_value` and `routine_value`.
#define OPERANDS(...)                                                                              \
    COUNT_OF(((IrValue *[]){__VA_ARGS__})), (IrValue *[]) {                                        \
        __VA_ARGS__                                                                                \
    }

Variable *add_variable(Program *program, Function *owner, const char *name, const Type *type);
// A new temporary that is known to be used.
IrValue *add_temporary(Program *program, Function *function, const Type *type);
Step *new_step(Program *program, StepKind kind, Span span, IrValue *value);
Step *assignment_step(Program *program, Span span, IrValue *place, IrValue *value);
// An if; `otherwise` may be empty.
Step *if_step(Program *program, Span span, IrValue *condition, Steps body, Steps otherwise);
Step *break_if(Program *program, Span span, IrValue *condition);
void append_step(Program *program, Steps *steps, Step *step);

bool is_constant(const IrValue *value);
// Whether it is a field, an element, a pointer's target or a file's buffer.
bool is_selection(const IrValue *value);
// Whether it can be assigned: a variable or a selection.
bool is_place(const IrValue *value);
bool is_routine(const IrValue *value, Routine routine);
// Whether it is && or ||.
bool is_short_circuit(const IrValue *value);
// Whether it is one of those, or !.
bool is_logical(const IrValue *value);
bool same_value(const IrValue *first, const IrValue *second);
// The variable or heap location that a place is part of.
const IrValue *whole_of(const IrValue *place);
// Whether a variable could hold such a record, or a short such array, itself.
bool may_be_on_stack(const Type *type);
// Whether it is a collected record with a reference among its fields.
bool has_references(const Type *type);
bool is_object_variable(const IrValue *value);
// Whether the variable's value may point into the heap.
bool holds_reference(const Variable *variable);
bool is_check(const Step *step);
// Whether the step is an assignment or an evaluation, and so has no control flow of its own.
bool is_simple_step(const Step *step);
// Whether the value itself, rather than a part, may run the collector.
bool may_collect(const IrValue *value);
bool has_arms(const Step *step);
// Whether control never runs off the end.
bool ends_in_jump(Steps steps);

// Calls back for every step and value, each before its parts. Either may be NULL.
typedef struct Visitor {
    void (*step)(void *context, Step *step);
    void (*value)(void *context, const IrValue *value);
    void *context;
} Visitor;

void visit_steps(const Visitor *visitor, Steps steps);
void visit_step(const Visitor *visitor, Step *step);
void visit_value(const Visitor *visitor, const IrValue *value);

// Replaces each step, innermost first, with those that `rewrite` appends to `out`.
typedef void Rewrite(void *context, Step *step, Steps *out);
void rewrite_steps(Steps *steps, Rewrite *rewrite, void *context);
// The same, and also for the steps inside sequences.
void rewrite_all_steps(Program *program, Steps *steps, Rewrite *rewrite, void *context);

#endif
