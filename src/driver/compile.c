// Running the C compiler, and then the program. No shell is involved.
#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "driver/system.h"

#ifdef _WIN32

const char *compile_c(Arena *arena, Job *job) {
    (void)arena;
    (void)job;
    return "--run and --build need a POSIX system; write the C with -o, and compile that";
}

#else

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef LIST(char *) Words;

typedef struct {
    Arena *arena;
    char *folder, *source, *executable;
    // While there are files to remove, these signals wait for us to ask for them.
    sigset_t held, usual;
    int interruption;
} Workshop;

// Splits at white space outside quotes, and expands nothing.
static void add_words(Arena *arena, Words *words, const char *text) {
    while (*(text += strspn(text, " \t\n")) != '\0') {
        Text word = {0};
        for (char quote = 0; *text != '\0' && (quote != 0 || strchr(" \t\n", *text) == NULL);
             text++) {
            if (quote == 0 ? *text == '"' || *text == '\'' : *text == quote)
                quote = (char)(quote == 0 ? *text : 0);
            else
                text_add_byte(&word, *text);
        }
        APPEND(arena, *words, text_finish(&word, arena));
    }
}

static Words compiler_command(const Workshop *shop, const Job *job) {
    Arena *arena = shop->arena;
    char *compiler = getenv("CC");
    const char *flags = getenv("CFLAGS");
    Words words = {0};
    if (compiler != NULL && strchr(compiler, '/') != NULL && access(compiler, X_OK) == 0)
        APPEND(arena, words, compiler);
    else
        add_words(arena, &words, compiler == NULL ? "" : compiler);
    add_words(arena, &words, words.count == 0 ? "cc" : "");
    add_words(arena, &words, job->is_for_debugger ? "-g" : flags == NULL ? "-O3" : "");
    add_words(arena, &words, flags == NULL ? "" : flags);
    add_words(arena, &words, "-o");
    APPEND(arena, words, shop->executable);
    APPEND(arena, words, shop->source);
    add_words(arena, &words, job->needs_maths_library ? "-lm" : "");
    APPEND(arena, words, NULL);
    return words;
}

// The compiler must neither eat the program's input nor add to its output.
static void become(const Workshop *shop, char **command, bool is_compiler) {
    signal(SIGPIPE, SIG_DFL);
    sigprocmask(SIG_SETMASK, &shop->usual, NULL);
    if (is_compiler) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    execvp(command[0], command);
}

// Returns once the command is running. On failure, returns -1 and sets errno.
static pid_t start(const Workshop *shop, char **command, bool is_compiler) {
    int channel[2];
    if (pipe(channel) != 0)
        return -1;
    fcntl(channel[0], F_SETFD, FD_CLOEXEC);
    fcntl(channel[1], F_SETFD, FD_CLOEXEC);
    pid_t child = fork();
    int error = errno;
    if (child == 0) {
        become(shop, command, is_compiler);
        error = errno;
        _exit(write(channel[1], &error, sizeof error) < 0 ? 126 : 127);
    }
    close(channel[1]);
    if (child > 0 && read(channel[0], &error, sizeof error) > 0) {
        waitpid(child, NULL, 0);
        child = -1;
    }
    close(channel[0]);
    errno = error;
    return child;
}

// Returns the status as a shell would, passing on any signal that is meant to stop us.
static int finish(Workshop *shop, pid_t child) {
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        int number = 0;
        if (sigwait(&shop->held, &number) == 0 && number != SIGCHLD) {
            kill(child, number);
            shop->interruption = number;
        }
    }
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

static void clear_away(const Workshop *shop) {
    // Flags such as --coverage leave files of their own, so take whatever is there.
    DIR *folder = opendir(shop->folder);
    for (const struct dirent *entry = NULL; folder != NULL && (entry = readdir(folder)) != NULL;)
        unlinkat(dirfd(folder), entry->d_name, 0);
    if (folder != NULL)
        closedir(folder);
    rmdir(shop->folder);
}

static const char *build(Workshop *shop, const Job *job) {
    const char *problem = write_file(shop->arena, shop->source, job->c, false);
    if (problem != NULL)
        return problem;
    char **command = compiler_command(shop, job).items;
    pid_t compiler = start(shop, command, true);
    if (compiler < 0)
        return arena_format(shop->arena,
                            "cannot start the C compiler '%s': %s; install one, or name it in CC",
                            command[0], strerror(errno));
    int status = finish(shop, compiler);
    if (status != 0)
        return arena_format(shop->arena, "the C compiler '%s' failed with status %d", command[0],
                            status);
    if (access(shop->executable, F_OK) != 0)
        return arena_format(shop->arena, "the C compiler '%s' made no executable", command[0]);
    return NULL;
}

static const char *keep(const Workshop *shop, const char *path) {
    Text contents = {0};
    const char *problem = read_file(shop->arena, shop->executable, SIZE_MAX, &contents);
    if (problem == NULL)
        problem = write_file(shop->arena, path, &contents, true);
    text_free(&contents);
    return problem;
}

static const char *run(Workshop *shop, Job *job) {
    pid_t program = start(shop, (char *[]){shop->executable, NULL}, false);
    if (program < 0)
        return arena_format(shop->arena,
                            "cannot start the program in '%s': %s; TMPDIR chooses the folder",
                            shop->folder, strerror(errno));
    clear_away(shop);
    job->status = finish(shop, program);
    return NULL;
}

static void do_nothing(int number) {
    (void)number;
}

static void hold_signals(Workshop *shop) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD};
    sigemptyset(&shop->held);
    for (int i = 0; i < COUNT_OF(numbers); i++)
        sigaddset(&shop->held, numbers[i]);
    // Some systems discard a held signal that has no handler.
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    sigprocmask(SIG_BLOCK, &shop->held, &shop->usual);
}

const char *compile_c(Arena *arena, Job *job) {
    const char *parent = getenv("TMPDIR");
    parent = parent == NULL || *parent == '\0' ? "/tmp" : parent;
    Workshop shop = {
        .arena = arena,
        .folder = arena_format(arena, "%s%s/pcat2c-XXXXXX", *parent == '/' ? "" : "./", parent)};
    const char *problem = NULL;
    hold_signals(&shop);
    if (mkdtemp(shop.folder) == NULL) {
        problem = arena_format(arena, "cannot make a temporary folder in '%s': %s", parent,
                               strerror(errno));
    } else {
        shop.source = arena_format(arena, "%s/program.c", shop.folder);
        shop.executable = arena_format(arena, "%s/program", shop.folder);
        problem = build(&shop, job);
        if (problem == NULL && shop.interruption == 0)
            problem = job->executable != NULL ? keep(&shop, job->executable) : run(&shop, job);
        clear_away(&shop);
    }
    sigprocmask(SIG_SETMASK, &shop.usual, NULL);
    if (shop.interruption != 0)
        raise(shop.interruption);
    return problem;
}

#endif
