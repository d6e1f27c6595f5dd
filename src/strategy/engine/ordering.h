/* An Order on the engine's terms. KBO takes one pass with a balance of variables, and LPO never
 * compares a pair twice, both after Löchner; any other order is asked through a private bank. */
#ifndef KBS_STRATEGY_ENGINE_ORDERING_H
#define KBS_STRATEGY_ENGINE_ORDERING_H

#include "order/settings.h"
#include "strategy/engine/node.h"

typedef enum { METHOD_KBO, METHOD_LPO, METHOD_BANK } Method;

typedef struct {
    Order *order;
    Method method;
    Meter *meter;
    uint32_t symbol_bound;
    Status *statuses;
    uint8_t *precedence; /* answers so far, by pair of symbols; NULL if there are too many */
    /* A constant that counts as less than any variable, or NOT_A_SYMBOL. That is not stable under
     * substitution, but still well-founded: good for rewriting, and not for orienting. */
    Symbol least;
    VEC(int32_t) balances; /* by variable; it must cover all that are compared */
    uint32_t deficits;     /* how many of them are negative */
    TermBank bank;
} Ordering;

/* It copies the order. `ordering` is zeroed but for its meter, or was set before. */
void ordering_set(Ordering *ordering, const Order *order, const Signature *signature);
void ordering_free(Ordering *ordering);

bool ordering_greater(Ordering *ordering, const Node *s, const Node *t);

#endif
