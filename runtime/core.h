// The base of the runtime: compiler settings, attributes, and the output buffer.
//
// The runtime is ordinary C, and the unit tests include it as such. The compiler embeds these
// files, and copies into a program only the parts that the program mentions, directly or through
// other parts. A part starts at a `// part:` line, which lists the names that the part defines, and
// runs to the next such line. A part may mention only earlier parts.
//
// Everything inside a part is copied, comments too. What precedes a file's first part is never
// copied, so long explanations belong at the top of a file.
//
// In the emitted file, parts come after the program, which sees only prototypes of their functions.
// But if the program needs a part's macro, type or variable, that whole part must come before the
// program. Such parts are therefore small and have no functions.
#pragma once

// part: int32_t
#define _DEFAULT_SOURCE 1
#define _DARWIN_C_SOURCE 1
#define __USE_MINGW_ANSI_STDIO 1
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#if defined __GNUC__ && !defined __clang__
/* gcc 12 can finish a vectorised sum or product of unsigned numbers with a signed operation, and
   then assume that this operation of its own does not overflow. */
#pragma GCC optimize("wrapv")
#endif

// part: ROUND_EVERY_OPERATION END_OF_ROUNDING
/* Every real operation rounds on its own: no fused multiply-add, and no extra precision. */
#define ROUND_EVERY_OPERATION
#define END_OF_ROUNDING
#if defined __clang__
#if __clang_major__ >= 13 && (defined __x86_64__ || (defined __aarch64__ && __clang_major__ >= 17))
#pragma float_control(precise, on) /* no macro reveals -funsafe-math-optimizations */
#endif
#pragma STDC FP_CONTRACT OFF
#if defined __i386__ && !defined __SSE2_MATH__
#include <math.h> /* this must come before the pragmas below */
#if __clang_major__ >= 15
#pragma clang diagnostic ignored "-Wpragmas" /* it does not see that SSE2 is enabled below */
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

// part: INLINE
/* Only when optimising: otherwise each inlined call would get stack slots of its own. */
#if defined __GNUC__ && defined __OPTIMIZE__
#define INLINE __attribute__((always_inline)) inline
#else
#define INLINE
#endif

// part: NOT_INLINE
/* For a function whose arrays and records must stay out of a recursive caller's frame. */
#ifdef __GNUC__
#define NOT_INLINE __attribute__((noinline))
#else
#define NOT_INLINE
#endif

// part: HAS_POSIX NORETURN AT_O0 NOINLINE AT_O1 COLD ALWAYS_INLINE LIKELY
#if defined __unix__ || defined __linux__ || defined __APPLE__
#define HAS_POSIX
#include <signal.h>
#include <unistd.h>
#elif defined _WIN32
#define _CRT_SECURE_NO_WARNINGS 1
#include <fcntl.h>
#include <io.h>
#include <signal.h>
#endif
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* AT_O0 saves compile time on code that runs once. AT_O1 is for the collector, which is hot
   although only unlikely branches call it, and which gains nothing from higher levels. */
#if defined __GNUC__ && !defined __clang__ && defined __OPTIMIZE__
#define AT_O1 __attribute__((optimize("O1"), hot, noinline))
#else
#define AT_O1 NOINLINE
#endif
/* The checks of _FORTIFY_SOURCE give false warnings in a function that is not optimised. */
#if defined __GNUC__ && !defined __clang__ && !defined _FORTIFY_SOURCE
#define AT_O0 __attribute__((optimize("O0")))
#else
#define AT_O0
#endif
#if defined __GNUC__ && defined __OPTIMIZE__
#define ALWAYS_INLINE __attribute__((always_inline)) inline
#elif defined __GNUC__
#define ALWAYS_INLINE inline
#else
#define ALWAYS_INLINE
#endif
#ifdef __GNUC__
#define NORETURN AT_O0 __attribute__((noreturn, cold, noinline))
#define NOINLINE __attribute__((noinline))
#define COLD __attribute__((cold, noinline))
#define LIKELY(condition) __builtin_expect(condition, 1)
#else
#define NORETURN
#define NOINLINE
#define COLD
#define LIKELY(condition) (condition)
#endif

// part: COMPILER_BARRIER
/* The Ctrl-C handler may read memory at any moment, but the C compiler does not know that, and
   could delay or reorder stores. This barrier makes it complete all earlier stores. */
#ifdef __GNUC__
#define COMPILER_BARRIER() __extension__({ __asm__ __volatile__("" ::: "memory"); })
#else
#define COMPILER_BARRIER() ((void)0)
#endif

// part: is_in_library_write after_library_write end_library_write
/* The C library's output is not reentrant, so the Ctrl-C handler must not call it during a write.
   The handler then leaves its work in after_library_write, to run when the write has returned. */
static volatile bool is_in_library_write;
static void (*volatile after_library_write)(void);

static void end_library_write(void) {
    is_in_library_write = false;
    if (after_library_write != NULL)
        after_library_write();
}

// part: Writer output output_error flush_output
typedef struct {
    unsigned char *bytes;
    size_t used, room;
} Writer;

/* For a terminal `room` is 0, so output goes straight to the C library, which shows each line. */
static Writer output;
static int output_error;

NOINLINE static void flush_output(void) {
    is_in_library_write = true;
    if (fwrite(output.bytes, 1, output.used, stdout) != output.used || fflush(stdout) != 0)
        output_error = errno;
    output.used = 0;
    COMPILER_BARRIER();
    end_library_write();
}

// part: set_used
/* Sets the count only after the bytes are stored, as the Ctrl-C handler may flush at any time. */
ALWAYS_INLINE static void set_used(Writer *writer, size_t used) {
    COMPILER_BARRIER();
    *(volatile size_t *)&writer->used = used;
}

// part: Place source_name places
/* A row of the line table, valid from `column` on. The ^ for column c is printed at c + shift. */
typedef struct {
    int line, column, shift;
    const char *procedure; /* NULL in the main program */
    const char *text;
} Place;

static const char *source_name = "";
static const Place *places;
