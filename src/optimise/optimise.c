#include "optimise/optimise.h"

#include <string.h>

const Pass *pass_at(int index) {
    static const Pass passes[] = {
        {"unbox-records", NULL},
        {"fold-constants", fold_constants},
        {"localise-globals", promote_globals},
        {"never-nil", remove_nil_checks},
        {"local-objects", allocate_on_stack},
        {"share-arguments", elide_copies},
        {"captures-by-value", lift_lambdas},
        {"hidden-counters", propagate_counter_copies},
        {"scratch-arrays", zero_arrays_lazily},
        {"version-loops", version_loops},
        {"redundant-checks", remove_redundant_checks},
        {"column-checks", use_row_bounds},
        {"hoist-invariants", hoist_invariants},
        // Last, so that it counts the calls in both versions of a loop.
        {"inline", add_inline_hints},
    };
    return index < COUNT_OF(passes) ? &passes[index] : NULL;
}

const Pass *pass_named(const char *name) {
    size_t length = strcspn(name, ",");
    for (int i = 0; pass_at(i) != NULL; i++)
        if (strncmp(pass_at(i)->name, name, length) == 0 && pass_at(i)->name[length] == '\0')
            return pass_at(i);
    return NULL;
}

static void choose(Arena *arena, Passes *passes, const Pass *pass) {
    if (pass->run == NULL)
        passes->unboxes = true;
    else
        APPEND(arena, passes->list, pass);
}

Passes chosen_passes(Arena *arena, const Settings *settings) {
    Passes passes = {0};
    for (int i = 0; settings->passes == NULL && !settings->debug && pass_at(i) != NULL; i++)
        choose(arena, &passes, pass_at(i));
    for (const char *name = settings->passes; name != NULL; name = strchr(name, ',')) {
        name += *name == ',';
        if (pass_named(name) != NULL)
            choose(arena, &passes, pass_named(name));
    }
    return passes;
}
