#include "machine.h"
#include "expect.h"

// With 64-bit addresses, a plausible limit shows that the system was asked: the fallback, SIZE_MAX,
// is far larger.
int main(void) {
    double terabyte = (double)((uint64_t)1 << 40);
    EXPECT(machine_memory() > 1 << 20 && machine_memory() < 1024 * terabyte);
    return 0;
}
