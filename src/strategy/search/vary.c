#include "strategy/search/vary.h"

#include "order/settings.h"

static bool one_in(Random *random, uint32_t n) {
    return random_below(random, n) == 0;
}

/* Each number is about half as likely as the one below it. */
static uint32_t small_number(Random *random, uint32_t most) {
    uint32_t number = 0;
    while (number < most && one_in(random, 2))
        number++;
    return number;
}

static void move_symbol(const Space *space, Order *order, Symbol symbol, size_t place) {
    const Symbols *symbols = &space->signature->symbols;
    Symbols chain = {0};
    for (size_t i = 0; i < symbols->count; i++)
        if (symbols->items[i] != symbol)
            VEC_PUSH(&chain, symbols->items[i]);
    order_sort_symbols(order, &chain);
    VEC_PUSH(&chain, symbol);
    for (size_t i = chain.count - 1; i > place; i--) {
        chain.items[i] = chain.items[i - 1];
        chain.items[i - 1] = symbol;
    }
    SymbolPairs declared = {0};
    order_precedence_pairs(space->declared, space->signature, &declared);
    order_clear_precedence(order);
    order_add_precedences(order, &declared);
    order_make_total(order, &chain);
    VEC_FREE(&declared);
    VEC_FREE(&chain);
}

static void vary_weight(const Space *space, Order *order, Symbol symbol, Random *random) {
    const uint32_t arity = signature_arity(space->signature, symbol);
    uint32_t weight = 1 + random_below(random, 1U << small_number(random, 4) << 1);
    if (arity > 0 && one_in(random, 4))
        weight = 0;
    order_set_integer_weight(order, symbol, weight);
    if (arity == 1 && weight == 0)
        move_symbol(space, order, symbol, 0);
}

static void put_argument_first(Order *order, Symbol symbol, uint32_t arity, uint32_t first) {
    uint32_t *permutation = NEW_ARRAY(uint32_t, arity);
    for (uint32_t i = 0; i < arity; i++)
        permutation[i] = (first + i) % arity;
    order_set_status(order, symbol, (Status){STATUS_PERMUTATION, arity, permutation});
    memory_free(permutation);
}

static void vary_status(const Space *space, Order *order, Symbol symbol, Random *random) {
    const uint32_t arity = signature_arity(space->signature, symbol);
    Status status = {.kind = STATUS_LEX};
    if (order_status(order, symbol).kind == STATUS_LEX)
        status.kind = STATUS_RLEX;
    if (order_kind(order) == ORDER_RPO && one_in(random, 4))
        status.kind = STATUS_MULTISET;
    if (arity > 2 && one_in(random, 3))
        put_argument_first(order, symbol, arity, 1 + random_below(random, arity - 1));
    else
        order_set_status(order, symbol, status);
}

/* Linear, or now and then with one product of arguments. */
static void vary_interpretation(const Space *space, Order *order, Symbol symbol, Random *random) {
    const uint32_t arity = signature_arity(space->signature, symbol);
    Interpretation value = {.arity = arity};
    for (uint32_t i = 0; i < arity; i++)
        polynomial_add_monomial(&value.polynomial, 1 + small_number(random, 3), &(Power){i, 1}, 1);
    if (arity > 0 && one_in(random, arity == 1 ? 12 : 4))
        polynomial_add_monomial(&value.polynomial, 1, (Power[]){{0, 1}, {arity - 1, 1}}, 2);
    polynomial_add_monomial(&value.polynomial, random_below(random, 2U << small_number(random, 3)),
                            NULL, 0);
    if (arity == 0)
        polynomial_add_constant(&value.polynomial, order_carrier(order));
    order_set_interpretation(order, symbol, &value);
    polynomial_free(&value.polynomial);
}

Order *order_vary(const Space *space, const Order *order, Random *random) {
    const uint32_t count = (uint32_t)space->signature->symbols.count;
    const Symbol symbol = space->signature->symbols.items[random_below(random, count)];
    const OrderKind kind = order_kind(order);
    Order *copy = order_copy(order);
    if (kind == ORDER_POLY && !order_declared_interpretation(space->declared, symbol))
        vary_interpretation(space, copy, symbol, random);
    else if (space_leaves_status(space, kind, symbol) && one_in(random, 3))
        vary_status(space, copy, symbol, random);
    else if (space_leaves_weight(space, kind, symbol) && !one_in(random, 3))
        vary_weight(space, copy, symbol, random);
    else if (order_kind_uses(kind, SETTING_PRECEDENCE))
        move_symbol(space, copy, symbol, random_below(random, count));
    return copy;
}
