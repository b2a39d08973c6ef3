// Included at the start of every scanner, which ends by including flex_memory.h.
#include "base/unit.h"

static void give_up_scanning(void *state);
#define YY_FATAL_ERROR(message) give_up_scanning(yyscanner)

// The text is always in memory, so Flex never reads a file.
#define YY_INPUT(buffer, count, room) ((count) = 0)
