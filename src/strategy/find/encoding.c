#include "order/precedence.h"
#include "strategy/find/encoder.h"

static Literal ranked_above(Encoding *encoding, Symbol f, Symbol g) {
    const size_t known = encoding->precedence.pairs.count;
    const Literal literal = ranking_above(&encoding->precedence, encoding->sat, f, g);
    if (encoding->precedence.pairs.count > known && signature_has(encoding->signature, g))
        SAT_CLAUSE(encoding->sat, -literal, -unknowns_of(encoding, g)->weightless);
    return literal;
}

Literal encode_precedes(Encoding *encoding, Symbol f, Symbol g) {
    if (order_precedes(encoding->base, f, g))
        return LITERAL_TRUE;
    return order_precedes(encoding->base, g, f) ? LITERAL_FALSE : ranked_above(encoding, f, g);
}

static void encode_statuses(Encoding *encoding) {
    const Symbols *symbols = &encoding->signature->symbols;
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol symbol = symbols->items[i];
        const uint32_t arity = signature_arity(encoding->signature, symbol);
        Unknowns *unknowns = &encoding->unknowns[i];
        unknowns->weightless = unknowns->multiset = LITERAL_FALSE;
        unknowns->turns = ranking_start(arity);
        unknowns->status_is_free = order_kind(encoding->base) == ORDER_RPO && arity > 1 &&
                                   !order_declared_status(encoding->base, symbol);
        if (unknowns->status_is_free)
            unknowns->multiset = sat_variable(encoding->sat);
        else if (arity > 1 && order_status(encoding->base, symbol).kind == STATUS_MULTISET)
            unknowns->multiset = LITERAL_TRUE;
    }
}

static void encode_declared_precedence(Encoding *encoding) {
    SymbolPairs pairs = {0};
    order_precedence_pairs(encoding->base, &(Signature){0}, &pairs);
    encoding->precedence = ranking_start(encoding->signature->symbols.count + 2 * pairs.count);
    for (size_t i = 0; i < pairs.count && sat_has_room(encoding->sat); i++) {
        const Literal holds = ranked_above(encoding, pairs.items[i].greater, pairs.items[i].less);
        SAT_CLAUSE(encoding->sat, holds);
    }
    VEC_FREE(&pairs);
}

Encoding *encoding_new(const Order *base, OrderKind kind, const Signature *signature,
                       uint32_t weight_bits, Budget *budget) {
    Encoding *encoding = NEW(Encoding);
    encoding->sat = sat_new(budget);
    encoding->base = base ? order_copy(base) : order_new();
    encoding->signature = signature;
    encoding->unknowns = NEW_ARRAY(Unknowns, signature->symbols.count);
    order_choose_kind(encoding->base, kind);
    if (order_admit(encoding->base, signature).kind ||
        (kind == ORDER_KBO && !order_has_integer_weights(encoding->base))) {
        /* A blank order keeps the rest well defined. */
        SAT_CLAUSE(encoding->sat, LITERAL_FALSE);
        order_free(encoding->base);
        encoding->base = order_new();
    }
    encode_statuses(encoding);
    if (order_kind(encoding->base) == ORDER_KBO)
        encode_weights(encoding, weight_bits);
    encode_declared_precedence(encoding);
    return encoding;
}

void encoding_free(Encoding *encoding) {
    for (size_t i = 0; i < encoding->signature->symbols.count; i++)
        ranking_free(&encoding->unknowns[i].turns);
    memory_free(encoding->unknowns);
    ranking_free(&encoding->precedence);
    memo_free(&encoding->greater);
    memo_free(&encoding->equivalent);
    order_free(encoding->base);
    sat_free(encoding->sat);
    memory_free(encoding);
}

Sat *encoding_sat(const Encoding *encoding) {
    return encoding->sat;
}

Literal encoding_greater(Encoding *encoding, const Term *s, const Term *t) {
    if (s == t || term_is_variable(s) || (t->variable_mask & ~s->variable_mask) ||
        !sat_has_room(encoding->sat))
        return LITERAL_FALSE;
    uint32_t known;
    if (memo_get(&encoding->greater, s, t, &known))
        return (Literal)known;
    sat_charge(encoding->sat, 1);
    const Literal literal = order_kind(encoding->base) == ORDER_KBO
                                ? encode_kbo(encoding, s, t)
                                : encode_path_order(encoding, s, t);
    memo_put(&encoding->greater, s, t, (uint32_t)literal);
    return literal;
}

