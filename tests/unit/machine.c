#include "machine.h"
#include "expect.h"

// With 64-bit addresses, only asking the system can give a limit that a program could reach.
int main(void) {
    double terabyte = (double)((uint64_t)1 << 40);
    EXPECT(machine_memory() > 1 << 20 && machine_memory() < 1024 * terabyte);
    return 0;
}
