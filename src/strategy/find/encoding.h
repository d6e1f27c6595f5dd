/* "s > t" as a propositional formula whose models are orders: the precedence of LPO and MPO, the
 * precedence and statuses of RPO, or the precedence and weights of KBO.
 *
 *     Encoding *encoding = encoding_new(base, ORDER_KBO, signature, 3, budget);
 *     Literal wanted = encoding_greater(encoding, s, t);
 *     if (sat_solve(encoding_sat(encoding), &wanted, 1, effort) == SAT_SATISFIABLE)
 *         order = encoding_decode(encoding);
 *
 * Comparisons, clauses and solving may alternate freely. */
#ifndef KBS_STRATEGY_FIND_ENCODING_H
#define KBS_STRATEGY_FIND_ENCODING_H

#include "order/order.h"
#include "strategy/find/sat.h"

typedef struct Encoding Encoding;

/* Models keep all that `base` declares, whatever its kind; NULL declares nothing. If that is not
 * admissible for `kind`, there are none. Undeclared weights are integers below 2^`weight_bits`.
 * The signature is borrowed, must hold every symbol compared, and must not change. */
Encoding *encoding_new(const Order *base, OrderKind kind, const Signature *signature,
                       uint32_t weight_bits, Budget *budget);
void encoding_free(Encoding *encoding);

/* Owned by the encoding. */
Sat *encoding_sat(const Encoding *encoding);

/* If the literal is true, s > t in the model's order; and every order with s > t has a model in
 * which it is true. Its being false says nothing. It may be one of the two constants. The terms
 * must be of one bank, and are remembered by address. */
Literal encoding_greater(Encoding *encoding, const Term *s, const Term *t);

/* The order of the last model, admitted for the signature. The caller owns it. Its precedence is
 * partial, and may have pairs that nothing needs. */
Order *encoding_decode(const Encoding *encoding);

/* Moves from the last model, in which the assumptions hold, to one that also has small weights,
 * plain statuses and few precedence pairs. It takes about `effort` at most. */
void encoding_simplify(Encoding *encoding, const Literals *assumptions, uint64_t effort);

#endif
