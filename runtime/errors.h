// Runtime errors, and the end of a program.
//
// Throughout the runtime, `at` is a position in the source, as "line:column". A blank and the
// source text that the error is about may follow, as in "8:14 row".
#pragma once
#include "core.h"

// part: place_of print_location fail_on fail error_cause explain_calls before_finishing
/* before_finishing closes the files. Its `at` is NULL if a failure can no longer be reported. */
static void (*before_finishing)(const char *at);
static void (*explain_calls)(const char *at);
static const char *error_cause;

AT_O0 static Place place_of(const char *at) {
    Place found = {0, 0, 0, NULL, NULL};
    char *rest = NULL;
    long line = strtol(at, &rest, 10);
    int column = (int)strtol(rest + (*rest == ':'), NULL, 10);
    for (const Place *place = places; place != NULL && place->line != 0; place++)
        if (place->line == line && place->column <= column)
            found = *place;
    found.column = column;
    return found;
}

AT_O0 static void print_location(const char *at, const char *label) {
    fprintf(stderr, "%s:%.*s: %s: ", source_name, (int)strspn(at, "0123456789:"), at, label);
}

/* `role` is the noun for the source text in `at`, such as "array" or "divisor". */
NORETURN static void fail_on(const char *role, const char *at, const char *format, ...) {
    const char *subject = strchr(at, ' ');
    Place place = place_of(at);
    va_list arguments;
    flush_output();
    if (before_finishing != NULL)
        before_finishing(NULL);
    print_location(at, "runtime error");
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    if (place.text != NULL)
        fprintf(stderr, "%5d | %s\n%*s | %*s\n", place.line, place.text,
                snprintf(NULL, 0, "%5d", place.line), "", place.column + place.shift, "^");
    if (subject != NULL || place.procedure != NULL) {
        print_location(at, "note");
        if (subject != NULL)
            fprintf(stderr, "the %s is '%s'%s", role, subject + 1, place.procedure ? ", " : "\n");
        if (place.procedure != NULL)
            fprintf(stderr, "in '%s'\n", place.procedure);
    }
    if (error_cause != NULL) {
        print_location(at, "note");
        fprintf(stderr, "%s\n", error_cause);
    }
    if (explain_calls != NULL)
        explain_calls(at);
    exit(70);
}

#define fail(...) fail_on("variable", __VA_ARGS__)

// part: waiting_at
/* The position of the statement that is waiting for input, if any. */
static const char *volatile waiting_at;

// part: check_output
static void check_output(const char *at) {
    if (output_error != 0)
        fail(at, "cannot write the output: %s", strerror(output_error));
}

// part: finish_program
NORETURN static void finish_program(int status, const char *at) {
    if (before_finishing != NULL)
        before_finishing(at);
    flush_output();
    check_output(at);
    exit(status);
}

// part: abort_program
NORETURN static void abort_program(const char *at) {
    finish_program(1, at);
}

// part: fail_no_result
NORETURN static void fail_no_result(const char *name, const char *at) {
    fail(at, "the function '%s' ended without a result", name);
}

// part: size_setting
/* Reads a size such as 512K, 64M or 2G from the environment. */
AT_O0 static size_t size_setting(const char *variable, size_t otherwise) {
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
