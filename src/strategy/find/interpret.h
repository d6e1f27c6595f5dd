/* A bounded search for a polynomial order. */
#ifndef KBS_STRATEGY_FIND_INTERPRET_H
#define KBS_STRATEGY_FIND_INTERPRET_H

#include "strategy/find/find.h"

/* The interpretations to search among. */
typedef struct {
    uint32_t carrier;
    uint32_t bits;       /* of a symbol's coefficients, which are not negative */
    uint32_t degree;     /* of a term, up to 4. From 2 on, symbols of small arity are quadratic */
    uint32_t value_bits; /* of a term's coefficients */
} Shape;

/* An order with small coefficients under which every pair decreases, or NULL. */
Order *find_interpretation(const FindProblem *problem, Shape shape, Budget *budget);

#endif
