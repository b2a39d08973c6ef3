#include "twin.h"

int main(void) {
    int n = read_number(), total = 0;
    for (int row = 0; row < n; row++)
        for (int column = 0; column < n; column++) {
            double real = 3.0 * column / n - 2.0, imaginary = 2.0 * row / n - 1.0, x = 0, y = 0;
            int count = 0;
            for (; count < 200 && x * x + y * y <= 4.0; count++) {
                double next = x * x - y * y + real;
                y = 2.0 * x * y + imaginary;
                x = next;
            }
            total += count;
        }
    printf("%d\n", total);
}
