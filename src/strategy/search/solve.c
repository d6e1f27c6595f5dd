#include "strategy/search/solve.h"

#include "order/settings.h"
#include "strategy/find/encoding.h"
#include "strategy/find/find.h"
#include "strategy/search/guess.h"

enum {
    WEIGHT_BITS = 4,
    EFFORT = 100000,
    ROOM = 20000,
    TICKS_TO_START = 2000,
    TICKS_PER_VARIABLE = 40,
    TICKS_PER_PROPAGATION = 5,
};

static void demand_decrease(Encoding *encoding, Pair pair) {
    const Literal decreases = encoding_greater(encoding, pair.lhs, pair.rhs);
    SAT_CLAUSE(encoding_sat(encoding), decreases);
}

static bool grant_wishes(Encoding *encoding, const Pairs *wished) {
    Sat *sat = encoding_sat(encoding);
    if (sat_solve(sat, NULL, 0, EFFORT) != SAT_SATISFIABLE)
        return false;
    Literals literals = {0};
    for (size_t i = 0; i < wished->count; i++) {
        const Literal wish = encoding_greater(encoding, wished->items[i].lhs, wished->items[i].rhs);
        if (wish != LITERAL_FALSE)
            VEC_PUSH(&literals, wish);
    }
    if (sat_solve(sat, literals.items, literals.count, EFFORT) != SAT_SATISFIABLE) {
        Wishes wishes = wishes_start(sat, &(Literals){0}, EFFORT);
        for (size_t i = 0; i < literals.count; i++)
            wish_for(&wishes, literals.items[i]);
        VEC_FREE(&wishes.granted);
    }
    VEC_FREE(&literals);
    return true;
}

static Order *if_accepted(const Space *space, Order *order, Budget *budget) {
    if (order && space_accepts(space, order, budget))
        return order;
    order_free(order);
    return NULL;
}

Order *order_solve(const Space *space, const Demand *demand, uint64_t *ticks, Budget *budget) {
    Encoding *encoding =
        encoding_new(space->declared, demand->kind, space->signature, WEIGHT_BITS, budget);
    Sat *sat = encoding_sat(encoding);
    sat_limit_room(sat, ROOM);
    for (size_t i = 0; i < space->rules.count; i++)
        demand_decrease(encoding, space->rules.items[i]);
    if (demand->needed.lhs)
        demand_decrease(encoding, demand->needed);
    Order *order = grant_wishes(encoding, &demand->wished) ? encoding_decode(encoding) : NULL;
    *ticks += TICKS_TO_START + TICKS_PER_VARIABLE * (uint64_t)sat_variable(sat) +
              TICKS_PER_PROPAGATION * sat_effort(sat);
    encoding_free(encoding);
    if (order)
        guess_precedence(space, order);
    return if_accepted(space, order, budget);
}

Order *order_solve_polynomials(const Space *space, uint64_t *ticks, Budget *budget) {
    if (order_declares(space->declared, SETTING_INTERPRETATION) ||
        order_declares(space->declared, SETTING_CARRIER))
        return NULL;
    Pairs pairs = {0};
    for (size_t i = 0; i < space->rules.count; i++)
        VEC_PUSH(&pairs, space->rules.items[i]);
    for (size_t i = 0; i < space->equations.count; i++)
        VEC_PUSH(&pairs, space->equations.items[i]);
    const FindProblem problem = {space->signature, pairs.items, pairs.count, FIND_QUICK_EFFORT};
    Order *order = order_find(&problem, ORDER_POLY, budget).order;
    *ticks += FIND_QUICK_EFFORT;
    VEC_FREE(&pairs);
    return if_accepted(space, order, budget);
}
