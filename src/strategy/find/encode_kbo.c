/* The definition of KBO (order/explain_weight.c) as a formula over binary weights.
 *
 * The weight of variables stays as it is. That loses no order: taking d from it, and adding
 * (arity - 1) · d to every symbol, takes d from every term. */
#include "order/explain.h"
#include "strategy/find/encoder.h"

/* Declared weights are scaled to integers; this is what 1 has become. */
static uint64_t unit_weight(const Encoding *encoding) {
    return order_integer_weight(encoding->base, NOT_A_SYMBOL);
}

void encode_weights(Encoding *encoding, uint32_t bits) {
    Sat *sat = encoding->sat;
    const uint64_t too_light =
        (order_integer_variable_weight(encoding->base) - 1) / unit_weight(encoding);
    Literal some_weightless = LITERAL_FALSE;
    for (size_t i = 0; i < encoding->signature->symbols.count && sat_has_room(sat); i++) {
        const Symbol symbol = encoding->signature->symbols.items[i];
        const uint32_t arity = signature_arity(encoding->signature, symbol);
        Unknowns *unknowns = &encoding->unknowns[i];
        mpq_srcptr declared = order_declared_weight(encoding->base, symbol);
        unknowns->weight_is_free = !declared;
        if (declared) {
            if (arity == 1 && mpq_sgn(declared) == 0)
                unknowns->weightless = LITERAL_TRUE;
        } else {
            unknowns->weight = number_variable(sat, bits);
            sat_prefer(sat, unknowns->weight.bits[0]);
            if (arity == 1)
                unknowns->weightless = number_is_zero(sat, &unknowns->weight);
            const Literal light =
                arity == 0 ? number_at_most(sat, &unknowns->weight, too_light) : LITERAL_FALSE;
            SAT_CLAUSE(sat, -light);
        }
        SAT_CLAUSE(sat, -unknowns->weightless, -some_weightless);
        some_weightless = sat_or(sat, some_weightless, unknowns->weightless);
    }
}

/* The weight of one term less that of another: a constant, and the surplus of each free symbol. */
typedef struct {
    Encoding *encoding;
    int64_t constant;
    VEC(Unknowns *) touched;
} Difference;

static void add_term(Difference *difference, const Term *term, int64_t sign) {
    const Order *base = difference->encoding->base;
    if (term_is_variable(term)) {
        difference->constant += sign * order_integer_variable_weight(base);
        return;
    }
    Unknowns *unknowns = unknowns_of(difference->encoding, term->symbol);
    if (unknowns->weight_is_free) {
        if (unknowns->surplus == 0)
            VEC_PUSH(&difference->touched, unknowns);
        unknowns->surplus += sign;
    } else {
        difference->constant += sign * order_integer_weight(base, term->symbol);
    }
    for (uint32_t i = 0; i < term->arity; i++)
        add_term(difference, term->arguments[i], sign);
}

static uint64_t magnitude(int64_t value) {
    return (uint64_t)(value < 0 ? -value : value);
}

/* s is heavier, or as heavy and wins the tie. */
static Literal outweighs(Encoding *encoding, const Term *s, const Term *t, Literal tie) {
    Sat *sat = encoding->sat;
    Difference difference = {.encoding = encoding};
    add_term(&difference, s, 1);
    add_term(&difference, t, -1);
    /* Doubling the weights leaves the lowest bit for the tie. */
    Number *sides = NEW_ARRAY(Number, 2);
    sides[difference.constant < 0] = number_constant(2 * magnitude(difference.constant));
    sides[0].bits[0] = tie;
    sides[0].count += sides[0].count == 0;
    for (size_t i = 0; i < difference.touched.count; i++) {
        Unknowns *unknowns = difference.touched.items[i];
        if (sat_has_room(sat))
            number_add(sat, &sides[unknowns->surplus < 0], &unknowns->weight,
                       2 * magnitude(unknowns->surplus) * unit_weight(encoding));
        unknowns->surplus = 0;
    }
    const Literal literal = number_greater(sat, &sides[0], &sides[1]);
    memory_free(sides);
    VEC_FREE(&difference.touched);
    return literal;
}

static Literal wins_tie(Encoding *encoding, const Term *s, const Term *t) {
    if (term_is_variable(t))
        return LITERAL_TRUE;
    if (s->symbol != t->symbol)
        return encode_precedes(encoding, s->symbol, t->symbol);
    const Status status = order_status(encoding->base, s->symbol);
    for (uint32_t turn = 0;; turn++) {
        const uint32_t i = status_argument(status, s->arity, turn);
        if (s->arguments[i] != t->arguments[i])
            return encoding_greater(encoding, s->arguments[i], t->arguments[i]);
    }
}

Literal encode_kbo(Encoding *encoding, const Term *s, const Term *t) {
    if (s->symbol == t->symbol && s->arity == 1)
        return encoding_greater(encoding, s->arguments[0], t->arguments[0]);
    sat_charge(encoding->sat, (s->size + t->size) / 16);
    if (duplicated_variable(s, t))
        return LITERAL_FALSE;
    const Literal tie = wins_tie(encoding, s, t);
    return sat_has_room(encoding->sat) ? outweighs(encoding, s, t, tie) : LITERAL_FALSE;
}
