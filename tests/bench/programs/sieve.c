#include "twin.h"

enum { LIMIT = 500000 };

static int count(int n) {
    bool *composite = calloc(LIMIT + 1, 1);
    int found = 0;
    for (int i = 2; i <= n; i++)
        if (!composite[i]) {
            found++;
            for (int j = i + i; j <= n; j += i)
                composite[j] = true;
        }
    free(composite);
    return found;
}

int main(void) {
    int rounds = read_number(), total = 0;
    for (int i = 1; i <= rounds; i++)
        total += count(LIMIT - i);
    printf("%d", total);
}
