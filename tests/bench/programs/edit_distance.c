#include "twin.h"

static int min(int a, int b) {
    return a < b ? a : b;
}

int main(void) {
    int n = read_number();
    int *s = calloc(n, sizeof *s), *t = calloc(n, sizeof *t);
    int *above = calloc(n + 1, sizeof *above), *row = calloc(n + 1, sizeof *row);
    for (int i = 0; i < n; i++) {
        s[i] = next_random(4);
        t[i] = next_random(4);
    }
    for (int j = 0; j <= n; j++)
        above[j] = j;
    for (int i = 1; i <= n; i++) {
        row[0] = i;
        for (int j = 1; j <= n; j++) {
            int cost = s[i - 1] == t[j - 1] ? 0 : 1;
            row[j] = min(min(above[j], row[j - 1]) + 1, above[j - 1] + cost);
        }
        int *swap = above;
        above = row;
        row = swap;
    }
    printf("%d\n", above[n]);
}
