/* Polynomials in several variables, with integer coefficients. A zeroed Polynomial is 0.
 *
 * A function that takes a budget returns false once that is spent, and spends it with LIMIT_DEGREE
 * on a result that is too large. The polynomial that it was changing is then only good for being
 * freed. */
#ifndef KBS_ORDER_POLYNOMIAL_H
#define KBS_ORDER_POLYNOMIAL_H

#include "base/budget.h"
#include "term/term.h"

#include <gmp.h>

enum {
    POLYNOMIAL_MAX_DEGREE = 1 << 16,
    POLYNOMIAL_MAX_MONOMIALS = 1 << 17, /* before like ones are collected */
    POLYNOMIAL_MAX_BITS = 1 << 24,      /* of all coefficients together */
};

typedef struct {
    Variable variable;
    uint32_t exponent;
} Power;

typedef struct {
    mpz_t coefficient; /* not 0 */
    Power *powers;     /* by rising variable, with positive exponents */
    uint32_t count;
    uint32_t degree;
} Monomial;

/* By falling degree, then x² before xy before y². */
typedef VEC(Monomial) Polynomial;

void polynomial_free(Polynomial *p);
bool polynomial_equal(const Polynomial *p, const Polynomial *q);

/* Each of these changes p, which must not be its other operand. */
void polynomial_add_constant(Polynomial *p, mpz_srcptr constant);
void polynomial_add_monomial(Polynomial *p, long coefficient, const Power *powers, uint32_t count);
void polynomial_add_variable(Polynomial *p, Variable variable);
void polynomial_add(Polynomial *p, const Polynomial *q);
void polynomial_subtract(Polynomial *p, const Polynomial *q);
void polynomial_negate(Polynomial *p);
bool polynomial_multiply(Polynomial *p, const Polynomial *q, Budget *budget);
bool polynomial_raise(Polynomial *p, uint32_t exponent, Budget *budget);
/* Puts x + offset for each variable x. */
bool polynomial_shift(Polynomial *p, mpz_srcptr offset, Budget *budget);
/* Adds q(arguments) to p. */
bool polynomial_add_composition(Polynomial *p, const Polynomial *q, const Polynomial *arguments,
                                Budget *budget);

/* The first monomial with a negative coefficient, or NULL. */
const Monomial *polynomial_first_negative(const Polynomial *p);
/* Whether no coefficient is negative and the constant is positive: then so is every value on the
 * natural numbers. */
bool polynomial_is_absolutely_positive(const Polynomial *p);

#endif
