#include "twin.h"

int main(void) {
    int n = read_number(), total = 0;
    for (int i = 1; i <= n; i++) {
        total = (total + read_number()) % 1000000007;
        printf("%d %d\n", i, total);
    }
}
