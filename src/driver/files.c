#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "driver/system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef _WIN32
#include <windows.h>
#endif

void prepare_streams(void) {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#else
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#endif
}

bool is_terminal(FILE *stream) {
    return isatty(fileno(stream)) != 0;
}

// Follows links, so that replacing a file does not replace a link to it.
static const char *real_path(Arena *arena, const char *path) {
#ifdef _WIN32
    char *real = _fullpath(NULL, path, 0);
#else
    char *real = realpath(path, NULL);
#endif
    const char *copy = real == NULL ? path : arena_copy(arena, real, strlen(real));
    free(real);
    return copy;
}

bool is_same_file(const char *input, const char *output) {
    struct stat source, target;
    if ((input == NULL ? fstat(STDIN_FILENO, &source) : stat(input, &source)) != 0 ||
        stat(output, &target) != 0 || !S_ISREG(source.st_mode))
        return false;
    if (source.st_ino != 0)
        return source.st_dev == target.st_dev && source.st_ino == target.st_ino;
    // Windows numbers no files.
    Arena arena = {0};
    bool is_same =
        input != NULL && equal_ignoring_case(real_path(&arena, input), real_path(&arena, output));
    arena_free(&arena);
    return is_same;
}

const char *read_file(Arena *arena, const char *path, size_t limit, Text *contents) {
    struct stat status;
    if (path != NULL && stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return "this is a folder, not a source file";
    FILE *file = path == NULL ? stdin : fopen(path, "rb");
    bool has_failed = file == NULL;
    text_add(contents, "");
    while (!has_failed && !feof(file) && contents->length <= limit) {
        char block[16 * 1024];
        text_add_bytes(contents, block, fread(block, 1, sizeof block, file));
        has_failed = ferror(file) != 0;
    }
    const char *problem =
        has_failed ? arena_format(arena, "cannot read this file: %s", strerror(errno)) : NULL;
    if (file != NULL && path != NULL)
        fclose(file);
    return problem;
}

static bool write_and_close(FILE *file, const Text *contents) {
    if (file == NULL)
        return false;
    bool is_written = contents->length == 0 ||
                      fwrite(contents->bytes, 1, contents->length, file) == contents->length;
    int error = errno;
    bool is_closed = (file == stdout ? fflush(file) : fclose(file)) == 0;
    errno = is_written ? errno : error;
    return is_written && is_closed;
}

static bool move_into_place(const char *from, const char *to) {
#ifdef _WIN32
    errno = EACCES;
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING) != 0;
#else
    return rename(from, to) == 0;
#endif
}

// The draft goes in the same folder, since renaming is atomic only within one file system.
static bool replace_file(Arena *arena, const char *path, const Text *contents, mode_t mode) {
    const char *slash = strrchr(path, '/');
    char *draft = arena_format(arena, "%.*s.pcat2c-XXXXXX",
                               slash == NULL ? 0 : (int)(slash + 1 - path), path);
    int descriptor = mkstemp(draft);
    if (descriptor < 0)
        return false;
    // Some file systems have no permissions to set, and that is no reason to fail.
    (void)chmod(draft, mode);
    if (write_and_close(fdopen(descriptor, "wb"), contents) && move_into_place(draft, path))
        return true;
    int error = errno;
    remove(draft);
    errno = error;
    return false;
}

const char *write_file(Arena *arena, const char *path, const Text *contents, bool is_executable) {
    if (path == NULL)
        return write_and_close(stdout, contents)
                   ? NULL
                   : arena_format(arena, "cannot write the output: %s", strerror(errno));
    mode_t mask = umask(0);
    umask(mask);
    mode_t mode = (mode_t)((is_executable ? 0777 : 0666) & ~mask);
    struct stat old;
    bool is_written = false;
    if (stat(path, &old) != 0)
        is_written = replace_file(arena, path, contents, mode);
    else if (!S_ISREG(old.st_mode))
        is_written = write_and_close(fopen(path, "wb"), contents);
    else if (access(path, W_OK) == 0 || errno == ETXTBSY)
        is_written = replace_file(arena, real_path(arena, path), contents,
                                  is_executable ? mode : old.st_mode & 0777);
    return is_written ? NULL : arena_format(arena, "cannot write '%s': %s", path, strerror(errno));
}
