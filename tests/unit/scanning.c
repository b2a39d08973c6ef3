#include "expect.h"
#include "input.h"

static Reader reader_of(const char *text) {
    return (Reader){.bytes = (unsigned char *)text, .end = strlen(text), .has_ended = true};
}

int main(void) {
    Reader words = reader_of(" -2147483648\n+007\t1.5e-3 2.");
    EXPECT(scan_integer(&words, true, "") == INT32_MIN);
    EXPECT(scan_integer(&words, true, "") == 7);
    EXPECT(strcmp(scan_real(&words, true, false, ""), "1.5e-3") == 0);
    EXPECT(strcmp(scan_real(&words, true, false, ""), "2.") == 0 && peek(&words, 0, "") == EOF);

    // Pascal leaves unread whatever cannot continue the number.
    Reader run = reader_of("12-3..4e+x");
    EXPECT(scan_integer(&run, false, "") == 12 &&
           strcmp(scan_real(&run, false, false, ""), "-3") == 0);
    run.next += 2;
    EXPECT(strcmp(scan_real(&run, false, false, ""), "4") == 0 && peek(&run, 0, "") == 'e');
    return 0;
}
