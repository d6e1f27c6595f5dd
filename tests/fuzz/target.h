/* What libFuzzer calls. `scripts/fuzz` builds and runs each file of this folder. */
#ifndef KBS_TESTS_FUZZ_TARGET_H
#define KBS_TESTS_FUZZ_TARGET_H

#include "syntax/decode.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool condition) {
    if (!condition)
        abort();
}

/* Every reader gets its text this way. */
static inline bool decode_input(const uint8_t *data, size_t size, Text *text) {
    Error error = {0};
    Encoding encoding = ENCODING_UTF8;
    const bool decoded = decode_text((const char *)data, size, text, &encoding, &error);
    require(decoded == (error.kind == ERROR_NONE));
    error_clear(&error);
    return decoded;
}

#endif
