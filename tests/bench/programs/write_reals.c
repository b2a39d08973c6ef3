#include "twin.h"

int main(void) {
    int n = read_number();
    double x = 0.37;
    for (int i = 1; i <= n; i++) {
        x = 3.99 * x * (1.0 - x);
        printf("%.17g\n", x * i);
    }
}
