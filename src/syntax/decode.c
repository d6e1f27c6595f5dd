#include "syntax/decode.h"

#include "base/memory.h"
#include "syntax/character.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

typedef struct {
    const char *mark;
    size_t mark_length;
    const char *name; /* for iconv */
    Encoding encoding;
} Codec;

enum { UTF8_MARKED, UTF32_LITTLE, UTF32_BIG, UTF16_LITTLE, UTF16_BIG };

static const Codec marked[] = {
    [UTF8_MARKED] = {"\xEF\xBB\xBF", 3, "UTF-8", ENCODING_UTF8},
    [UTF32_LITTLE] = {"\xFF\xFE\0\0", 4, "UTF-32LE", ENCODING_UTF32},
    [UTF32_BIG] = {"\0\0\xFE\xFF", 4, "UTF-32BE", ENCODING_UTF32},
    [UTF16_LITTLE] = {"\xFF\xFE", 2, "UTF-16LE", ENCODING_UTF16},
    [UTF16_BIG] = {"\xFE\xFF", 2, "UTF-16BE", ENCODING_UTF16},
};

static const Codec windows_1252 = {"", 0, "WINDOWS-1252", ENCODING_WINDOWS_1252};

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t mark_length) {
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* Without a mark, UTF-16 shows by the zero in every other byte of its ASCII characters. */
static const Codec *unmarked_utf16(const char *bytes, size_t length) {
    if (length == 0 || length % 2 != 0 || !memchr(bytes, 0, length))
        return NULL;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > length / 8 && zeros[0] <= zeros[1] / 4)
        return &marked[UTF16_LITTLE];
    return zeros[0] > length / 8 && zeros[1] <= zeros[0] / 4 ? &marked[UTF16_BIG] : NULL;
}

typedef struct {
    size_t first_invalid; /* the length, if all is valid */
    bool has_multibyte;
} Survey;

/* How far the bytes are ASCII, to within eight. */
static size_t ascii_blocks(const char *bytes, size_t length) {
    size_t at = 0;
    for (uint64_t block; at + sizeof block <= length; at += sizeof block) {
        memcpy(&block, bytes + at, sizeof block);
        if (block & 0x8080808080808080U)
            break;
    }
    return at;
}

static Survey survey_utf8(const char *bytes, size_t length) {
    Survey survey = {length, false};
    for (size_t at = ascii_blocks(bytes, length); at < length; at++) {
        if ((unsigned char)bytes[at] < 0x80)
            continue;
        const Character next = character_at(bytes, length, at);
        if (next.rune != RUNE_INVALID)
            survey.has_multibyte = true;
        else if (survey.first_invalid == length)
            survey.first_invalid = at;
        at = next.end - 1;
    }
    return survey;
}

static const Codec *choose_codec(const char *bytes, size_t length) {
    for (size_t i = 0; i < COUNT_OF(marked); i++)
        if (starts_with(bytes, length, marked[i].mark, marked[i].mark_length))
            return &marked[i];
    const Codec *utf16 = unmarked_utf16(bytes, length);
    if (utf16)
        return utf16;
    const Survey survey = survey_utf8(bytes, length);
    return survey.first_invalid == length || survey.has_multibyte ? &marked[UTF8_MARKED]
                                                                  : &windows_1252;
}

/* Appends as much as is valid, and returns whether that is all. */
static bool convert(const Codec *codec, const char *bytes, size_t length, Text *text) {
    if (codec->encoding == ENCODING_UTF8) {
        text_add_bytes(text, bytes, survey_utf8(bytes, length).first_invalid);
        return text->length == length;
    }
    iconv_t converter = iconv_open("UTF-8", codec->name);
    if ((intptr_t)converter == -1)
        return false;
    char *input = (char *)bytes;
    for (bool more = true; more && length > 0;) {
        char buffer[4096];
        char *output = buffer;
        size_t room = sizeof buffer;
        more = iconv(converter, &input, &length, &output, &room) != (size_t)-1 || errno == E2BIG;
        text_add_bytes(text, buffer, sizeof buffer - room);
    }
    iconv_close(converter);
    return length == 0;
}

static void unify_line_ends(Text *text) {
    if (!memchr(text_string(text), '\r', text->length))
        return;
    size_t kept = 0;
    for (size_t at = 0; at < text->length; at++) {
        if (text->bytes[at] != '\r')
            text->bytes[kept++] = text->bytes[at];
        else if (text->bytes[at + 1] != '\n')
            text->bytes[kept++] = '\n';
    }
    text_truncate(text, kept);
}

/* What students hand in instead of text. */
static const char *document_kind(const char *bytes, size_t length) {
    static const char *const kinds[][2] = {{"%PDF-", "a PDF"},
                                           {"{\\rtf", "rich text (RTF)"},
                                           {"PK\3\4", "a Word document or a ZIP archive"},
                                           {"\xD0\xCF\x11\xE0", "a Word document"},
                                           {"\x1F\x8B", "compressed with gzip"}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (starts_with(bytes, length, kinds[i][0], strlen(kinds[i][0])))
            return kinds[i][1];
    return NULL;
}

static bool refuse_encoding(const Codec *codec, Span place, Error *error) {
    static const char *const causes[] = {
        [ENCODING_UTF8] = "the file is UTF-8 in part, but the next byte is not",
        [ENCODING_UTF16] = "the file looks like UTF-16, but is broken from here on",
        [ENCODING_UTF32] = "the file looks like UTF-32, but is broken from here on",
        [ENCODING_WINDOWS_1252] = "the next byte is neither UTF-8 nor Windows-1252"};
    return error_set(error, ERROR_SYNTAX, place, "%s.\nSave it again as UTF-8.",
                     causes[codec->encoding]);
}

bool decode_text(const char *bytes, size_t length, Text *text, Encoding *encoding, Error *error) {
    const Codec *codec = choose_codec(bytes, length);
    *encoding = codec->encoding;
    if (document_kind(bytes, length))
        return error_set(error, ERROR_SYNTAX, (Span){0},
                         "this file is %s, not plain text.\nSave it as plain text, in UTF-8.",
                         document_kind(bytes, length));
    const size_t skipped =
        starts_with(bytes, length, codec->mark, codec->mark_length) ? codec->mark_length : 0;
    const bool converted = length == 0 || convert(codec, bytes + skipped, length - skipped, text);
    unify_line_ends(text);
    if (strlen(text_string(text)) < text->length) {
        text_truncate(text, strlen(text_string(text)));
        return error_set(error, ERROR_SYNTAX, (Span){text->length, 0},
                         "this is not a text file: it has a zero byte here.");
    }
    if (!converted)
        return refuse_encoding(codec, (Span){text->length, 0}, error);
    if (text->length > 0 && text->bytes[text->length - 1] == '\x1A') /* DOS ends a file so. */
        text_truncate(text, text->length - 1);
    if (text->length > 0 && text->bytes[text->length - 1] != '\n')
        text_add_char(text, '\n');
    return true;
}
