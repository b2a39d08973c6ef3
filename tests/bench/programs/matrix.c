#include "twin.h"

static int **make(int n, int limit) {
    int **m = malloc(n * sizeof *m);
    for (int i = 0; i < n; i++) {
        m[i] = malloc(n * sizeof **m);
        for (int j = 0; j < n; j++)
            m[i][j] = next_random(limit);
    }
    return m;
}

static void multiply(int **a, int **b, int **c, int n) {
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            int sum = 0;
            for (int k = 0; k < n; k++)
                sum += a[i][k] * b[k][j];
            c[i][j] = sum % 100;
        }
}

int main(void) {
    int n = read_number(), trace = 0;
    int **a = make(n, 100), **b = make(n, 100), **c = make(n, 1);
    for (int i = 0; i < 8; i++) {
        multiply(a, b, c, n);
        multiply(c, b, a, n);
    }
    for (int i = 0; i < n; i++)
        trace += a[i][i];
    printf("%d\n", trace);
}
