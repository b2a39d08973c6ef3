#include "twin.h"

typedef struct {
    int size;
    double *cells;
} Matrix;

static Matrix *matrix(int size) {
    Matrix *m = malloc(sizeof *m);
    *m = (Matrix){size, calloc((size_t)size * size, sizeof(double))};
    return m;
}

static double get(const Matrix *m, int i, int j) {
    return m->cells[i * m->size + j];
}

static void set(Matrix *m, int i, int j, double x) {
    m->cells[i * m->size + j] = x;
}

static void add(Matrix *sum, const Matrix *a, const Matrix *b) {
    for (int i = 0; i < a->size; i++)
        for (int k = 0; k < a->size; k++)
            for (int j = 0; j < a->size; j++)
                set(sum, i, j, get(sum, i, j) + get(a, i, k) * get(b, k, j));
}

static Matrix *a, *sum;

int main(void) {
    int n = read_number();
    a = matrix(n);
    sum = matrix(n);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            set(a, i, j, (i + 2 * j) % 5);
    for (int i = 1; i <= 60; i++)
        add(sum, a, a);
    printf("%.1f\n", get(sum, 1, 2));
}