/* The arguments go from the left, except where a pair in the model sends one ahead. */
static Status decode_turns(const Sat *sat, const Ranking *turns, uint32_t arity,
                           uint32_t *permutation) {
    SymbolPairs pairs = {0};
    for (size_t i = 0; i < turns->pairs.count; i++)
        if (sat_value(sat, turns->pairs.items[i].literal))
            VEC_PUSH(&pairs,
                     (SymbolPair){turns->pairs.items[i].above, turns->pairs.items[i].below});
    Precedence before = {0};
    precedence_set(&before, &pairs);
    for (uint32_t i = 0; i < arity; i++)
        permutation[i] = i;
    precedence_sort(&before, &(Symbols){permutation, arity, arity});
    precedence_free(&before);
    VEC_FREE(&pairs);
    bool rising = true;
    bool falling = true;
    for (uint32_t i = 0; i < arity; i++) {
        rising = rising && permutation[i] == i;
        falling = falling && permutation[i] == arity - 1 - i;
    }
    if (rising || falling)
        return (Status){.kind = rising ? STATUS_LEX : STATUS_RLEX};
    return (Status){STATUS_PERMUTATION, arity, permutation};
}

static void decode_status(const Encoding *encoding, Symbol symbol, Order *order) {
    const Unknowns *unknowns = unknowns_of(encoding, symbol);
    const uint32_t arity = signature_arity(encoding->signature, symbol);
    uint32_t *permutation = NEW_ARRAY(uint32_t, arity);
    const Status status = sat_value(encoding->sat, unknowns->multiset)
                              ? (Status){.kind = STATUS_MULTISET}
                              : decode_turns(encoding->sat, &unknowns->turns, arity, permutation);
    if (status.kind != STATUS_LEX)
        order_set_status(order, symbol, status);
    memory_free(permutation);
}

Order *encoding_decode(const Encoding *encoding) {
    Order *order = order_copy(encoding->base);
    for (size_t i = 0; i < encoding->signature->symbols.count; i++) {
        const Symbol symbol = encoding->signature->symbols.items[i];
        const Unknowns *unknowns = &encoding->unknowns[i];
        const uint64_t weight = number_value(encoding->sat, &unknowns->weight);
        if (unknowns->weight_is_free && weight != 1)
            order_set_integer_weight(order, symbol, (uint32_t)weight);
        if (unknowns->status_is_free)
            decode_status(encoding, symbol, order);
    }
    SymbolPairs pairs = {0};
    for (size_t i = 0; i < encoding->precedence.pairs.count; i++) {
        const RankedPair pair = encoding->precedence.pairs.items[i];
        if (sat_value(encoding->sat, pair.literal))
            VEC_PUSH(&pairs, (SymbolPair){pair.above, pair.below});
    }
    order_add_precedences(order, &pairs);
    order_admit(order, encoding->signature);
    VEC_FREE(&pairs);
    return order;
}

static void wish_for_plain_status(Wishes *wishes, const Unknowns *unknowns) {
    wish_for(wishes, -unknowns->multiset);
    for (size_t i = 0; i < unknowns->turns.pairs.count; i++)
        if (unknowns->turns.pairs.items[i].above > unknowns->turns.pairs.items[i].below)
            wish_for(wishes, -unknowns->turns.pairs.items[i].literal);
}

/* The default, 1, comes before 0. */
static void wish_for_plain_weight(Wishes *wishes, const Number *weight) {
    for (uint32_t i = weight->count; i-- > 1;)
        wish_for(wishes, -weight->bits[i]);
    if (weight->count > 0)
        wish_for(wishes,
                 number_value(wishes->sat, weight) <= 1 ? weight->bits[0] : -weight->bits[0]);
}

void encoding_simplify(Encoding *encoding, const Literals *assumptions, uint64_t effort) {
    Wishes wishes = wishes_start(encoding->sat, assumptions, effort);
    for (size_t i = encoding->signature->symbols.count; i-- > 0;) {
        wish_for_plain_status(&wishes, &encoding->unknowns[i]);
        wish_for_plain_weight(&wishes, &encoding->unknowns[i].weight);
    }
    wish_for_few_pairs(&wishes, &encoding->precedence);
    VEC_FREE(&wishes.granted);
}
