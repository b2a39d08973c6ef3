// Loops that may never end. C11 lets a compiler assume that a loop ends, and so delete a loop that
// has no side effect. Only a loop whose test is constant or absent is exempt, so these macros move
// the test into the body. They compile to the same code as C's own loops.
#pragma once

// clang-format off
// part: WHILE
/* C may delete an endless `while` loop, but must keep this form. */
#define WHILE(...) for (;;) if (!(__VA_ARGS__)) break; else

// part: FOR
/* C may delete an endless `for` loop, but must keep this form. */
#define FOR(start, test, ...) for (start;; __VA_ARGS__) if (!(test)) break; else

// part: AGAIN_IF
/* C may delete an endless `do ... while`, but must keep a `for (;;)` that ends with this test. */
#define AGAIN_IF(...) if (!(__VA_ARGS__)) break

// part: UNROLL
#if __GNUC__ >= 8 && !defined __clang__
#define UNROLL _Pragma("GCC unroll 4")
#else
#define UNROLL
#endif
