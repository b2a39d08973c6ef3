#include "twin.h"

typedef struct {
    int account, month;
    double amount;
    char note[8];
} Entry;

int main(void) {
    int n = read_number();
    int total = 0;
    double balance = 0;
    FILE *ledger = fopen("ledger", "w+b");
    if (ledger == NULL)
        return 1;
    for (int i = 1; i <= n; i++) {
        Entry item = {i % 977, 1 + i % 12, i % 1000 / 4.0, "payment"};
        fwrite(&item, sizeof item, 1, ledger);
    }
    for (int round = 0; round < 3 && fseek(ledger, 0, SEEK_SET) == 0; round++) {
        for (Entry item; fread(&item, sizeof item, 1, ledger) == 1;) {
            total = (total + item.account * item.month + item.note[1]) % 1000003;
            balance += item.amount;
        }
    }
    printf("%d %.2f\n", total, balance);
    return fclose(ledger);
}
