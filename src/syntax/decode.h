/* From the bytes of a file, as any editor saves it, to UTF-8 whose lines all end in \n. */
#ifndef KBS_SYNTAX_DECODE_H
#define KBS_SYNTAX_DECODE_H

#include "base/error.h"

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16,
    ENCODING_UTF32,
    ENCODING_WINDOWS_1252, /* a guess, since nothing marks it: tell the user */
} Encoding;

/* Fills `text`, which must be empty. Binary input, and input whose encoding is in doubt, is
 * refused; `text` then holds what could be read, and the error's span points into it. */
bool decode_text(const char *bytes, size_t length, Text *text, Encoding *encoding, Error *error);

#endif
