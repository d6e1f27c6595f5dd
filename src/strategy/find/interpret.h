/* A bounded search for a polynomial order. */
#ifndef KBS_STRATEGY_FIND_INTERPRET_H
#define KBS_STRATEGY_FIND_INTERPRET_H

#include "strategy/find/find.h"

/* The interpretations to search among. */
typedef struct {
    uint32_t carrier;
    bool quadratic; /* for symbols of up to three arguments */
    uint32_t bits;  /* of a coefficient, which is not negative */
} Shape;

/* An order with small coefficients under which every pair decreases, or NULL. */
Order *find_interpretation(const FindProblem *problem, Shape shape, Budget *budget);

#endif
