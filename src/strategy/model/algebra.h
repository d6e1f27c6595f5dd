/* Algebras as people write them down: over the naturals by polynomials, or over {0, …, N - 1} by
 * tables and by polynomials modulo N. Whether an equation is valid in one is decided exactly. */
#ifndef KBS_STRATEGY_MODEL_ALGEBRA_H
#define KBS_STRATEGY_MODEL_ALGEBRA_H

#include "order/polynomial.h"
#include "strategy/model/model.h"

enum { ALGEBRA_NATURALS = 0, ALGEBRA_MAX_ASSIGNMENTS = 20000000 };

typedef struct {
    bool defined;
    uint32_t arity;
    Element *cells;        /* as in an Operation; NULL if it is a polynomial */
    Polynomial polynomial; /* over the naturals, without a negative coefficient */
} Meaning;

typedef struct {
    uint32_t size;         /* or ALGEBRA_NATURALS */
    Symbols symbols;       /* in the order of their definition */
    VEC(Meaning) meanings; /* by symbol */
} Algebra;

/* With copies of the model's tables for these symbols. */
Algebra algebra_from_model(const Model *model, const Symbols *symbols);
void algebra_free(Algebra *algebra);

/* For a symbol that has no meaning yet. The caller fills it in, and the algebra frees it. */
Meaning *algebra_define(Algebra *algebra, Symbol symbol, uint32_t arity);
/* NULL if there is none. */
const Meaning *algebra_meaning(const Algebra *algebra, Symbol symbol);

typedef enum {
    VALIDITY_HOLDS,
    VALIDITY_FAILS,
    VALIDITY_TOO_MANY, /* the first ALGEBRA_MAX_ASSIGNMENTS assignments satisfy it */
    VALIDITY_STOPPED,  /* the budget is spent */
} Validity;

typedef struct {
    Validity validity;
    /* If it fails: */
    Element *assignment; /* by variable */
    mpz_t left;
    mpz_t right;
} Decision;

/* Each symbol of the equation must have a meaning of its arity. */
void algebra_decide(const Algebra *algebra, Pair sides, Decision *decision, Budget *budget);
void decision_free(Decision *decision);

#endif
