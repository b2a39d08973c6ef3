// The functions and macros of runtime/ that lowered programs call.
#ifndef IR_ROUTINES_H
#define IR_ROUTINES_H

#include <stdbool.h>

typedef enum {
    PURE,     // its value depends only on its operands
    CHECK,    // it does nothing but fail, depending only on its operands
    ACTION,   // it may fail, do input or output, and change what it is given the address of
    COLLECTS, // an action that may also move every collected object
} Effect;

// clang-format off
#define ROUTINES(X) \
    X(ADD, "ADD", PURE) \
    X(SUBTRACT, "SUBTRACT", PURE) \
    X(MULTIPLY, "MULTIPLY", PURE) \
    X(NEGATE, "NEGATE", PURE) \
    X(QUOTIENT, "quotient_of", PURE) \
    X(REMAINDER, "remainder_of", PURE) \
    X(TO_INT64, "TO_INT64", PURE) \
    X(TO_DOUBLE, "TO_DOUBLE", PURE) \
    X(TO_FLOAT, "TO_FLOAT", PURE) \
    X(STEP_WRAPS, "STEP_WRAPS", PURE) \
    X(CHECKED_ADD, "checked_add", ACTION) \
    X(CHECKED_SUBTRACT, "checked_subtract", ACTION) \
    X(CHECKED_MULTIPLY, "checked_multiply", ACTION) \
    X(CHECKED_NEGATE, "checked_negate", ACTION) \
    X(CHECKED_QUOTIENT, "checked_quotient", ACTION) \
    X(POWER, "power_of", ACTION) \
    X(ABS, "absolute_integer", PURE) \
    X(CHECKED_ABS, "checked_absolute", ACTION) \
    X(ABS_REAL, "absolute_real", PURE) \
    X(TRUNC, "truncate_real", ACTION) \
    X(ROUND, "round_real", ACTION) \
    X(SIN, "real_sin", PURE) \
    X(COS, "real_cos", PURE) \
    X(ARCTAN, "real_arctan", PURE) \
    X(EXP, "real_exp", PURE) \
    X(LN, "real_ln", ACTION) \
    X(SQRT, "real_sqrt", ACTION) \
    X(POWER_REAL, "real_power", PURE) \
    \
    X(CHECK_INDEX, "CHECK_INDEX", CHECK) \
    X(CHECK_COLUMN, "CHECK_COLUMN", CHECK) \
    X(CHECK_BOUNDS, "CHECK_BOUNDS", CHECK) \
    X(CHECK_RANGE, "CHECK_RANGE", CHECK) \
    X(CHECK_NIL, "CHECK_NIL", CHECK) \
    X(CHECK_POINTER, "CHECK_POINTER", CHECK) \
    X(CHECK_CELL, "CHECK_CELL", CHECK) \
    X(CHECK_DIVISOR, "CHECK_DIVISOR", CHECK) \
    X(CHECK_NEIGHBOUR, "check_neighbour", CHECK) \
    X(CHECK_MEMBERS, "check_members", CHECK) \
    X(CHECK_MEMBER, "CHECK_MEMBER", CHECK) \
    X(CHECK_SET, "CHECK_SET", CHECK) \
    X(CHECK_SLICE, "check_slice", CHECK) \
    X(IN_RANGE, "IN_RANGE", PURE) \
    X(IS_LIVE, "IS_LIVE", PURE) \
    X(FAIL_NO_RESULT, "fail_no_result", ACTION) \
    X(ABORT, "abort_program", ACTION) \
    \
    X(NEW_RECORD, "new_record", COLLECTS) \
    X(NEW_WITH_ROOTS, "NEW_RECORD", COLLECTS) \
    X(NEW_ARRAY, "new_array", COLLECTS) \
    X(BOX_ARRAY, "box_array", COLLECTS) \
    X(ALLOCATE_BOX, "allocate_box", COLLECTS) \
    X(BOX_RECORD, "BOX_RECORD", ACTION) \
    X(ADD_LENGTH, "add_length", ACTION) \
    X(FILL_INTEGERS, "fill_integers", ACTION) \
    X(FILL_REALS, "fill_reals", ACTION) \
    X(FILL_BOOLEANS, "fill_booleans", ACTION) \
    X(FILL_REFERENCES, "fill_references", ACTION) \
    X(FILL_RECORDS, "fill_items", ACTION) \
    X(SHORTEST_ROW, "shortest_row", ACTION) \
    X(COPY_ITEMS, "COPY_ITEMS", ACTION) \
    X(WRITE_BARRIER, "WRITE_BARRIER", ACTION) \
    X(POP_SHADOW_FRAME, "POP_SHADOW_FRAME", ACTION) \
    X(NEW_GLOBAL, "new_global", ACTION) \
    X(NEW_LOCAL, "new_local", ACTION) \
    X(NEW_LAZILY_ZEROED, "new_lazily_zeroed", ACTION) \
    X(NOTE_WRITE, "note_write", ACTION) \
    X(FREE_LOCALS, "free_locals", ACTION) \
    X(NEW_CELL, "new_cell", ACTION) \
    X(DISPOSE, "dispose_cell", ACTION) \
    X(INITIALISE, "initialise", ACTION) \
    X(PUSH, "push_operand", ACTION) \
    X(POP, "pop_operand", ACTION) \
    \
    X(COMPARE_STRINGS, "compare_strings", PURE) \
    X(COMPARE_TEXT, "compare_text", PURE) \
    X(PAD_TEXT, "pad_text", ACTION) \
    X(MOVE, "move_bytes", ACTION) \
    \
    X(SET_WITH, "set_with", PURE) \
    X(SET_UNION, "set_union", PURE) \
    X(SET_DIFFERENCE, "set_difference", PURE) \
    X(SET_INTERSECTION, "set_intersection", PURE) \
    X(SET_EQUAL, "set_equal", PURE) \
    X(SET_WITHIN, "set_within", PURE) \
    X(SET_HAS, "SET_HAS", PURE) \
    X(SET_INCLUDE, "set_include", ACTION) \
    X(SET_EXCLUDE, "set_exclude", ACTION) \
    X(SET_OF_WORD, "SET_OF_WORD", PURE) \
    X(FIRST_WORD, "FIRST_WORD", PURE) \
    X(WORD_OF, "WORD_OF", PURE) \
    X(WORD_BETWEEN, "word_between", PURE) \
    X(WORD_UNION, "WORD_UNION", PURE) \
    X(WORD_DIFFERENCE, "WORD_DIFFERENCE", PURE) \
    X(WORD_INTERSECTION, "WORD_INTERSECTION", PURE) \
    X(WORD_EQUAL, "same_word", PURE) \
    X(WORD_WITHIN, "word_within", PURE) \
    X(WORD_HAS, "WORD_HAS", PURE) \
    X(WORD_FROM, "WORD_FROM", PURE) \
    \
    X(READ_INTEGER, "read_integer", ACTION) \
    X(READ_REAL, "read_real", ACTION) \
    X(READ_FLOAT, "read_float", ACTION) \
    X(READ_BOOLEAN, "read_boolean", ACTION) \
    X(READ_STRING, "read_string", COLLECTS) \
    X(READ_WORD, "read_word", ACTION) \
    X(WRITE_TEXT, "write_text", ACTION) \
    X(WRITE_STRING, "write_string", ACTION) \
    X(WRITE_INTEGER, "write_integer", ACTION) \
    X(WRITE_REAL, "write_real", ACTION) \
    X(WRITE_FLOAT, "write_float", ACTION) \
    X(WRITE_DECIMALS, "write_decimals", ACTION) \
    X(WRITE_BOOLEAN, "write_boolean", ACTION) \
    X(END_LINE, "end_line", ACTION) \
    X(CHECK_OUTPUT, "check_output", ACTION) \
    \
    X(NAME_FILE, "name_file", ACTION) \
    X(CLOSE_FILES, "close_files", ACTION) \
    X(RESET, "reset_file", ACTION) \
    X(REWRITE, "rewrite_file", ACTION) \
    X(GET, "get_item", ACTION) \
    X(PUT, "put_item", ACTION) \
    X(LOAD_BUFFER, "load_buffer", ACTION) \
    X(LOAD_BEFORE_WRITE, "load_before_write", ACTION) \
    X(LOAD_IF_BUFFER, "load_if_buffer", ACTION) \
    X(LOAD_BEFORE_WRITE_IF_BUFFER, "load_before_write_if_buffer", ACTION) \
    X(AT_END, "at_end", ACTION) \
    X(AT_LINE_END, "at_line_end", ACTION) \
    X(GET_LINE_END, "get_line_end", ACTION) \
    X(GET_INTEGER, "get_integer", ACTION) \
    X(GET_REAL, "get_real", ACTION) \
    X(GET_CHARACTER, "get_character", ACTION) \
    X(GET_TEXT, "get_text", ACTION) \
    X(PUT_INTEGER, "put_integer", ACTION) \
    X(PUT_REAL, "put_real", ACTION) \
    X(PUT_FIXED, "put_fixed", ACTION) \
    X(PUT_BOOLEAN, "put_boolean", ACTION) \
    X(PUT_CHARACTER, "put_character", ACTION) \
    X(PUT_TEXT, "put_text", ACTION) \
    X(PUT_LINE_END, "put_line_end", ACTION)
// clang-format on

#define ROUTINE_ENUMERATOR(routine, name, effect) ROUTINE_##routine,
typedef enum { ROUTINES(ROUTINE_ENUMERATOR) } Routine;

// NEW_WITH_ROOTS takes what NEW_RECORD does, and then the variables that it brings up to date.
enum { FIRST_ROOT = 3 };

const char *routine_name(Routine routine);
Effect routine_effect(Routine routine);
// Whether the routine may do more than compute a value or make a check.
bool has_side_effects(Routine routine);
// Those from READ_INTEGER on.
bool is_input_or_output(Routine routine);

#endif
