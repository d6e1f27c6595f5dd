/* Why s > t, or why not: each order as its definition reads, yielding the derivation.
 *
 * This is the reference that the fast comparisons are tested against. Judgements are plain data in
 * the caller's arena. Equal questions share one Judgement, so the tree may be far larger than its
 * memory: whoever prints it should refer back, or stop. */
#ifndef KBS_ORDER_EXPLAIN_H
#define KBS_ORDER_EXPLAIN_H

#include "order/settings.h"

/* The clause that gives s > t, or the one that came closest. With s = f(s₁...sₘ), t = g(t₁...tₙ):
 */
typedef enum {
    CLAUSE_SAME,             /* s and t are equal or equivalent */
    CLAUSE_LEFT_IS_VARIABLE, /* fails: a variable is above nothing */
    CLAUSE_NO_ORDER,         /* fails: `order none` */

    /* Path orders. Whenever one of these fails, so has clause (a). */
    CLAUSE_VARIABLE, /* t is a variable of s. Fails: `variable` is in t but not in s */
    CLAUSE_SUBTERM,  /* (a) premise: sᵢ ≥ t, i = `argument`. Fails: neither f > g nor f = g, and
                        the premises are the failures of all sᵢ ≥ t */
    CLAUSE_PRECEDENCE,    /* (b) f > g; premises: each s > tⱼ. Fails: the first that does */
    CLAUSE_LEXICOGRAPHIC, /* (c) `argument` i is the first to differ; premises: sᵢ > tᵢ, then each
                             s > tⱼ. Fails: the first that does */
    CLAUSE_MULTISET, /* (c) premises: for each tⱼ some sᵢ that cancels it or is greater. Fails:
                        j = `argument`, and the failures of sᵢ > tⱼ for all sᵢ not cancelled */

    /* KBO and size. */
    CLAUSE_OCCURRENCES, /* fails: `variable` occurs more often in t */
    CLAUSE_WEIGHT,      /* s is heavier. Fails: it is lighter */
    CLAUSE_TOWER,       /* equal weights, s = f(...f(x)) and t = x */
    CLAUSE_TIE_ROOTS,   /* equal weights, and f > g. Fails: they are otherwise different */
    CLAUSE_TIE_ARGUMENTS, /* equal weights and roots; premise: sᵢ > tᵢ at the first `argument` that
                             differs */
    CLAUSE_SIZE,          /* s is larger */

    CLAUSE_POLYNOMIAL, /* see PolynomialComparison */
} Clause;

typedef struct Judgement Judgement;
struct Judgement {
    const Term *s;
    const Term *t;
    Comparison verdict; /* never LESS: INCOMPARABLE stands for "not s ≥ t" */
    Clause clause;
    uint32_t argument; /* from 0 */
    const Term *variable;
    const Judgement **premises;
    uint32_t premise_count;
};

/* NULL if the budget is spent, or, with the budget left, if the terms are so large that the
 * derivation would take more than some hundred thousand steps. */
const Judgement *order_explain(const Order *order, const Term *s, const Term *t, Arena *arena,
                               Budget *budget);

static inline bool judgement_is_greater(const Judgement *judgement) {
    return judgement->verdict == COMPARISON_GREATER;
}

typedef struct {
    const Term *variable;
    uint32_t left;
    uint32_t right;
} Occurrence;

typedef VEC(Occurrence) Occurrences;

/* Appends how often each variable occurs in s and in t, in order of first occurrence. */
void count_occurrences(const Term *s, const Term *t, Occurrences *occurrences);
/* The first variable that occurs more often in t than in s, or NULL. */
const Term *duplicated_variable(const Term *s, const Term *t);

/* s > t if `shifted` is absolutely positive. A zeroed one is empty. */
typedef struct {
    Polynomial left;       /* [s] */
    Polynomial right;      /* [t] */
    Polynomial difference; /* [s] - [t] */
    Polynomial shifted;    /* the difference with x + N for each x, N being the least element */
} PolynomialComparison;

/* False once the budget is spent. Free it either way. */
bool order_explain_polynomials(const Order *order, const Term *s, const Term *t,
                               PolynomialComparison *comparison, Budget *budget);
void polynomial_comparison_free(PolynomialComparison *comparison);

#endif
