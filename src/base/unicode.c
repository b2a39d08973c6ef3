// UTF-8, and how characters look on a terminal.
#include "base/text.h"

int utf8_decode(const char *bytes, size_t available, uint32_t *character) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    uint32_t value = (unsigned char)bytes[0];
    if (value < 0x80) {
        *character = value;
        return 1;
    }
    int size = value >= 0xF8 ? 0 : value >= 0xF0 ? 4 : value >= 0xE0 ? 3 : value >= 0xC0 ? 2 : 0;
    if (size == 0 || (size_t)size > available)
        return 0;
    value &= 0xFFU >> (size + 1);
    for (int i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (bytes[i] & 0x3FU);
    }
    if (value < least[size] || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF))
        return 0;
    *character = value;
    return size;
}

void text_add_utf8(Text *text, uint32_t character) {
    static const uint32_t lead[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    text_add_byte(text, (int)(lead[more] | character >> (6 * more)));
    while (more-- > 0)
        text_add_byte(text, (int)(0x80 | (character >> (6 * more) & 0x3F)));
}

typedef struct {
    uint32_t first, last;
} CharacterRange;

static bool among(uint32_t character, const CharacterRange *ranges, int count) {
    for (int i = 0; i < count; i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return true;
    return false;
}

void text_add_visible(Text *text, const char *bytes, size_t length) {
    // Controls, invisible spaces, and the marks that reverse the direction of text.
    static const CharacterRange hidden[] = {{0x00, 0x1F},     {0x7F, 0x9F},     {0x200B, 0x200F},
                                            {0x2028, 0x202E}, {0x2060, 0x2069}, {0xFEFF, 0xFEFF}};
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        size_t size = (size_t)utf8_decode(bytes + at, length - at, &character);
        if (size == 0)
            text_format(text, "<%02X>", (unsigned char)bytes[at++]);
        else if (among(character, hidden, COUNT_OF(hidden)))
            text_format(text, "<U+%04X>", (unsigned)character);
        else
            text_add_bytes(text, bytes + at, size);
        at += size;
    }
}

int display_width(const char *bytes, size_t length) {
    static const CharacterRange combining[] = {
        {0x0300, 0x036F}, {0x1AB0, 0x1AFF}, {0x20D0, 0x20FF}, {0x3099, 0x309A}, {0xFE00, 0xFE0F}};
    static const CharacterRange wide[] = {{0x1100, 0x115F}, {0x2E80, 0xA4CF},   {0xAC00, 0xD7A3},
                                          {0xF900, 0xFAFF}, {0xFE30, 0xFE6F},   {0xFF00, 0xFF60},
                                          {0xFFE0, 0xFFE6}, {0x1F300, 0x1FAFF}, {0x20000, 0x3FFFD}};
    int width = 0;
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        int size = utf8_decode(bytes + at, length - at, &character);
        at += size == 0 ? 1 : (size_t)size;
        if (!among(character, combining, COUNT_OF(combining)))
            width += among(character, wide, COUNT_OF(wide)) ? 2 : 1;
    }
    return width;
}
