#include "twin.h"

int main(void) {
    int n = read_number();
    for (int i = 1; i <= n; i++)
        printf("%8d%14.4f%12.2f\n", i, i / 7.0, i * 0.37);
}
