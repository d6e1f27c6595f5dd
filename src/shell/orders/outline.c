#include "shell/orders/outline.h"

#include "syntax/display.h"

#include <string.h>

enum { GAP = 3, NARROWEST_REMARK = 28 };

/* Whether a later row hangs at this depth from the same parent. */
static bool branch_goes_on(const Outline *outline, size_t index, size_t depth) {
    while (++index < outline->count && outline->items[index].depth >= depth)
        if (outline->items[index].depth == depth)
            return true;
    return false;
}

static void start_line(Text *out, const Outline *outline, size_t index, size_t indent, bool first) {
    const size_t depth = outline->items[index].depth;
    text_add(out, "\n");
    text_repeat(out, " ", indent);
    for (size_t level = 1; level <= depth; level++) {
        const bool more = branch_goes_on(outline, index, level);
        if (first && level == depth)
            text_add(out, more ? "├─ " : "└─ ");
        else
            text_add(out, more ? "│  " : "   ");
    }
}

/* Further lines start at the given column. */
static void add_lines(Text *out, const Outline *outline, size_t index, size_t indent,
                      const char *lines, size_t column) {
    for (;;) {
        const size_t length = strcspn(lines, "\n");
        text_add_bytes(out, lines, length);
        if (!lines[length])
            return;
        lines += length + 1;
        start_line(out, outline, index, indent, false);
        const Row *row = &outline->items[index];
        const bool has_children = index + 1 < outline->count && row[1].depth > row->depth;
        text_add(out, has_children && column > display_column(out) ? "│" : "");
        display_pad(out, column);
    }
}

static size_t claim_end(const Row *row, size_t indent) {
    return indent + row->depth * OUTLINE_STEP + display_width(row->claim) + GAP;
}

/* The column of the remarks: beside the widest claim that leaves them room. */
static size_t remark_column(const Outline *outline, size_t indent, size_t width) {
    size_t column = 0;
    for (size_t i = 0; i < outline->count; i++) {
        const Row *row = &outline->items[i];
        if (row->claim && !strchr(row->claim, '\n') && claim_end(row, indent) > column &&
            claim_end(row, indent) + NARROWEST_REMARK <= width)
            column = claim_end(row, indent);
    }
    return column;
}

static void print_row(Text *out, const Outline *outline, size_t index, size_t indent, size_t column,
                      size_t width) {
    const Row *row = &outline->items[index];
    start_line(out, outline, index, indent, true);
    const size_t start = display_column(out);
    Text remark = {0};
    if (!row->claim) {
        column = start;
    } else {
        add_lines(out, outline, index, indent, row->claim, start + 2);
        if (strchr(row->claim, '\n') || claim_end(row, indent) > column) {
            column = column > start + 4 ? column : start + 4;
            add_lines(out, outline, index, indent, "\n", column);
        }
    }
    display_pad(out, column);
    display_wrap(&remark, row->remark, row->claim ? 0 : 2, width > column ? width - column : 1);
    add_lines(out, outline, index, indent, text_string(&remark), column);
    text_free(&remark);
}

void print_outline(Text *out, const Outline *outline, size_t indent, size_t width) {
    const size_t column = remark_column(outline, indent, width);
    for (size_t i = 0; i < outline->count; i++)
        print_row(out, outline, i, indent, column, width);
}
