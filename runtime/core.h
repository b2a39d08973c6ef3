// The runtime is ordinary C, and the unit tests include it as such. The compiler embeds these
// files, and copies into a program only the parts that it mentions, directly or through other
// parts. A part runs from a `// part:` line, which lists the names that it defines, to the next.
// It may mention only earlier parts. What precedes a file's first part is never copied.
//
// Parts follow the program, which sees only prototypes of their functions. A part whose macro, type
// or variable the program needs must precede it whole, so such parts are small and have no
// functions.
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
#pragma float_control(precise, on) /* no macro shows that -funsafe-math-optimizations is on */
#endif
#pragma STDC FP_CONTRACT OFF
#if defined __i386__ && !defined __SSE2_MATH__
#include <math.h> /* it cannot come after these */
#if __clang_major__ >= 15
#pragma clang diagnostic ignored "-Wpragmas" /* it overlooks the SSE2 that comes next */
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
/* Without optimisation, each inlined call would get stack slots of its own. */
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

/* What runs only once is not worth the optimiser's time. The collector is busy, though only
   unlikely paths lead to it, but gains nothing from the higher levels. */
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
/* The C compiler does not know that the handler of Ctrl-C may read memory at any moment, so it
   could put off a store, or swap two. This makes it finish those that come before. */
#ifdef __GNUC__
#define COMPILER_BARRIER() __extension__({ __asm__ __volatile__("" ::: "memory"); })
#else
#define COMPILER_BARRIER() ((void)0)
#endif

// part: is_in_library_write after_library_write end_library_write
/* While the C library is writing, the handler of Ctrl-C must not call it again. The handler then
   leaves its work here, to be done when the library has returned. */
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

/* For a terminal it has no room, so the C library gets everything, and shows each line. */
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
/* Takes new bytes into a writer, in such a way that the handler of Ctrl-C finds them there. */
ALWAYS_INLINE static void set_used(Writer *writer, size_t used) {
    COMPILER_BARRIER();
    *(volatile size_t *)&writer->used = used;
}

// part: Place source_name places
/* What holds on a line from some column on. A marker for column c goes in cell c + shift. */
typedef struct {
    int line, column, shift;
    const char *procedure; /* NULL in the main program */
    const char *text;
} Place;

static const char *source_name = "";
static const Place *places;
