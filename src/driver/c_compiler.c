// Running the C compiler, and then the program.
#include "driver/system.h"
#include "driver/workshop.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Workshop shop;
    Job *job;
    char *source, *executable;
} Build;

static const char *compile(Build *build) {
    Arena *arena = build->shop.arena;
    const char *flags = getenv("CFLAGS"), *name = NULL;
    Words words = {0};
    add_words(arena, &words, build->job->is_for_debugger ? "-g" : flags == NULL ? "-O3" : "");
    add_words(arena, &words, flags == NULL ? "" : flags);
    add_words(arena, &words, "-o");
    APPEND(arena, words, build->executable);
    APPEND(arena, words, build->source);
    add_words(arena, &words, build->job->needs_maths_library ? "-lm" : "");
    int status = launch_compiler(&build->shop, (Launch){words, .is_tool = true}, &name);
    if (status < 0)
        return arena_format(arena,
                            "cannot start the C compiler '%s': %s; install one, or name it in CC",
                            name, strerror(errno));
    if (status != 0)
        return arena_format(arena, "the C compiler '%s' failed with status %d", name, status);
    if (access(build->executable, F_OK) != 0)
        return arena_format(arena, "the C compiler '%s' made no executable", name);
    return NULL;
}

// On macOS and Windows, what a debugger needs may lie beside the executable.
static const char *keep(const Build *build) {
    Arena *arena = build->shop.arena;
    const char *from = build->executable;
    const char *to = build->job->executable;
    const char *problem = copy_tree(arena, from, to, true);
    const char *companions[][2] = {
        {arena_format(arena, "%s.dSYM", from), arena_format(arena, "%s.dSYM", to)},
        {arena_format(arena, "%s.pdb", path_stem(arena, from)),
         arena_format(arena, "%s.pdb", path_stem(arena, to))}};
    for (int i = 0; i < COUNT_OF(companions) && problem == NULL; i++)
        if (build->job->is_for_debugger && access(companions[i][0], F_OK) == 0)
            problem = copy_tree(arena, companions[i][0], companions[i][1], false);
    return problem;
}

// The executable stays until it has ended: macOS may kill a program whose file has gone.
static const char *run(Build *build) {
    Words words = {0};
    APPEND(build->shop.arena, words, build->executable);
    int status = launch(&build->shop, (Launch){words, .is_tool = false});
    if (status < 0)
        return arena_format(build->shop.arena,
                            "cannot start the program in '%s': %s; TMPDIR chooses the folder",
                            build->shop.folder, strerror(errno));
    build->job->status = status;
    return NULL;
}

const char *compile_c(Arena *arena, Job *job) {
    Build build = {.job = job};
    const char *problem = open_workshop(&build.shop, arena);
    if (problem != NULL)
        return problem;
    // It has its final name from the start, since the debugger's files record that.
    const char *name = job->executable == NULL ? "program" : path_name(job->executable);
    build.executable = arena_format(arena, "%s/%s", build.shop.folder,
                                    executable_path(arena, *name == '\0' ? "program" : name));
    build.source = arena_format(arena, "%s.c", build.executable);
    problem = write_file(arena, build.source, job->c, false);
    if (problem == NULL)
        problem = compile(&build);
    if (problem == NULL && build.shop.interruption == 0)
        problem = job->executable != NULL ? keep(&build) : run(&build);
    close_workshop(&build.shop);
    return problem;
}
