/* LPO and KBO under ranked variables (Martin and Nipkow). In LPO a variable is below every term
 * that holds a variable of higher rank. In KBO a variable weighs no less than those below it, so it
 * can make up for one of them. */
#include "rewrite/ground_order.h"

#include "order/settings.h"

typedef struct {
    const Order *order;
    const Ranks *ranks;
    Budget *budget;
} Comparer;

uint32_t rank_of(const Ranks *ranks, const Term *variable) {
    for (uint32_t i = 0; i < ranks->count; i++)
        if (ranks->variables[i] == term_as_variable(variable))
            return i + 1;
    return 0;
}

static bool reaches_variable(const Ranks *ranks, const Term *term, const Term *variable) {
    if (term_is_variable(term)) {
        const uint32_t rank = rank_of(ranks, variable);
        return term == variable || (rank > 0 && rank_of(ranks, term) > rank);
    }
    for (uint32_t i = 0; i < term->arity && !term_is_ground(term); i++)
        if (reaches_variable(ranks, term->arguments[i], variable))
            return true;
    return false;
}

static const Term *argument_in_turn(const Order *order, const Term *term, uint32_t turn) {
    return term->arguments[status_argument(order_status(order, term->symbol), term->arity, turn)];
}

/* The first turn in which the arguments of two different terms with one root differ. */
static uint32_t deciding_turn(const Order *order, const Term *s, const Term *t) {
    uint32_t turn = 0;
    while (argument_in_turn(order, s, turn) == argument_in_turn(order, t, turn))
        turn++;
    return turn;
}

static bool lpo_greater(const Comparer *comparer, const Term *s, const Term *t) {
    const Order *order = comparer->order;
    if (s == t || !budget_poll(comparer->budget))
        return false;
    if (term_is_variable(s) || term_is_variable(t))
        return term_is_variable(t) && reaches_variable(comparer->ranks, s, t);
    uint32_t turn = 0;
    bool leads = order_precedes(order, s->symbol, t->symbol);
    if (s->symbol == t->symbol) {
        turn = deciding_turn(order, s, t);
        leads = lpo_greater(comparer, argument_in_turn(order, s, turn),
                            argument_in_turn(order, t, turn));
        turn++;
    }
    for (; leads && turn < t->arity; turn++)
        if (!lpo_greater(comparer, s, argument_in_turn(order, t, turn)))
            return false;
    for (; !leads && turn < s->arity; turn++)
        if (argument_in_turn(order, s, turn) == t ||
            lpo_greater(comparer, argument_in_turn(order, s, turn), t))
            return true;
    return leads;
}

/* Counts the variables into `surplus`, and returns the least weight of an instance. */
static int64_t weigh(const Order *order, const Term *term, int32_t sign, int32_t *surplus) {
    if (term_is_variable(term)) {
        surplus[term_as_variable(term)] += sign;
        return order_integer_variable_weight(order);
    }
    int64_t weight = order_integer_weight(order, term->symbol);
    for (uint32_t i = 0; i < term->arity; i++)
        weight += weigh(order, term->arguments[i], sign, surplus);
    return weight;
}

/* A lower bound on how much heavier s is than t, or a negative number. */
static int64_t least_excess(const Comparer *comparer, const Term *s, const Term *t) {
    const Ranks *ranks = comparer->ranks;
    const uint32_t bound = pair_variable_bound((Pair){s, t});
    int32_t *surplus = NEW_ARRAY(int32_t, bound);
    int64_t excess = weigh(comparer->order, s, 1, surplus);
    excess -= weigh(comparer->order, t, -1, surplus);
    int32_t from_above = 0;
    for (uint32_t i = ranks->count; i-- > 0;)
        if (ranks->variables[i] < bound)
            from_above = surplus[ranks->variables[i]] += from_above;
    for (Variable x = 0; x < bound; x++)
        excess = surplus[x] < 0 ? -1 : excess;
    memory_free(surplus);
    return excess;
}

static bool kbo_greater(const Comparer *comparer, const Term *s, const Term *t) {
    const Order *order = comparer->order;
    if (s == t || !budget_poll(comparer->budget))
        return false;
    const int64_t excess = least_excess(comparer, s, t);
    if (excess != 0)
        return excess > 0;
    if (term_is_variable(s) || term_is_variable(t))
        return term_is_variable(t);
    if (s->symbol != t->symbol)
        return order_precedes(order, s->symbol, t->symbol);
    const uint32_t turn = deciding_turn(order, s, t);
    return kbo_greater(comparer, argument_in_turn(order, s, turn),
                       argument_in_turn(order, t, turn));
}

bool ranked_greater(const Order *order, const Ranks *ranks, Pair pair, Budget *budget) {
    const Comparer comparer = {order, ranks, budget};
    const bool by_weight = order_kind(order) == ORDER_KBO;
    if (ranks->count < 2 || (by_weight && !order_has_integer_weights(order)))
        return order_greater(order, pair.lhs, pair.rhs, budget);
    return (by_weight ? kbo_greater : lpo_greater)(&comparer, pair.lhs, pair.rhs) && !budget->spent;
}
