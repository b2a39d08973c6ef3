#include "twin.h"

static int a[30001];

int main(void) {
    int n = read_number(), s = 0, total = 0;
    for (int i = 1; i <= n; i++) {
        s = (s * 75 + 74) % 65537;
        a[i] = s;
    }
    for (int i = 1; i <= n; i++) {
        int rank = 0;
        for (int j = 1; j <= n; j++)
            if (a[j] < a[i])
                rank++;
        total += rank * (i % 3);
    }
    printf("%d", total);
}
