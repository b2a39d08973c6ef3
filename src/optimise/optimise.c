#include "optimise/optimise.h"

const Pass *pass_at(int index) {
    static const Pass passes[] = {
        {"constant-globals", make_globals_constant},
        {"localise-globals", localise_globals},
        {"never-nil", find_never_nil},
        {"local-objects", keep_objects_local},
        {"share-arguments", share_arguments},
        {"captures-by-value", pass_captures_by_value},
        {"hidden-counters", read_hidden_counters},
        {"scratch-arrays", track_scratch_arrays},
        // First, while every read in a loop still has its own check to put in the test.
        {"version-loops", version_loops},
        {"redundant-checks", remove_redundant_checks},
        {"column-checks", shorten_column_checks},
        {"hoist-invariants", hoist_invariants},
        // Last, so that it counts the calls in both versions of a loop.
        {"inline", choose_inlining},
    };
    return index < COUNT_OF(passes) ? &passes[index] : NULL;
}

bool is_check(const Step *step) {
    return step->kind == STEP_EVALUATE && step->value->kind == VALUE_ROUTINE &&
           routine_conduct(step->value->routine) == CHECK;
}

static bool is_pure(const IrValue *value) {
    if (value->kind == VALUE_CALL || value->kind == VALUE_SEQUENCE ||
        (value->kind == VALUE_ROUTINE && routine_conduct(value->routine) >= ACTION))
        return false;
    for (int i = 0; i < value->count; i++)
        if (!is_pure(value->operands[i]))
            return false;
    return true;
}

bool is_invariant(const IrValue *value, const Locations *writes) {
    Locations reads = reads_of(value);
    return !overlap(&reads, writes) && is_pure(value);
}

IrValue *add_temporary(Program *program, Function *function, const Type *type) {
    Variable *variable = add_variable(program, function, NULL, type->base);
    variable->is_used = variable->is_read = true;
    return variable_value(program, variable);
}
