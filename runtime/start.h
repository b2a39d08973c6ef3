// The start of a program, and what it does when Ctrl-C stops it.
//
// The signal handler flushes the output, says where the program was (with --backtrace), and then
// ends the program by the same signal. If a step blocks, a timer moves on to the next step.
#pragma once
#include "errors.h"

// part: explain_interrupt
static void (*explain_interrupt)(void);

// part: start_program
#if defined HAS_POSIX || defined _WIN32
static volatile sig_atomic_t interrupting_signal;

/* The signal stays unblocked in its handler, so that the handler can raise it again. */
AT_O0 static void set_handler(int number, void (*handler)(int number)) {
#ifdef HAS_POSIX
    struct sigaction action = {.sa_flags = SA_NODEFER | SA_RESTART};
    action.sa_handler = handler;
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
#else
    signal(number, handler);
#endif
}

/* A write to a pipe that nobody reads would block for ever, so move on after 2 seconds. */
AT_O0 static void on_timeout(void (*next_step)(int number)) {
#ifdef HAS_POSIX
    set_handler(SIGALRM, next_step);
    alarm(2);
#endif
    (void)next_step;
}

/* The program ends with the status that it would have had without a handler. */
AT_O0 static void end_by_signal(int unused) {
    (void)unused;
#ifdef HAS_POSIX
    set_handler(interrupting_signal, SIG_DFL);
    raise(interrupting_signal);
#else
    _exit((int)0xC000013A); /* STATUS_CONTROL_C_EXIT */
#endif
}

AT_O0 static void explain_and_end(int unused) {
    on_timeout(end_by_signal);
    if (explain_interrupt != NULL)
        explain_interrupt();
    end_by_signal(unused);
}

AT_O0 static void write_output_and_end(void) {
    after_library_write = NULL;
    if (before_finishing != NULL)
        before_finishing(NULL);
    flush_output();
    explain_and_end(0);
}

/* Under --run the signal comes twice: from the terminal, and from pcat2c, which passes it on. */
AT_O0 static void handle_interrupt(int number) {
    if (interrupting_signal != 0)
        return;
    interrupting_signal = number;
    on_timeout(explain_and_end);
    if (is_in_library_write)
        after_library_write = write_output_and_end;
    else
        write_output_and_end();
}

/* A program that was started in the background ignores Ctrl-C, and must go on ignoring it. */
AT_O0 static void catch_interrupt(int number) {
    if (signal(number, SIG_IGN) != SIG_IGN)
        set_handler(number, handle_interrupt);
}
#endif

AT_O0 static void start_program(const char *name, const Place *table) {
    static unsigned char buffer[16 << 10];
    source_name = name;
    places = table;
    output.bytes = buffer;
#ifdef HAS_POSIX
    /* A failed write should give an error message, and not kill the program. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    output.room = isatty(1) || getenv("_STDBUF_O") != NULL ? 0 : sizeof buffer;
    /* Otherwise the C library would malloc a buffer, which is unsafe in a signal handler. */
    if (output.room > 0)
        setvbuf(stdout, NULL, _IONBF, 0);
    catch_interrupt(SIGINT);
    catch_interrupt(SIGTERM);
#elif defined _WIN32
    catch_interrupt(SIGINT);
    _setmode(1, _O_BINARY);
    if (!_isatty(0))
        _setmode(0, _O_BINARY);
    output.room = _isatty(1) ? 0 : sizeof buffer;
#else
    (void)explain_interrupt; /* there are no signals here */
#endif
}
