#include "base/error.h"

bool error_vset(Error *error, ErrorKind kind, Span span, const char *format, va_list arguments) {
    if (error->kind == ERROR_NONE) {
        error->kind = kind;
        error->span = span;
        text_vprintf(&error->message, format, arguments);
    }
    return false;
}

bool error_set(Error *error, ErrorKind kind, Span span, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    error_vset(error, kind, span, format, arguments);
    va_end(arguments);
    return false;
}

void error_clear(Error *error) {
    text_free(&error->message);
    *error = (Error){0};
}
