#include "twin.h"

typedef struct {
    double re, im;
} Complex;

static Complex plus(Complex a, Complex b) {
    return (Complex){a.re + b.re, a.im + b.im};
}

static Complex times(Complex a, Complex b) {
    return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

static double norm(Complex a) {
    return a.re * a.re + a.im * a.im;
}

static int escape(Complex z, Complex c) {
    int steps = 0;
    for (; steps < 200 && norm(z) < 4.0; steps++)
        z = plus(times(z, z), c);
    return steps;
}

int main(void) {
    int n = read_number();
    int total = 0;
    for (int y = 1; y <= n; y++)
        for (int x = 1; x <= n; x++)
            total +=
                escape((Complex){3.0 * x / n - 1.5, 2.0 * y / n - 1.0}, (Complex){-0.8, 0.156});
    printf("%d\n", total);
}
