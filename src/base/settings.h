// The choices that change how a program is read or translated.
#ifndef BASE_SETTINGS_H
#define BASE_SETTINGS_H

#include <stdbool.h>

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

typedef struct {
    bool color;
    bool class_letters; // the original Ratpas commands start each message with E or w
} MessageStyle;

#endif
