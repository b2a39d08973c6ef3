#include "twin.h"

static int fib(int n) {
    if (n < 2)
        return n;
    return fib(n - 1) + fib(n - 2);
}

static int tak(int x, int y, int z) {
    if (y >= x)
        return z;
    return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

int main(void) {
    int n = read_number();
    printf("%d %d\n", fib(n), tak(n - 7, n / 2 + 2, n / 4 + 1));
}
