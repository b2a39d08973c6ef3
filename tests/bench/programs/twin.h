// What the C twins share. Each has its program's algorithm and data layout, and no checks.
#pragma once
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static int seed = 42;

static inline int next_random(int limit) {
    seed = 16807 * (seed % 127773) - 2836 * (seed / 127773);
    if (seed < 0)
        seed += 2147483647;
    return seed % limit;
}

static inline int read_number(void) {
    int number = 0;
    return scanf("%d", &number) == 1 ? number : 0;
}
