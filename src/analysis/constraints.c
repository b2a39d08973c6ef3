#include "analysis/constraints.h"

void rule(Court *court, Ruling *ruling) {
    if (!ruling->holds)
        APPEND(&court->arena, court->made, ruling);
    ruling->holds = true;
}

void imply(Court *court, Ruling *cause, Ruling *consequence) {
    if (cause->holds)
        rule(court, consequence);
    else
        APPEND(&court->arena, cause->brings, consequence);
}

void draw_consequences(Court *court) {
    while (court->made.count > 0) {
        const Ruling *ruling = court->made.items[--court->made.count];
        for (int i = 0; i < ruling->brings.count; i++)
            rule(court, ruling->brings.items[i]);
    }
}
