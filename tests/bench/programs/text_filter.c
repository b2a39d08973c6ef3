#include "twin.h"

int main(void) {
    int words = 0;
    FILE *scratch = fopen("scratch", "w+");
    if (scratch == NULL)
        return 1;
    for (int c = 0; (c = getchar()) != EOF;)
        putc(c >= 'a' && c <= 'z' ? c - 32 : c, scratch);
    if (fseek(scratch, 0, SEEK_SET) != 0)
        return 1;
    for (int c = 0; (c = getc(scratch)) != EOF;) {
        words += c == ' ';
        putchar(c);
    }
    printf("%d\n", words);
    return fclose(scratch);
}
