/* Polynomial orders. Each symbol is a polynomial over the integers from N on, by default N plus the
 * sum of its arguments, and s > t if [s] - [t] is positive on all of them.
 *
 * That is undecidable, so each variable x is replaced by x + N, and the result must have no
 * negative coefficient and a positive constant. */
#include "order/internal.h"

/* Adds [term] to the sum. */
static bool add_value(const Order *order, const Term *term, Polynomial *sum, Budget *budget) {
    if (term_is_variable(term)) {
        polynomial_add_variable(sum, term_as_variable(term));
        return budget_poll(budget);
    }
    const Interpretation *declared = order_declared_interpretation(order, term->symbol);
    Polynomial *arguments = declared ? NEW_ARRAY(Polynomial, term->arity) : NULL;
    bool going = budget_poll(budget);
    for (uint32_t i = 0; i < term->arity && going; i++)
        going = add_value(order, term->arguments[i], declared ? &arguments[i] : sum, budget);
    if (!declared) {
        if (going)
            polynomial_add_constant(sum, order->carrier);
        return going && budget_poll(budget);
    }
    going = going && polynomial_add_composition(sum, &declared->polynomial, arguments, budget);
    for (uint32_t i = 0; i < term->arity; i++)
        polynomial_free(&arguments[i]);
    memory_free(arguments);
    return going;
}

bool order_term_polynomial(const Order *order, const Term *term, Polynomial *value,
                           Budget *budget) {
    polynomial_free(value);
    return add_value(order, term, value, budget);
}

/* Shifting is the costly part. It keeps the leading coefficient, and by a positive amount it turns
 * positive coefficients into an absolutely positive polynomial. */
static bool is_shown_positive(const Order *order, const Polynomial *difference, Budget *budget) {
    if (difference->count == 0 || mpz_sgn(difference->items[0].coefficient) < 0)
        return false;
    if (mpz_sgn(order->carrier) > 0 && !polynomial_first_negative(difference))
        return true;
    Polynomial shifted = {0};
    polynomial_add(&shifted, difference);
    const bool positive = polynomial_shift(&shifted, order->carrier, budget) &&
                          polynomial_is_absolutely_positive(&shifted);
    polynomial_free(&shifted);
    return positive;
}

Comparison interpretation_compare(const Order *order, Pair pair, bool both_ways, Budget *budget) {
    Polynomial difference = {0};
    Polynomial right = {0};
    Comparison comparison = COMPARISON_INCOMPARABLE;
    if (add_value(order, pair.lhs, &difference, budget) &&
        add_value(order, pair.rhs, &right, budget)) {
        polynomial_subtract(&difference, &right);
        if (is_shown_positive(order, &difference, budget))
            comparison = COMPARISON_GREATER;
        polynomial_negate(&difference);
        if (both_ways && is_shown_positive(order, &difference, budget))
            comparison = COMPARISON_LESS;
    }
    polynomial_free(&difference);
    polynomial_free(&right);
    return comparison;
}

/* Without negative coefficients, a polynomial over the natural numbers grows strictly with x just
 * if it has a monomial in x alone. Returns the first variable without one, or the arity. */
static uint32_t first_idle_argument(const Polynomial *p, uint32_t arity) {
    bool *grows = NEW_ARRAY(bool, arity);
    for (size_t i = 0; i < p->count; i++)
        if (p->items[i].count == 1)
            grows[p->items[i].powers[0].variable] = true;
    uint32_t argument = 0;
    while (argument < arity && grows[argument])
        argument++;
    memory_free(grows);
    return argument;
}

/* For f(x + N) - N, which is f as seen from the natural numbers. */
static OrderFault check_shifted(const Polynomial *p, Symbol symbol, uint32_t arity) {
    const Monomial *negative = polynomial_first_negative(p);
    if (negative && VEC_LAST(p).degree == 0 && mpz_sgn(VEC_LAST(p).coefficient) < 0)
        return (OrderFault){.kind = FAULT_OUTSIDE_CARRIER, .symbol = symbol};
    const uint32_t idle = negative ? negative->powers[0].variable : first_idle_argument(p, arity);
    return (OrderFault){idle < arity ? FAULT_NOT_MONOTONE : FAULT_NONE, symbol, .number = idle};
}

OrderFault interpretation_check(const Order *order, Symbol symbol) {
    const Interpretation *interpretation = order_declared_interpretation(order, symbol);
    Polynomial shifted = {0};
    Polynomial least = {0};
    polynomial_add(&shifted, &interpretation->polynomial);
    polynomial_add_constant(&least, order->carrier);
    OrderFault fault = {.kind = FAULT_TOO_LARGE, .symbol = symbol};
    if (polynomial_shift(&shifted, order->carrier, &(Budget){0})) {
        polynomial_subtract(&shifted, &least);
        fault = check_shifted(&shifted, symbol, interpretation->arity);
    }
    polynomial_free(&shifted);
    polynomial_free(&least);
    return fault;
}
