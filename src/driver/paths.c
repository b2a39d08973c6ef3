// Names of files, and whole folders.
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "driver/system.h"

#include <dirent.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef _WIN32
#define SEPARATORS "/\\:"
#define EXECUTABLE_EXTENSION ".exe"
#define make_folder(path) mkdir(path)
#else
#define SEPARATORS "/"
#define EXECUTABLE_EXTENSION ""
#define make_folder(path) mkdir(path, 0777)
#endif

const char *path_name(const char *path) {
    for (const char *at = path; *at != '\0'; at++)
        if (strchr(SEPARATORS, *at) != NULL)
            path = at + 1;
    return path;
}

char *path_stem(Arena *arena, const char *path) {
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    return arena_copy(arena, path,
                      dot == NULL || dot == name ? strlen(path) : (size_t)(dot - path));
}

const char *executable_path(Arena *arena, const char *path) {
    return strchr(path_name(path), '.') != NULL
               ? path
               : arena_format(arena, "%s" EXECUTABLE_EXTENSION, path);
}

typedef LIST(const char *) Entries;

// Returns false if it is no folder.
static bool list_folder(Arena *arena, const char *path, Entries *entries) {
    DIR *folder = opendir(path);
    if (folder == NULL)
        return false;
    for (const struct dirent *entry = NULL; (entry = readdir(folder)) != NULL;)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            APPEND(arena, *entries, arena_format(arena, "%s", entry->d_name));
    closedir(folder);
    return true;
}

// A link goes at the first attempt, so none is ever followed.
void remove_tree(Arena *arena, const char *path) {
    Entries entries = {0};
    if (remove(path) == 0 || !list_folder(arena, path, &entries))
        return;
    for (int i = 0; i < entries.count; i++)
        remove_tree(arena, arena_format(arena, "%s/%s", path, entries.items[i]));
    rmdir(path);
}

const char *copy_tree(Arena *arena, const char *from, const char *to, bool is_executable) {
    Entries entries = {0};
    const char *problem = NULL;
    if (list_folder(arena, from, &entries)) {
        (void)make_folder(to); // if it is not there afterwards, the first file will say so
        for (int i = 0; i < entries.count && problem == NULL; i++)
            problem = copy_tree(arena, arena_format(arena, "%s/%s", from, entries.items[i]),
                                arena_format(arena, "%s/%s", to, entries.items[i]), is_executable);
        return problem;
    }
    Text contents = new_text(arena);
    problem = read_file(arena, from, SIZE_MAX, &contents);
    if (problem == NULL)
        problem = write_file(arena, to, &contents, is_executable);
    text_free(&contents);
    return problem;
}
