/* Text and formulas in HTML. */
#include "format/export/html.h"

#include "syntax/display.h"

#include <string.h>

static void add_text(Text *out, const char *bytes, size_t length) {
    Text safe = {0};
    display_safe(&safe, bytes, length);
    for (const char *at = text_string(&safe); *at; at++) {
        if (strchr("<>&\"'", *at))
            text_printf(out, "&#%d;", *at);
        else
            text_add_char(out, *at);
    }
    text_free(&safe);
}

/* A typewriter's star and minus sit badly in a formula. kbs reads these two back as the same. */
void html_symbol(Text *out, const char *bytes, size_t length) {
    if (length == 1 && (*bytes == '*' || *bytes == '-'))
        text_add(out, *bytes == '*' ? "∗" : "−");
    else
        add_text(out, bytes, length);
}

static void add_formula(Text *out, const Notation *notation, const char *printed) {
    static const char *const tags[][2] = {[PIECE_VARIABLE] = {"<var>", "</var>"},
                                          [PIECE_MARK_START] = {"<mark>", NULL},
                                          [PIECE_MARK_END] = {"</mark>", NULL}};
    for (Piece piece = piece_at(notation, printed); piece.kind;
         piece = piece_after(notation, piece)) {
        const char *const *tag = tags[piece.kind];
        text_add(out, tag[0] ? tag[0] : "");
        if (!tag[0] || tag[1])
            html_symbol(out, piece.start, piece.length);
        text_add(out, tag[1] ? tag[1] : "");
        text_add(out, piece.cut ? "…" : "");
    }
}

const Markup html = {add_text, add_formula, "<code>", "</code>"};

void html_screen(Text *out, const char *lines) {
    static const char *const styles[] = {NULL,    "id",      "added",   "removed", "focus",
                                         "quiet", "heading", "warning", "warning"};
    const char *style = NULL;
    text_add(out, "<pre tabindex=0>");
    while (*lines) {
        size_t length = 0;
        while (lines[length] && lines[length] != '\n' && !IS_STYLE(lines[length]))
            length++;
        if (style && length > 0)
            text_printf(out, "<span class=%s>", style);
        add_text(out, lines, length);
        text_add(out, style && length > 0 ? "</span>" : "");
        lines += length;
        if (*lines == '\n')
            text_add_char(out, '\n');
        else if (*lines)
            style = styles[*lines - STYLE_END[0]];
        lines += *lines != '\0';
    }
    text_add(out, "</pre>\n");
}
