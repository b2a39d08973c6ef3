// The collector's roots. The collector moves objects, so it must find and update every reference
// that is live across a collection (analysis/liveness.h). Such a variable is a root: it goes in its
// function's frame struct, which is on the shadow stack.
//
//     p := f();  g();  WRITE(p.x);               if g may collect, p is a root
//     p := f();  q := Cell{...};  WRITE(p.x);    p is only spilled
//
// A variable that is live only across record allocations stays a C variable. It is spilled: passed
// to each such allocation, which saves and reloads it only if the nursery is full. It is safe to
// hide every other reference from the collector, since none is read again before it is assigned.
#include "analysis/liveness.h"
#include "frames/frames.h"

// If more variables than this are live across one allocation, they all become roots.
enum { MOST_SPILLED = 4 };

typedef struct {
    Program *program;
    LiveSet *bits;                   // by Variable number
    Variable *tracked[MOST_TRACKED]; // of the current function, by bit
    int count;
} RootFinder;

// Gives each reference a bit. One that other functions can read, or for which no bit is left, is
// simply made a root.
static void track(RootFinder *finder, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (!variable->is_used || !holds_reference(variable))
            continue;
        variable->is_root = variable->is_captured || variable->storage == STORAGE_GLOBAL ||
                            finder->count == MOST_TRACKED;
        if (!variable->is_root) {
            finder->bits[variable->number] = (LiveSet)1 << finder->count;
            finder->tracked[finder->count++] = variable;
        }
    }
}

static int count_of(LiveSet live) {
    int count = 0;
    for (; live != 0; live &= live - 1)
        count++;
    return count;
}

static void spill_variables(const RootFinder *finder, Step *step, LiveSet spilled) {
    const IrValue *old = step->value;
    IrValue *operands[FIRST_ROOT + MOST_SPILLED];
    int count = 0;
    for (; count < FIRST_ROOT; count++)
        operands[count] = old->operands[count];
    for (int i = 0; i < finder->count; i++)
        if (spilled >> i & 1)
            operands[count++] = variable_value(finder->program, finder->tracked[i]);
    if (spilled != 0)
        step->value =
            routine_value(finder->program, ROUTINE_NEW_WITH_ROOTS, old->type, count, operands);
}

static void choose_roots(const RootFinder *finder, Liveness liveness) {
    const Allocation *allocations = liveness.allocations.items;
    LiveSet roots = liveness.across_collections;
    for (int i = 0; i < liveness.allocations.count; i++)
        if (count_of(allocations[i].live & ~roots) > MOST_SPILLED)
            roots |= allocations[i].live;
    for (int i = 0; i < liveness.allocations.count; i++)
        spill_variables(finder, allocations[i].step, allocations[i].live & ~roots);
    for (int i = 0; i < finder->count; i++)
        finder->tracked[i]->is_root = roots >> i & 1;
}

static void put_roots_in_frame(Function *function, Variables variables) {
    for (int i = 0; i < variables.count; i++) {
        Variable *variable = variables.items[i];
        if (variable->is_root && variable->storage != STORAGE_GLOBAL) {
            variable->storage = STORAGE_FRAME;
            function->has_frame = true;
            function->root_count++;
        }
    }
}

void find_roots(Program *program) {
    program->has_roots = true;
    if (!program->functions.items[0]->collects)
        return;
    Arena *arena = &program->unit->arena;
    RootFinder finder = {program, .bits = NEW_ARRAY(arena, LiveSet, program->variable_count)};
    for (int i = 0; i < program->functions.count; i++) {
        Function *function = program->functions.items[i];
        if (!function->collects)
            continue;
        finder.count = 0;
        track(&finder, function->parameters);
        track(&finder, function->locals);
        choose_roots(&finder, analyse_liveness(arena, function, finder.bits));
        put_roots_in_frame(function, function->parameters);
        put_roots_in_frame(function, function->locals);
    }
}
