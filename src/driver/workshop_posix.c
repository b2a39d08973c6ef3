#define _XOPEN_SOURCE 700
#define _DARWIN_C_SOURCE
#include "driver/system.h"
#include "driver/workshop.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// While there are files to remove, these signals wait for us to ask for them.
struct HeldSignals {
    sigset_t held, usual;
};

static void become(const Workshop *shop, Launch what) {
    signal(SIGPIPE, SIG_DFL);
    sigprocmask(SIG_SETMASK, &shop->signals->usual, NULL);
    if (what.is_tool) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        if (what.log != NULL)
            dup2(open(what.log, O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
        dup2(STDERR_FILENO, STDOUT_FILENO);
    }
    for (int i = 0; i < what.settings.count; i++)
        putenv(what.settings.items[i]);
    if (what.seconds > 0) {
        sigset_t just_alarm;
        sigemptyset(&just_alarm);
        sigaddset(&just_alarm, SIGALRM);
        sigprocmask(SIG_UNBLOCK, &just_alarm, NULL);
        signal(SIGALRM, SIG_DFL);
        alarm((unsigned)what.seconds);
    }
    execvp(what.words.items[0], what.words.items);
}

// Returns once the command is running. On failure, returns -1 and sets errno.
static pid_t start(const Workshop *shop, Launch what) {
    int channel[2];
    if (pipe(channel) != 0)
        return -1;
    fcntl(channel[0], F_SETFD, FD_CLOEXEC);
    fcntl(channel[1], F_SETFD, FD_CLOEXEC);
    pid_t child = fork();
    int error = errno;
    if (child == 0) {
        become(shop, what);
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

// Any signal that is meant to stop us is passed on.
int launch(Workshop *shop, Launch what) {
    APPEND(shop->arena, what.words, NULL);
    pid_t child = start(shop, what);
    if (child < 0)
        return LAUNCH_FAILED;
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        int number = 0;
        if (sigwait(&shop->signals->held, &number) == 0 && number != SIGCHLD) {
            kill(child, number);
            shop->interruption = number;
        }
    }
    if (what.seconds > 0 && WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
        return LAUNCH_TIMED_OUT;
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

static void do_nothing(int number) {
    (void)number;
}

// A held signal arrives even if it is ignored, so those that nohup and the like ignore are not
// held.
static void hold_signals(struct HeldSignals *signals) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD};
    // Some systems discard a held signal that has no handler.
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = do_nothing}, NULL);
    sigemptyset(&signals->held);
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&signals->held, numbers[i]);
    }
    sigprocmask(SIG_BLOCK, &signals->held, &signals->usual);
}

const char *open_workshop(Workshop *shop, Arena *arena) {
    const char *parent = getenv("TMPDIR");
    parent = parent == NULL || *parent == '\0' ? "/tmp" : parent;
    *shop = (Workshop){
        arena, arena_format(arena, "%s%s/pcat2c-XXXXXX", *parent == '/' ? "" : "./", parent),
        .signals = NEW(arena, struct HeldSignals)};
    hold_signals(shop->signals);
    if (mkdtemp(shop->folder) != NULL)
        return NULL;
    const char *problem =
        arena_format(arena, "cannot make a temporary folder in '%s': %s", parent, strerror(errno));
    sigprocmask(SIG_SETMASK, &shop->signals->usual, NULL);
    return problem;
}

void close_workshop(Workshop *shop) {
    remove_tree(shop->arena, shop->folder);
    sigprocmask(SIG_SETMASK, &shop->signals->usual, NULL);
    if (shop->interruption != 0)
        raise(shop->interruption);
}

#endif
