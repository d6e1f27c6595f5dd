/* A tree of claims, each with a remark beside it, laid out to a width. */
#ifndef KBS_SHELL_ORDERS_OUTLINE_H
#define KBS_SHELL_ORDERS_OUTLINE_H

#include "base/text.h"
#include "base/vec.h"

#include <stdbool.h>

/* The columns that each level is indented by. */
enum { OUTLINE_STEP = 3 };

/* It borrows its strings. */
typedef struct {
    size_t depth;
    const char *claim; /* broken into lines already; NULL for a remark that stands alone */
    const char *remark;
} Row;

/* In preorder. */
typedef VEC(Row) Outline;

/* Appends lines, each after a newline and `indent` spaces. */
void print_outline(Text *out, const Outline *outline, size_t indent, size_t width);

#endif
