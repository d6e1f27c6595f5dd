#include "unit/order_support.h"

static Symbol random_symbol(const Signature *signature, Random *random) {
    return signature->symbols.items[random_below(random, (uint32_t)signature->symbols.count)];
}

static void set_random_status(Order *order, Symbol symbol, uint32_t arity, Random *random) {
    uint32_t permutation[8] = {0};
    for (uint32_t i = 0; i < arity; i++) {
        const uint32_t j = random_below(random, i + 1);
        permutation[i] = permutation[j];
        permutation[j] = i;
    }
    order_set_status(order, symbol,
                     (Status){(StatusKind)random_below(random, 4), arity, permutation});
}

/* Now and then one that no machine integer holds. */
static void set_random_weight(Order *order, Symbol symbol, Random *random) {
    mpq_t weight;
    mpq_init(weight);
    mpq_set_ui(weight, random_below(random, 5), 2);
    mpq_canonicalize(weight);
    if (random_below(random, 20) == 0)
        mpq_mul_2exp(weight, weight, 70);
    order_set_weight(order, symbol, weight);
    mpq_clear(weight);
}

static void set_random_interpretation(Order *order, Symbol symbol, uint32_t arity, Random *random) {
    Interpretation interpretation = {.arity = arity};
    Polynomial *p = &interpretation.polynomial;
    polynomial_add_monomial(p, (long)random_below(random, 5) - 1, NULL, 0);
    for (uint32_t i = 0; i < arity; i++)
        polynomial_add_monomial(p, 1 + random_below(random, 2), &(Power){i, 1}, 1);
    if (arity > 0 && random_below(random, 4) == 0)
        polynomial_add_monomial(p, 1, (Power[]){{0, 1}, {random_below(random, arity), 1}}, 2);
    order_set_interpretation(order, symbol, &interpretation);
    polynomial_free(p);
}

Order *random_order(OrderKind kind, const Signature *signature, Random *random, uint32_t pairs) {
    for (;;) {
        Order *order = order_new();
        order_choose_kind(order, kind);
        for (uint32_t i = random_below(random, pairs + 1); i > 0; i--) {
            const Symbol greater = random_symbol(signature, random);
            order_add_precedence(order, greater, random_symbol(signature, random));
        }
        for (size_t i = random_below(random, 6); i > 0; i--) {
            const Symbol symbol = random_symbol(signature, random);
            set_random_status(order, symbol, signature_arity(signature, symbol), random);
            set_random_weight(order, symbol, random);
            set_random_interpretation(order, symbol, signature_arity(signature, symbol), random);
        }
        mpz_t least;
        mpz_init_set_ui(least, random_below(random, 3));
        order_set_carrier(order, least);
        mpz_clear(least);
        if (!order_admit(order, signature).kind)
            return order;
        order_free(order);
    }
}

static const Term *mutate(TermBank *bank, const Signature *signature, Random *random,
                          const Term *term) {
    if (term->arity == 0 || random_below(random, 5) == 0)
        return random_below(random, 2) ? term : random_term(bank, signature, random, 3, 2);
    const uint32_t rotation = random_below(random, term->arity);
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(bank,
                  mutate(bank, signature, random, term->arguments[(i + rotation) % term->arity]));
    return term_apply_pushed(bank, term->symbol, term->arity);
}

Pair random_pair(TermBank *bank, const Signature *signature, Random *random, uint32_t depth) {
    const Term *s = random_term(bank, signature, random, 3, depth);
    return (Pair){s, random_below(random, 2) ? mutate(bank, signature, random, s)
                                             : random_term(bank, signature, random, 2, depth)};
}

Symbol symbol_of(TermBank *bank, const char *name) {
    return symbol_intern(&bank->symbols, name, ARITY_UNKNOWN);
}
