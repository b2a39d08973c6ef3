// The runtime is ordinary C, and the unit tests include it as such. The compiler embeds these
// files, and copies into a program only the parts that it mentions, directly or through other
// parts. A part runs from a `// part:` line, which lists the names that it defines, to the next.
// It may mention only earlier parts. What precedes a file's first part is never copied.
#pragma once

// part: start_program
#if defined __unix__ || defined __APPLE__
#define HAS_POSIX
#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE
#endif
#define _DARWIN_C_SOURCE
#include <signal.h>
#endif
#ifdef _WIN32
#define __USE_MINGW_ANSI_STDIO 1
#define _CRT_SECURE_NO_WARNINGS
#include <fcntl.h>
#include <io.h>
#endif
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GNUC__
#define FAILS __attribute__((noreturn, cold, noinline))
#define RARE __attribute__((noinline))
/* These would only remark on what the source program chose to say. */
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"
#pragma GCC diagnostic ignored "-Wtautological-compare"
#pragma GCC diagnostic ignored "-Wtype-limits"
#pragma GCC diagnostic ignored "-Wbool-compare"
#pragma GCC diagnostic ignored "-Wself-assign"
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#pragma GCC diagnostic ignored "-Wswitch-outside-range"
#pragma GCC diagnostic ignored "-Warray-bounds"
#pragma GCC diagnostic ignored "-Wstringop-overflow"
#pragma GCC diagnostic ignored "-Wstringop-overread"
#pragma GCC diagnostic ignored "-Wdiv-by-zero"
#pragma GCC diagnostic ignored "-Wunused-const-variable"
/* Helpers that belong together come together. */
#pragma GCC diagnostic ignored "-Wunused-function"
#else
#define FAILS
#define RARE
#endif

static const char *source_name = "";

static void start_program(const char *name) {
    source_name = name;
#ifdef HAS_POSIX
    /* Failed output is to be reported, not to kill the program. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#endif
#ifdef _WIN32
    _setmode(_fileno(stdout), _O_BINARY);
#endif
}

// part: ROUND_EVERY_OPERATION END_OF_ROUNDING
/* Every real operation rounds on its own: no fused multiply-add, and no extra precision. */
#define ROUND_EVERY_OPERATION
#define END_OF_ROUNDING
#if defined __clang__
#pragma STDC FP_CONTRACT OFF
#if defined __i386__ && !defined __SSE2_MATH__
#include <math.h> /* it cannot come after these */
#if __clang_major__ >= 15
#pragma clang fp eval_method(source)
#endif
#pragma clang attribute push(__attribute__((target("sse2"))), apply_to = function)
#undef END_OF_ROUNDING
#define END_OF_ROUNDING _Pragma("clang attribute pop")
#endif
#elif defined __GNUC__ && (defined __FP_FAST_FMA || defined __FP_FAST_FMAF)
#pragma GCC optimize("fp-contract=off")
#elif defined __GNUC__ && defined __i386__ && !defined __SSE2_MATH__
#pragma GCC target("sse2", "fpmath=sse")
#endif

// part: UNOPTIMISED
/* For a function so long that optimising it would take minutes. */
#if defined __clang__
#define UNOPTIMISED __attribute__((optnone, noinline))
#elif defined __GNUC__
#define UNOPTIMISED __attribute__((optimize("O0"), noinline))
#else
#define UNOPTIMISED
#endif

// part: fail
/* `at` is always a position in the source, as "line:column". */
FAILS static void fail(const char *at, const char *format, ...) {
    va_list arguments;
    fflush(stdout);
    fprintf(stderr, "%s:%s: runtime error: ", source_name, at);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(70);
}

// part: output_error check_output flush_output
static int output_error;

static void check_output(const char *at) {
    if (output_error != 0)
        fail(at, "cannot write the output: %s", strerror(output_error));
}

static void flush_output(const char *at) {
    if (fflush(stdout) != 0)
        output_error = errno;
    check_output(at);
}

// part: finish_program before_finishing
static void (*before_finishing)(const char *at);

FAILS static void finish_program(int status, const char *at) {
    if (before_finishing != NULL)
        before_finishing(at);
    flush_output(at);
    exit(status);
}

// part: abort_program
#define abort_program(at) finish_program(1, at)

// part: fail_no_result
#define fail_no_result(name, at) fail(at, "the function '%s' ended without a result", name)

// part: size_setting
/* Reads a size such as 512K, 64M or 2G from the environment. */
static size_t size_setting(const char *variable, size_t otherwise) {
    static const char units[] = "KkMmGg";
    const char *text = getenv(variable);
    if (text == NULL || *text == '\0')
        return otherwise;
    char *end = NULL;
    double size = (double)strtoull(text, &end, 10);
    const char *unit = *end == '\0' ? NULL : strchr(units, *end);
    if (*text < '1' || *text > '9' || end[unit != NULL] != '\0')
        fail("1:1", "%s must be a size such as 64M, not \"%s\"", variable, text);
    if (unit != NULL)
        size *= (double)(1L << (10 * (1 + (unit - units) / 2)));
    return size < (double)(SIZE_MAX / 2) ? (size_t)size : SIZE_MAX / 2;
}
