// The start of a program, and what it does when Ctrl-C stops it.
#pragma once
#include "errors.h"

// part: explain_interrupt
static void (*explain_interrupt)(void);

// part: start_program
#if defined HAS_POSIX || defined _WIN32
/* Writes the output so far, and then lets the signal end the program as usual. */
ONCE static void handle_interrupt(int number) {
#ifdef HAS_POSIX
    alarm(2); /* the program must end even if nobody is reading its output */
#endif
    if (!is_writing_output)
        drain_output();
    if (explain_interrupt != NULL)
        explain_interrupt();
    if (before_finishing != NULL)
        before_finishing(NULL);
    signal(number, SIG_DFL);
    raise(number);
}

/* A program that was started in the background ignores Ctrl-C, and must go on ignoring it. */
ONCE static void catch_interrupt(int number) {
    if (signal(number, SIG_IGN) != SIG_IGN)
        signal(number, handle_interrupt);
}
#endif

ONCE static void start_program(const char *name, const Place *table) {
    static unsigned char buffer[16 << 10];
    source_name = name;
    places = table;
    output.bytes = buffer;
#ifdef HAS_POSIX
    /* Failed output is to be reported, not to kill the program. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    catch_interrupt(SIGINT);
    catch_interrupt(SIGTERM);
    output.room = isatty(1) || getenv("_STDBUF_O") != NULL ? 0 : sizeof buffer;
#elif defined _WIN32
    catch_interrupt(SIGINT);
    _setmode(1, _O_BINARY);
    if (!_isatty(0))
        _setmode(0, _O_BINARY);
    output.room = _isatty(1) ? 0 : sizeof buffer;
#endif
}
