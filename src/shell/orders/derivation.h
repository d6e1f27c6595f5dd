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

/* Reads the arguments of `compare` to the end of the command, and compares them, or refuses. */
bool read_comparison(Call *call, Pair *pair, Names *names, Comparison *comparison);
/* "greater in LPO: the left side is above the right" */
const char *comparison_text(Call *call, Comparison comparison);

/* A wrapped paragraph. */
void page_say(const Page *page, const char *format, ...) PRINTF_LIKE(2, 3);

/* Fills an empty outline with the derivation of lhs > rhs, or its failure. False if not all of it
 * fits the page; if the terms are too large, the outline stays empty. */
bool outline_derivation(const Page *page, Pair pair, Outline *outline);
/* The same, printed. */
void print_derivation(const Page *page, Pair pair);
/* For a pair that is not greater: the least change of order that would make it so, or why there is
 * none. `goal` completes "… would": "turn it left to right". With a `converse` goal, the same for
 * rhs > lhs. */
void print_remedy(const Page *page, Pair pair, const char *goal, const char *converse);

/* The rows of arithmetic under a judgement of KBO, the size order or polynomials. */
void add_calculation(const Page *page, Outline *outline, const Judgement *judgement, size_t depth);

#endif
