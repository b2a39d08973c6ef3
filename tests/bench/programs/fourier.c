#include "twin.h"

typedef struct {
    double re, im;
} Complex;

static Complex times(Complex a, Complex b) {
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static Complex *transform(const Complex *x, int n, Complex root) {
    Complex *result = malloc(n * sizeof *result);
    int half = n / 2;
    if (half < 1) {
        result[0] = x[0];
        return result;
    }
    Complex *evens = malloc(half * sizeof *evens), *odds = malloc(half * sizeof *odds);
    for (int k = 0, from = 0; k < half; k++, from += 2) {
        evens[k] = x[from];
        odds[k] = x[from + 1];
    }
    Complex *even = transform(evens, half, times(root, root));
    Complex *odd = transform(odds, half, times(root, root));
    Complex turn = {1, 0};
    for (int k = 0; k < half; k++) {
        Complex term = times(turn, odd[k]);
        result[k] = (Complex){even[k].re + term.re, even[k].im + term.im};
        result[k + half] = (Complex){even[k].re - term.re, even[k].im - term.im};
        turn = times(turn, root);
    }
    free(evens);
    free(odds);
    free(even);
    free(odd);
    return result;
}

int main(void) {
    static Complex x[1024];
    int n = read_number();
    double sum = 0;
    for (int i = 0; i < 1024; i++)
        x[i] = (Complex){i % 7, 0};
    for (int i = 1; i <= n; i++) {
        Complex *y = transform(x, 1024, (Complex){0.9999811752826011, 0.006135884649154475});
        sum += y[i % 1024].re;
        free(y);
    }
    printf("%.17g\n", sum);
}
