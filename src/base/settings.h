// The choices that change how a program is read or translated.
#ifndef BASE_SETTINGS_H
#define BASE_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>

// A zeroed one has the usual choices.
typedef struct {
    bool compat;
    bool debug;
    const char *passes; // their names, with commas between; NULL for the usual ones
    bool backtrace;
    bool has_separate_runtime;
    bool trap_overflow;
    bool has_real_digits; // otherwise a real is written with the fewest digits that read back
    int real_digits;
    bool hide_warnings;
    bool warnings_are_errors;
} Settings;

// Whether -O0 was given, which asks for C that is meant for reading above all.
static inline bool wants_plain_c(const Settings *settings) {
    return settings->passes != NULL && settings->passes[0] == '\0';
}

typedef struct {
    bool color;
    bool class_letters; // the original Ratpas commands start each message with E or w
} MessageStyle;

#endif
