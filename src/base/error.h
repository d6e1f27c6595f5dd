/* What went wrong, and where in the text that was being read. A zeroed Error is none.
 *
 * The first line of a message gives the cause; further lines say what would work. */
#ifndef KBS_BASE_ERROR_H
#define KBS_BASE_ERROR_H

#include "base/text.h"

#include <stdbool.h>

/* Bytes of the input. */
typedef struct {
    size_t start;
    size_t length;
} Span;

typedef enum {
    ERROR_NONE,
    ERROR_SYNTAX,  /* the text is not a command; `assert refused` does not accept this */
    ERROR_REFUSED, /* it is one, but cannot be carried out in this state */
} ErrorKind;

typedef struct {
    ErrorKind kind;
    Span span;
    Text message;
} Error;

/* Keeps the first error, and returns false, so that a caller can `return error_set(...)`. */
bool error_set(Error *error, ErrorKind kind, Span span, const char *format, ...) PRINTF_LIKE(4, 5);
bool error_vset(Error *error, ErrorKind kind, Span span, const char *format, va_list arguments)
    PRINTF_LIKE(4, 0);
void error_clear(Error *error);

#endif
