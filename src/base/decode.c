// Works out how a file was saved, and turns it into UTF-8.
#include "base/source.h"

#include <string.h>

typedef const unsigned char *Bytes;

static uint32_t utf16_unit(Bytes bytes, bool big_endian) {
    return big_endian ? (uint32_t)bytes[0] << 8 | bytes[1] : (uint32_t)bytes[1] << 8 | bytes[0];
}

// Without a byte-order mark, UTF-16 shows in that much of any program is ASCII.
static bool is_utf16(Bytes bytes, size_t length, bool big_endian) {
    if (length >= 2 && utf16_unit(bytes, big_endian) == 0xFEFF)
        return true;
    size_t units = (length < 4096 ? length : 4096) / 2;
    size_t ascii = 0;
    for (size_t i = 0; i < units; i++) {
        uint32_t unit = utf16_unit(bytes + 2 * i, big_endian);
        if (unit == 0)
            return false;
        ascii += unit >= '\t' && unit < 0x7F;
    }
    return units >= 2 && ascii * 2 > units;
}

static bool decode_utf16(Text *decoded, Bytes bytes, size_t length, bool big_endian) {
    bool known = true;
    size_t at = utf16_unit(bytes, big_endian) == 0xFEFF ? 2 : 0;
    for (; at + 1 < length; at += 2) {
        uint32_t unit = utf16_unit(bytes + at, big_endian);
        uint32_t next = at + 3 < length ? utf16_unit(bytes + at + 2, big_endian) : 0;
        if ((unit & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            unit = 0x10000 + ((unit & 0x3FF) << 10 | (next & 0x3FF));
            at += 2;
        } else if ((unit & 0xF800) == 0xD800) {
            unit = REPLACEMENT_CHARACTER;
            known = false;
        }
        text_add_utf8(decoded, unit);
    }
    if (at < length)
        text_add_utf8(decoded, bytes[at] < 0x80 ? bytes[at] : REPLACEMENT_CHARACTER);
    return known;
}

static bool is_utf8(const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        int size = (bytes[at] & 0x80) == 0 ? 1 : utf8_decode(bytes + at, length - at, &character);
        if (size == 0)
            return false;
        at += (size_t)size;
    }
    return true;
}

// GBK needs telling from Windows-1252 because its second bytes include `}`, which can end a
// comment. Chinese comes in runs of pairs, mostly with both bytes high; accented words do not.
static bool is_gbk(Bytes bytes, size_t length) {
    bool has_run = false;
    for (size_t at = 0; at < length; at++) {
        if (bytes[at] < 0x80)
            continue;
        if (at + 1 == length || bytes[at + 1] < 0x40 || bytes[at + 1] == 0x7F)
            return false;
        at++;
        bool pair_follows = at + 2 < length && bytes[at + 1] >= 0x80;
        has_run |= pair_follows && (bytes[at] >= 0x80 || bytes[at + 2] >= 0x80);
    }
    return has_run;
}

static void blank_out_gbk(Text *decoded, Bytes bytes, size_t length) {
    for (size_t at = 0; at < length; at += bytes[at] < 0x80 ? 1 : 2)
        text_add_utf8(decoded, bytes[at] < 0x80 ? bytes[at] : REPLACEMENT_CHARACTER);
}

static uint32_t from_windows_1252(unsigned char byte) {
    static const uint16_t from_0x80[] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

// Files edited in turn with two editors hold both encodings.
static void decode_utf8_or_windows_1252(Text *decoded, const char *bytes, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t character = from_windows_1252((unsigned char)bytes[at]);
        int size = utf8_decode(bytes + at, length - at, &character);
        at += size == 0 ? 1 : (size_t)size;
        text_add_utf8(decoded, character);
    }
}

bool decode_source(Text *decoded, const char *bytes, size_t length) {
    for (int big_endian = 0; big_endian <= 1; big_endian++)
        if (is_utf16((Bytes)bytes, length, big_endian))
            return decode_utf16(decoded, (Bytes)bytes, length, big_endian);
    for (; length >= 3 && memcmp(bytes, "\xEF\xBB\xBF", 3) == 0; length -= 3)
        bytes += 3;
    if (is_utf8(bytes, length)) {
        text_add_bytes(decoded, bytes, length);
    } else if (is_gbk((Bytes)bytes, length)) {
        blank_out_gbk(decoded, (Bytes)bytes, length);
        return false;
    } else {
        decode_utf8_or_windows_1252(decoded, bytes, length);
    }
    return true;
}
