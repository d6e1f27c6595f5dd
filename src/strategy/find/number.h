/* Natural numbers in a formula, as binary digits. */
#ifndef KBS_STRATEGY_FIND_NUMBER_H
#define KBS_STRATEGY_FIND_NUMBER_H

#include "strategy/find/sat.h"

enum { NUMBER_MAX_BITS = 62 };

/* A plain value; a zeroed one is 0. Arithmetic never wraps: the formula forbids a result that needs
 * more bits than these. */
typedef struct {
    uint32_t count;
    Literal bits[NUMBER_MAX_BITS]; /* the least significant first */
} Number;

Number number_constant(uint64_t value);
Number number_variable(Sat *sat, uint32_t bits);

/* sum += factor · number */
void number_add(Sat *sat, Number *sum, const Number *number, uint64_t factor);
Number number_product(Sat *sat, const Number *a, const Number *b);

/* Equivalent to a > b. For a ≥ b, negate b > a. */
Literal number_greater(Sat *sat, const Number *a, const Number *b);
Literal number_at_most(Sat *sat, const Number *number, uint64_t bound);
Literal number_is_zero(Sat *sat, const Number *number);
/* Forbids values that need more bits. */
void number_limit(Sat *sat, Number *number, uint32_t bits);

void wish_for_small(Wishes *wishes, const Number *number);

/* In the last model. */
uint64_t number_value(const Sat *sat, const Number *number);

#endif
