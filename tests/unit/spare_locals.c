#include "expect.h"
#include "locals.h"

enum { SMALLER = 3 << 20, LARGER = 4 << 20 };

static void call_procedure_with(uint64_t size) {
    new_scratch(size, 4, 0, "");
    free_locals(1);
}

int main(void) {
    // An array that has been used once gives way to the next.
    call_procedure_with(SMALLER);
    call_procedure_with(LARGER);
    EXPECT(memory_used == sizeof(Local) + LARGER);

    // Arrays that are wanted in turn come to be kept side by side.
    for (int i = 0; i < 20; i++) {
        call_procedure_with(SMALLER);
        call_procedure_with(LARGER);
    }
    EXPECT(memory_used == 2 * sizeof(Local) + SMALLER + LARGER);
    return 0;
}
