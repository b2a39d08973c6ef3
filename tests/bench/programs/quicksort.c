#include "twin.h"

static void sort(int *a, int low, int high) {
    int i = low, j = high, pivot = a[(low + high) / 2];
    while (i <= j) {
        while (a[i] < pivot)
            i++;
        while (a[j] > pivot)
            j--;
        if (i <= j) {
            int swap = a[i];
            a[i++] = a[j];
            a[j--] = swap;
        }
    }
    if (low < j)
        sort(a, low, j);
    if (i < high)
        sort(a, i, high);
}

int main(void) {
    int n = read_number();
    int *a = calloc(n, sizeof *a);
    for (int i = 0; i < n; i++)
        a[i] = next_random(1000000000);
    sort(a, 0, n - 1);
    printf("%d %d %d\n", a[0], a[n / 2], a[n - 1]);
}
