// What the files that turn the tree into IR share.
#ifndef LOWER_LOWERER_H
#define LOWER_LOWERER_H

#include "base/table.h"
#include "lower/lower.h"

// Hidden variables of a function whose result is set before it returns.
typedef struct {
    Variable *value;
    Variable *is_set;
    Variable *is_returning; // an inner procedure has run a return
} Result;

// The text files from which the program reads characters or strings, or whose buffer it uses.
typedef struct {
    bool *from_variable;       // by Symbol number
    bool from_passed_variable; // one of those is passed by reference somewhere
    bool from_indirect_file;   // a file behind a pointer or a reference parameter
} CharacterReads;

typedef struct {
    Program *program;
    Arena *arena;
    const Settings *settings;
    const Rules *rules;
    const Type *integer, *boolean, *real;

    Variable **variables; // these three are by Symbol number
    Function **functions;
    Result *results;
    Table guards; // the hidden parameters of dangling_checks.c, by Variable and hazard
    CharacterReads character_reads;

    const Scope *scope;
    Function *function;
    Steps steps;     // being added to
    Span span;       // of the statement at hand
    Variables busy;  // temporaries, in the order that they were taken
    Variables *idle; // the function's other temporaries, by Type number
    Expressions chain;
} Lowerer;

// steps.c
void add_step(Lowerer *lowerer, Step *step);
void assign(Lowerer *lowerer, IrValue *place, IrValue *value);
// Calls a routine as a step. With a `type`, returns the temporary that holds its result.
IrValue *call_runtime(Lowerer *lowerer, Routine routine, const Type *type, int count,
                      IrValue *const *operands);
IrValue *position_of(Lowerer *lowerer, Span span);
// A position whose runtime error quotes the text of `subject`.
IrValue *position_naming(Lowerer *lowerer, Span span, Span subject);
IrValue *address_of(Lowerer *lowerer, IrValue *place);
// Starts a fresh list of steps, and returns the old one for `end_steps`, which returns the fresh.
Steps begin_steps(Lowerer *lowerer);
Steps end_steps(Lowerer *lowerer, Steps outer);
// Ends a list of steps, and makes one value of them and `last`.
IrValue *end_sequence(Lowerer *lowerer, Steps outer, IrValue *last);
// Undoes the last step if it only put `value` in its temporary, and gives what it put there.
IrValue *undo_temporary(Lowerer *lowerer, IrValue *value);

// temporaries.c
IrValue *new_temporary(Lowerer *lowerer, const Type *type);
IrValue *in_temporary(Lowerer *lowerer, IrValue *value);
// Frees those taken since `mark`, which is an earlier `busy.count`.
void free_temporaries(Lowerer *lowerer, int mark, bool kills_references);
// These three give back either the value itself, or a new temporary that holds it.
// The first uses a temporary if a call that is still to come could change the value.
IrValue *save_across_calls(Lowerer *lowerer, IrValue *value);
// The second uses one unless the value is a constant or a temporary already.
IrValue *save_always(Lowerer *lowerer, IrValue *value);
// The third uses one if the value is too large to be written out more than once.
IrValue *save_if_large(Lowerer *lowerer, IrValue *value);
typedef IrValue *Save(Lowerer *lowerer, IrValue *value);
// The same place, with `save` applied to the indices and references that locate it.
IrValue *save_place(Lowerer *lowerer, IrValue *place, Save *save);
// The index of the last expression with a call in it, or -1.
int last_call(Expressions expressions);

// dangling_checks.c
// What is about to be done with a place. To bind it to a reference parameter touches nothing yet.
typedef enum { READING, WRITING, BINDING } Access;
void declare_guards(Lowerer *lowerer, Function *function, const Symbol *parameter);
// Adds the arguments for the guards that `parameter` has.
void pass_guards(Lowerer *lowerer, const Symbol *parameter, IrValue *place, Values *arguments);
void check_guards(Lowerer *lowerer, const Variable *variable, Access access, Span span);
// For a place that was found before a call, which may have disposed of it.
void recheck_place(Lowerer *lowerer, IrValue *place, Span span);

