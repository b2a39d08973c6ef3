#include "pointers.h"
#include "expect.h"

static Pool pool;

int main(void) {
    Pointer first = new_cell(&pool, sizeof(double), "");
    TARGET(double, first) = 1.5;
    dispose_cell(&pool, first, "");
    EXPECT(!IS_LIVE(first));

    Pointer second = new_cell(&pool, sizeof(double), "");
    EXPECT(CELL_OF(second) == CELL_OF(first) && TARGET(double, second) == 0);
    EXPECT(IS_LIVE(second) && !IS_LIVE(first) && first != second);

    // A cell is retired before its generation can repeat, so `first` never becomes valid again.
    for (int i = 0; i < 200000; i++) {
        dispose_cell(&pool, second, "");
        EXPECT(!IS_LIVE(second));
        second = new_cell(&pool, sizeof(double), "");
        EXPECT(IS_LIVE(second) && !IS_LIVE(first) && (uintptr_t)CELL_OF(second) % 8 == 0);
    }
    return 0;
}
