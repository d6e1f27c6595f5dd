#include "shell/teach/csv.h"

#include "syntax/display.h"

#include <string.h>

static bool starts_formula(const char *text) {
    const char first = text[strspn(text, " \"")];
    return first && strchr("=+-@", first);
}

void csv_add_text(Text *out, const char *text) {
    Text safe = {0};
    display_safe(&safe, text, strlen(text));
    const char *cell = text_string(&safe);
    const char *quote = strpbrk(cell, ",;\"") ? "\"" : "";
    text_add(out, quote);
    for (size_t i = 0; i < safe.length; i++) {
        /* In many languages a spreadsheet splits at semicolons instead. */
        if ((i == 0 || cell[i - 1] == ';') && starts_formula(cell + i))
            text_add_char(out, '\'');
        text_add(out, cell[i] == '"' ? "\"" : "");
        text_add_char(out, cell[i]);
    }
    text_add(out, quote);
    text_free(&safe);
}
