#include "pointers.h"
#include "expect.h"

static Pool pool;

int main(void) {
    Pointer first = new_cell(&pool, sizeof(double), "");
    TARGET(double, first) = 1.5;
    dispose_cell(&pool, first, "");
    EXPECT(!IS_LIVE(first));

    Pointer second = new_cell(&pool, sizeof(double), "");
    EXPECT(second.cell == first.cell && TARGET(double, second) == 0);
    EXPECT(IS_LIVE(second) && !IS_LIVE(first) && !same_pointer(first, second));
    for (int i = 0; i < 100000; i++)
        EXPECT((uintptr_t)new_cell(&pool, sizeof(double), "").cell % 8 == 0);
    return 0;
}
