#include "base/text.h"

#include "base/vec.h"

#include <stdio.h>
#include <string.h>

static char *make_room(Text *text, size_t length) {
    text->bytes = vec_reserve(text->bytes, &text->capacity, text->length + length + 1, 1);
    char *room = text->bytes + text->length;
    text->length += length;
    room[length] = '\0';
    return room;
}

void text_add_bytes(Text *text, const char *bytes, size_t length) {
    if (length)
        memcpy(make_room(text, length), bytes, length);
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char byte) {
    *make_room(text, 1) = byte;
}

void text_repeat(Text *text, const char *string, size_t times) {
    for (size_t i = 0; i < times; i++)
        text_add(text, string);
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    va_list copy;
    va_copy(copy, arguments);
    const int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    if (length > 0)
        (void)vsnprintf(make_room(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

void text_truncate(Text *text, size_t length) {
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

void text_free(Text *text) {
    memory_free(text->bytes);
    *text = (Text){0};
}
