#include "twin.h"

static void insertion(int *a, int n) {
    for (int i = 2; i <= n; i++) {
        int x = a[i], j = i - 1;
        for (; j >= 1 && a[j] > x; j--)
            a[j + 1] = a[j];
        a[j + 1] = x;
    }
}

static void selection(int *a, int n) {
    for (int i = 1; i < n; i++) {
        int least = i;
        for (int j = i + 1; j <= n; j++)
            if (a[j] < a[least])
                least = j;
        int x = a[i];
        a[i] = a[least];
        a[least] = x;
    }
}

int main(void) {
    static int a[60001], b[60001];
    int n = read_number(), s = 0;
    for (int i = 1; i <= n; i++)
        a[i] = b[i] = s = (s * 75 + 74) % 65537;
    insertion(a, n);
    selection(b, n / 3);
    printf("%d", a[100] + b[100]);
}
