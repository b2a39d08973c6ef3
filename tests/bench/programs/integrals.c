#include "twin.h"

static double better(double guess, double x) {
    return (guess + x / guess) * 0.5;
}

static double root(double x) {
    double guess = 1.0;
    for (int steps = 0; steps < 6; steps++)
        guess = better(guess, x);
    return guess;
}

static double curve(double x) {
    return root(1.0 + x * x * (2.0 - x));
}

static double slice(double left, double width) {
    return (curve(left) + 4.0 * curve(left + width * 0.5) + curve(left + width)) * width / 6.0;
}

int main(void) {
    double left = 0;
    double area = 0;
    for (int n = read_number(); n > 0; n--) {
        area += slice(left, 0.0000001);
        left += 0.0000001;
    }
    printf("%.17g\n", area);
}
