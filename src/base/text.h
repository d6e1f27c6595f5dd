/* A growing UTF-8 string. A zeroed Text is empty. */
#ifndef KBS_BASE_TEXT_H
#define KBS_BASE_TEXT_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))

/* Styles travel inside text as one control byte each, up to the next STYLE_END; they do not nest.
 * Only the shell's output gives them a look. Input never holds these bytes: the lexer refuses
 * control characters. */
#define STYLE_END "\020"
#define STYLE_ID "\021"
#define STYLE_ADDED "\022"
#define STYLE_REMOVED "\023"
#define STYLE_FOCUS "\024" /* a redex, or whatever the eye should find first */
#define STYLE_QUIET "\025"
#define STYLE_HEADING "\026"
#define STYLE_WARNING "\027"
#define STYLE_ERROR "\030"
#define IS_STYLE(byte) ((byte) >= STYLE_END[0] && (byte) <= STYLE_ERROR[0])

typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
} Text;

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char byte);
void text_repeat(Text *text, const char *string, size_t times);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);
void text_truncate(Text *text, size_t length);
void text_free(Text *text);

/* Valid until the text next changes. */
static inline const char *text_string(const Text *text) {
    return text->bytes ? text->bytes : "";
}

/* The ending of an English plural. */
static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
