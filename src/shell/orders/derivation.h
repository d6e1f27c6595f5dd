/* Why one term is greater than another in the current order, or why not, as one would write it in
 * an exam. Everything here appends lines, each after a newline. */
#ifndef KBS_SHELL_ORDERS_DERIVATION_H
#define KBS_SHELL_ORDERS_DERIVATION_H

#include "order/explain.h"
#include "shell/call.h"
#include "shell/orders/outline.h"

/* Where the lines go. */
typedef struct {
    Text *out;
    Call *call;
    Names names;
    size_t indent;
    size_t width;
    size_t rows; /* of one derivation, at most */
} Page;

/* A wrapped paragraph. */
void page_say(const Page *page, const char *format, ...) PRINTF_LIKE(2, 3);

/* The derivation of lhs > rhs, or its failure. */
void print_derivation(const Page *page, Pair pair);
/* For a pair that is not greater: the least change of order that would make it so, or why there is
 * none. `goal` completes "… would": "turn it left to right". With a `converse` goal, the same for
 * rhs > lhs. */
void print_remedy(const Page *page, Pair pair, const char *goal, const char *converse);

/* The rows of arithmetic under a judgement of KBO, the size order or polynomials. */
void add_calculation(const Page *page, Outline *outline, const Judgement *judgement, size_t depth);

#endif
