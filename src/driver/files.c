#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "driver/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef _WIN32
#include <windows.h>
#endif

enum { MOST_LINKS = 40 };

// macOS remembers the signature of a file that it has run, and kills one that no longer matches.
#ifdef __APPLE__
enum { CAN_OVERWRITE_EXECUTABLES = false };
#else
enum { CAN_OVERWRITE_EXECUTABLES = true };
#endif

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

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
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
    if (!has_failed && path != NULL && stat(path, &status) == 0 &&
        (uint64_t)status.st_size <= limit)
        text_reserve(contents, (size_t)status.st_size);
    while (!has_failed && !feof(file) && contents->length <= limit) {
        enum { BLOCK = 64 * 1024 };
        char *room = text_reserve(contents, BLOCK);
        contents->length += fread(room, 1, BLOCK, file);
        contents->bytes[contents->length] = '\0';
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
static bool begin_draft(Arena *arena, Stream *stream, const char *path, mode_t mode) {
    char *draft = arena_format(arena, "%.*s.pcat2c-XXXXXX", (int)(path_name(path) - path), path);
    int descriptor = mkstemp(draft);
    if (descriptor < 0)
        return false;
    // Some file systems have no permissions to set, and that is no reason to fail.
    (void)chmod(draft, mode);
    *stream = (Stream){fdopen(descriptor, "wb"), draft, path, .error = 0};
    return true;
}

static bool end_draft(const Stream *stream, const Text *rest) {
    bool is_written = write_and_close(stream->file, rest) && stream->error == 0;
    if (is_written && (stream->draft == NULL || move_into_place(stream->draft, stream->target)))
        return true;
    int error = stream->error != 0 ? stream->error : errno;
    if (stream->draft != NULL)
        remove(stream->draft);
    errno = error;
    return false;
}

static bool replace_file(Arena *arena, const char *path, const Text *contents, mode_t mode) {
    Stream stream = {0};
    return begin_draft(arena, &stream, path, mode) && end_draft(&stream, contents);
}

// For a file that has other names, or whose folder is closed to us. What makes it longer is written
// first, so that a full disk leaves it as it was.
static bool overwrite_file(const char *path, const Text *contents, off_t old_size) {
    FILE *file = fopen(path, "r+b");
    if (file == NULL)
        return false;
    size_t kept = (uintmax_t)old_size < contents->length ? (size_t)old_size : contents->length;
    size_t added = contents->length - kept;
    setvbuf(file, NULL, _IONBF, 0);
    bool has_room = fseek(file, 0, SEEK_END) == 0 &&
                    (added == 0 || fwrite(contents->bytes + kept, 1, added, file) == added);
    int error = errno;
    if (ftruncate(fileno(file), has_room ? (off_t)contents->length : old_size) != 0 || !has_room) {
        error = has_room ? errno : error;
        fclose(file);
        errno = error;
        return false;
    }
    return fseek(file, 0, SEEK_SET) == 0 &&
           write_and_close(file, &(Text){NULL, contents->bytes, kept, 0});
}

// The open descriptor that a path stands for, or -1. Opening it anew would lose its position.
static int descriptor_named(const char *path) {
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    for (int i = 0; i < COUNT_OF(folders); i++) {
        const char *number = path + strlen(folders[i]);
        if (strncmp(path, folders[i], strlen(folders[i])) == 0 && *number != '\0' &&
            strlen(number) < 9 && number[strspn(number, "0123456789")] == '\0')
            return (int)strtol(number, NULL, 10);
    }
    return strcmp(path, "/dev/stdout") == 0   ? STDOUT_FILENO
           : strcmp(path, "/dev/stderr") == 0 ? STDERR_FILENO
                                              : -1;
}

// So that replacing a file does not replace a link to it, even one that leads nowhere yet.
static const char *follow_links(Arena *arena, const char *path) {
#ifndef _WIN32
    for (int hops = 0; hops < MOST_LINKS && descriptor_named(path) < 0; hops++) {
        char target[4096];
        ssize_t length = readlink(path, target, sizeof target);
        if (length <= 0)
            break;
        path = arena_format(arena, "%.*s%.*s", *target == '/' ? 0 : (int)(path_name(path) - path),
                            path, (int)length, target);
    }
#endif
    (void)arena;
    return path;
}

static mode_t new_mode(bool is_executable) {
    mode_t mask = umask(0);
    umask(mask);
    return (mode_t)((is_executable ? 0777 : 0666) & ~mask);
}

static bool write_path(Arena *arena, const char *path, const Text *contents, bool is_executable) {
    mode_t mode = new_mode(is_executable);
    struct stat old;
    if (descriptor_named(path) >= 0)
        return write_and_close(fdopen(dup(descriptor_named(path)), "wb"), contents);
    if (stat(path, &old) != 0)
        return errno != ELOOP && replace_file(arena, path, contents, mode);
    if (!S_ISREG(old.st_mode))
        return write_and_close(fopen(path, "wb"), contents);
    if (access(path, W_OK) != 0 && errno != ETXTBSY)
        return false;

    mode = is_executable ? mode : old.st_mode & 0777;
    if (old.st_nlink <= 1 || (is_executable && !CAN_OVERWRITE_EXECUTABLES)) {
        bool is_replaced = replace_file(arena, path, contents, mode);
        if (is_replaced || errno != EACCES)
            return is_replaced;
    }
    if (!overwrite_file(path, contents, old.st_size))
        return errno == ETXTBSY && replace_file(arena, path, contents, mode);
    (void)chmod(path, mode);
    return true;
}

static const char *explain(Arena *arena, const char *path) {
    return path == NULL ? arena_format(arena, "cannot write the output: %s", strerror(errno))
                        : arena_format(arena, "cannot write '%s': %s", path, strerror(errno));
}

const char *write_file(Arena *arena, const char *path, const Text *contents, bool is_executable) {
    bool is_written = path == NULL
                          ? write_and_close(stdout, contents)
                          : write_path(arena, follow_links(arena, path), contents, is_executable);
    return is_written ? NULL : explain(arena, path);
}

static void begin_stream(Arena *arena, Stream *stream, const char *path) {
    struct stat old;
    path = path == NULL ? NULL : follow_links(arena, path);
    if (path == NULL || descriptor_named(path) >= 0)
        stream->file = path == NULL ? stdout : fdopen(dup(descriptor_named(path)), "wb");
    else if (stat(path, &old) != 0)
        begin_draft(arena, stream, path, new_mode(false));
    else if (!S_ISREG(old.st_mode))
        stream->file = fopen(path, "wb");
    else if (old.st_nlink <= 1 && access(path, W_OK) == 0)
        begin_draft(arena, stream, path, old.st_mode & 0777);
    stream->is_kept = stream->file == NULL;
}

bool stream_out(Arena *arena, Stream *stream, const char *path, Text *text) {
    if (stream->file == NULL && !stream->is_kept)
        begin_stream(arena, stream, path);
    if (stream->is_kept)
        return true;
    if (stream->error == 0 && fwrite(text->bytes, 1, text->length, stream->file) != text->length)
        stream->error = errno;
    text->length = 0;
    return stream->error == 0;
}

const char *end_stream(Arena *arena, Stream *stream, const char *path, const Text *rest) {
    if (stream->file == NULL)
        return write_file(arena, path, rest, false);
    return end_draft(stream, rest) ? NULL : explain(arena, path);
}