// expressions.c
IrValue *lower_place(Lowerer *lowerer, Expression *expression, Access access);
IrValue *lower_expression(Lowerer *lowerer, Expression *expression);
IrValue *lower_target(Lowerer *lowerer, Expression *target);
IrValue *lower_constant(Lowerer *lowerer, Constant constant);
IrValue *zero_value(Lowerer *lowerer, const Type *type);
// An assignment, with the collector's write barrier if it stores a reference in the heap.
void store(Lowerer *lowerer, IrValue *place, IrValue *value);

// conversions.c
IrValue *convert(Lowerer *lowerer, IrValue *value, const Type *type, Span span);
IrValue *lower_as(Lowerer *lowerer, Expression *expression, const Type *type);
// The same two, for a value whose variable a runtime error is to name.
IrValue *convert_for(Lowerer *lowerer, IrValue *value, const Type *type, Span span, Span receiver);
IrValue *lower_for(Lowerer *lowerer, Expression *expression, const Type *type, Span receiver);
// The address and the length of a literal, or of an array of characters.
void lower_text(Lowerer *lowerer, Expression *expression, bool must_save, IrValue **text,
                IrValue **length);

// operators.c
IrValue *lower_unary(Lowerer *lowerer, Expression *expression);
IrValue *lower_binary(Lowerer *lowerer, Expression *expression, IrValue *left);
IrValue *arithmetic(Lowerer *lowerer, IrValue *left, Operator code, Span span, IrValue *right);

// unboxing.c
void choose_unboxed_types(const Unit *unit, const CheckedProgram *checked);

// constructors.c
IrValue *lower_new_record(Lowerer *lowerer, const Expression *expression);
IrValue *lower_new_array(Lowerer *lowerer, const Expression *expression);
IrValue *allocate_array(Lowerer *lowerer, const Type *type, IrValue *length, Span span);
int last_item_with_call(Items items);
IrValue *lower_part(Lowerer *lowerer, Expression *part, const Type *type, bool precedes_call);

// sets.c
IrValue *lower_set(Lowerer *lowerer, const Expression *expression);
IrValue *lower_set_operation(Lowerer *lowerer, const Expression *expression, IrValue *left);
IrValue *convert_set(Lowerer *lowerer, IrValue *set, const Type *type, IrValue *position);
// Returns false unless the assignment only adds or removes one member, and is now done.
bool update_set(Lowerer *lowerer, IrValue *place, IrValue *set);

// simplify_sets.c: these take sets in their full form.
// Whether no member can be above 63.
bool is_one_word(const IrValue *set);
// The members that fit in `type`, whose size is a word at most.
IrValue *first_word(Lowerer *lowerer, IrValue *set, const Type *type);
// A condition that is cheap, and true only if all members are within the range.
IrValue *surely_within(Lowerer *lowerer, IrValue *set, const Type *range);
IrValue *membership(Lowerer *lowerer, IrValue *set, IrValue *member);
// `left && right` or `left || right`. Two tests of one-word sets become one.
IrValue *join_tests(Lowerer *lowerer, IrValue *left, Operator code, IrValue *right);

// calls.c, builtins.c, files.c: NULL if there is no result
IrValue *lower_call(Lowerer *lowerer, const Expression *call);
IrValue *lower_builtin(Lowerer *lowerer, const Expression *call, Builtin builtin);
IrValue *lower_file_builtin(Lowerer *lowerer, const Expression *call, Builtin builtin);
void lower_return(Lowerer *lowerer, const Statement *statement);
void lower_function_end(Lowerer *lowerer);
// Gives a fresh, zeroed variable the value that it should start with.
void initialise(Lowerer *lowerer, IrValue *place);

// character_reads.c
CharacterReads find_character_reads(Arena *arena, const CheckedProgram *checked);
bool may_read_characters(const CharacterReads *reads, const Expression *file);

// console.c
void lower_read(Lowerer *lowerer, Expressions targets);
void lower_write(Lowerer *lowerer, Expressions items, bool ends_line);

// statements.c, loops.c
Steps lower_block(Lowerer *lowerer, Statements statements);
void lower_statements(Lowerer *lowerer, Statements statements);
// A condition that carries its own steps, so that it can be tested again and again.
IrValue *lower_condition(Lowerer *lowerer, Expression *condition);
void lower_loop(Lowerer *lowerer, const Statement *statement);

#endif
