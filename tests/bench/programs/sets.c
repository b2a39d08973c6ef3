#include "twin.h"

static int n, solutions, letters, vowels;

static void place(int row, unsigned columns, unsigned rising, unsigned falling) {
    if (row > n) {
        solutions++;
        return;
    }
    for (int c = 1; c <= n; c++)
        if (!(columns >> c & 1) && !(rising >> (row + c) & 1) && !(falling >> (row - c + n) & 1))
            place(row + 1, columns | 1U << c, rising | 1U << (row + c),
                  falling | 1U << (row - c + n));
}

static void look(int c) {
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'))
        letters++;
    if (c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u')
        vowels++;
}

int main(void) {
    n = read_number();
    place(1, 0, 0, 0);
    for (int i = 1; i <= n * 2000000; i++)
        look(32 + i % 95);
    printf("%d %d %d\n", solutions, letters, vowels);
}
