#include "expect.h"
#include "locals.h"

enum { SMALLER = 3 << 20, LARGER = 4 << 20 };

static void call_procedure_with(uint64_t size) {
    new_lazily_zeroed(size, 4, 0, "");
    free_locals(1);
}

int main(void) {
    // The spare block of an array that was used once is freed when the next is allocated.
    call_procedure_with(SMALLER);
    call_procedure_with(LARGER);
    EXPECT(memory_used == sizeof(Local) + LARGER);

    // If two arrays are used in turn, the allowance grows until both are kept.
    for (int i = 0; i < 20; i++) {
        call_procedure_with(SMALLER);
        call_procedure_with(LARGER);
    }
    EXPECT(memory_used == 2 * sizeof(Local) + SMALLER + LARGER);
    return 0;
}
