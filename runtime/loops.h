// C11 lets a compiler assume that a loop ends, and delete it if it then has no effect. Only a loop
// whose test is constant or absent is exempt, so these move the test into the body. They compile
// to the same code as C's own loops.
#pragma once

// clang-format off
// part: WHILE
/* C may delete a `while` that never ends, but not this. */
#define WHILE(...) for (;;) if (!(__VA_ARGS__)) break; else

// part: FOR
/* C may delete a `for` that never ends, but not this. */
#define FOR(start, test, ...) for (start;; __VA_ARGS__) if (!(test)) break; else

// part: AGAIN_IF
/* C may delete a `do ... while` that never ends, but not a `for (;;)` that ends with this. */
#define AGAIN_IF(...) if (!(__VA_ARGS__)) break

// part: UNROLL
#if __GNUC__ >= 8 && !defined __clang__
#define UNROLL _Pragma("GCC unroll 4")
#else
#define UNROLL
#endif
