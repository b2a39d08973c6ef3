#include "twin.h"

static int run(const int *code, int *cells) {
    int stack[16] = {0};
    int top = 0;
    for (int pc = 0; code[pc] != 0;) {
        int op = code[pc];
        int x = code[pc + 1];
        pc += 2;
        if (op == 1) {
            stack[++top] = x;
        } else if (op == 2) {
            stack[++top] = cells[x];
        } else if (op == 3) {
            cells[x] = stack[top--];
        } else if (op == 4) {
            top--;
            stack[top] += stack[top + 1];
        } else if (op == 5) {
            stack[top] *= stack[top];
        } else if (op == 6) {
            stack[top] %= x;
        } else if (stack[top--] > 0) {
            pc = x;
        }
    }
    return cells[1];
}

int main(void) {
    static int code[64] = {2, 0, 6, 1009, 5,  0, 2, 1, 4, 0, 6, 1000003, 3,
                           1, 2, 0, 1,    -1, 4, 0, 3, 0, 2, 0, 7,       0};
    int cells[4] = {read_number()};
    printf("%d", run(code, cells));
}
