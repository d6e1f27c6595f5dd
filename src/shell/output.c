#include "shell/output.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CLEAR_LINE "\r\033[K"

/* In the order of the style bytes. */
static const char *const looks[] = {
    "\033[0m", "\033[36m", "\033[32m", "\033[31m",   "\033[1;35m",
    "\033[2m", "\033[1m",  "\033[33m", "\033[1;31m",
};

static bool is_capable_terminal(int descriptor) {
    const char *terminal = getenv("TERM");
    return isatty(descriptor) && !(terminal && strcmp(terminal, "dumb") == 0);
}

void output_choose_color(Output *output, ColorChoice choice) {
    const char *no_color = getenv("NO_COLOR");
    const bool automatic = choice == COLOR_AUTO && !(no_color && *no_color);
    output->color = choice == COLOR_ALWAYS || (automatic && is_capable_terminal(STDOUT_FILENO));
    output->error_color =
        choice == COLOR_ALWAYS || (automatic && is_capable_terminal(STDERR_FILENO));
}

/* The C1 controls, U+0080 to U+009F, take two bytes. */
static size_t control_length(const unsigned char *bytes) {
    if ((bytes[0] < ' ' && bytes[0] != '\n') || bytes[0] == 0x7F)
        return 1;
    return bytes[0] == 0xC2 && bytes[1] >= 0x80 && bytes[1] <= 0x9F ? 2 : 0;
}

static void write_styled(FILE *stream, const char *text, bool color) {
    Text shown = {0};
    for (; *text; text++) {
        const size_t control = control_length((const unsigned char *)text);
        if (IS_STYLE(*text)) {
            text_add(&shown, color ? looks[*text - STYLE_END[0]] : "");
        } else if (control) {
            text += control - 1;
            text_printf(&shown, "\\x%02X", (unsigned char)*text);
        } else {
            text_add_char(&shown, *text);
        }
    }
    (void)fputs(text_string(&shown), stream);
    text_free(&shown);
}

static void clear_status(Output *output) {
    if (output->status_shown)
        (void)fputs(CLEAR_LINE, stderr);
    output->status_shown = false;
}

static void keep_copy(const Output *output, const char *text) {
    if (output->copy)
        text_add(output->copy, text);
}

void output_print(Output *output, const char *text) {
    clear_status(output);
    keep_copy(output, text);
    if (!output->quiet && !output->no_data)
        write_styled(stdout, text, output->color);
}

void output_error(Output *output, const char *text) {
    clear_status(output);
    keep_copy(output, text);
    (void)fflush(stdout);
    if (!output->no_errors)
        write_styled(stderr, text, output->error_color);
}

void output_data(Output *output, const Text *data) {
    clear_status(output);
    if (!output->no_data)
        (void)fwrite(text_string(data), 1, data->length, stdout);
}

void output_status(Output *output, const char *line) {
    if (output->quiet || output->no_errors || !is_capable_terminal(STDERR_FILENO))
        return;
    (void)fflush(stdout);
    (void)fputs(CLEAR_LINE, stderr);
    write_styled(stderr, line, output->error_color);
    output->status_shown = true;
}

bool output_flush(Output *output) {
    clear_status(output);
    return fflush(stdout) == 0 && !ferror(stdout);
}
