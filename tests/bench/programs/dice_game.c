#include <stdio.h>

static int wins, thrown, seed;

static int die(void) {
    seed = (seed * 75 + 74) % 65537;
    return seed / 7 % 6 + 1;
}

static void throw_dice(void) {
    thrown = die();
    thrown += die();
}

static void chase(void) {
    int point = thrown;
    do
        throw_dice();
    while (thrown != point && thrown != 7);
    if (thrown == point)
        wins++;
}

int main(void) {
    int games = 0;
    if (scanf("%d", &games) != 1)
        return 1;
    while (games-- > 0) {
        throw_dice();
        if (thrown == 7 || thrown == 11)
            wins++;
        else if (thrown > 3 && thrown < 12)
            chase();
    }
    printf("%d\n", wins);
}
