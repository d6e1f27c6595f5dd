/* The definition of the path orders (order/explain_path.c), clause by clause, as a formula. */
#include "strategy/find/encoder.h"

static Literal equivalent(Encoding *encoding, const Term *s, const Term *t);

/* Lets s take the place of t in a multiset, if the condition holds. */
static Literal choose_if(Sat *sat, Literal condition) {
    if (condition == LITERAL_FALSE)
        return LITERAL_FALSE;
    const Literal choice = sat_variable(sat);
    SAT_CLAUSE(sat, -choice, condition);
    return choice;
}

/* Every tⱼ is covered by some sᵢ that is equivalent to it or, if `strict`, greater. One that covers
 * by equivalence covers nothing else; and if `strict`, some cover is by being greater. */
static Literal cover_multiset(Encoding *encoding, const Term *s, const Term *t, bool strict) {
    Sat *sat = encoding->sat;
    Literals covered = {0};
    while (covered.count < t->arity)
        VEC_PUSH(&covered, LITERAL_FALSE);
    Literal holds = strict ? LITERAL_FALSE : LITERAL_TRUE;
    for (uint32_t i = 0; i < s->arity; i++) {
        Literal cancels = LITERAL_FALSE;
        const Literal dominates = strict ? sat_variable(sat) : LITERAL_FALSE;
        for (uint32_t j = 0; j < t->arity && sat_has_room(sat); j++) {
            const Literal same =
                choose_if(sat, equivalent(encoding, s->arguments[i], t->arguments[j]));
            SAT_CLAUSE(sat, -same, -cancels);
            cancels = sat_or(sat, cancels, same);
            const Literal greater =
                strict ? encoding_greater(encoding, s->arguments[i], t->arguments[j])
                       : LITERAL_FALSE;
            const Literal cover = sat_or(sat, same, sat_and(sat, dominates, greater));
            covered.items[j] = sat_or(sat, covered.items[j], cover);
        }
        SAT_CLAUSE(sat, -dominates, -cancels);
        holds = sat_or(sat, holds, dominates);
    }
    while (covered.count > 0)
        holds = sat_and(sat, holds, VEC_POP(&covered));
    VEC_FREE(&covered);
    return holds;
}

static Literal equivalent(Encoding *encoding, const Term *s, const Term *t) {
    Sat *sat = encoding->sat;
    if (s == t)
        return LITERAL_TRUE;
    if (s->symbol != t->symbol || s->size != t->size || s->variable_mask != t->variable_mask ||
        s->arity == 0 || order_kind(encoding->base) == ORDER_LPO || !sat_has_room(sat))
        return LITERAL_FALSE;
    uint32_t known;
    if (memo_get(&encoding->equivalent, s, t, &known))
        return (Literal)known;
    sat_charge(sat, 1);
    Literal literal = LITERAL_TRUE;
    for (uint32_t i = 0; i < s->arity && literal != LITERAL_FALSE; i++)
        literal = sat_and(sat, literal, equivalent(encoding, s->arguments[i], t->arguments[i]));
    const Literal multiset = unknowns_of(encoding, s->symbol)->multiset;
    if (multiset != LITERAL_FALSE)
        literal =
            sat_or(sat, literal, sat_and(sat, multiset, cover_multiset(encoding, s, t, false)));
    memo_put(&encoding->equivalent, s, t, (uint32_t)literal);
    return literal;
}

static Literal by_subterm(Encoding *encoding, const Term *s, const Term *t) {
    Literal literal = LITERAL_FALSE;
    for (uint32_t i = 0; i < s->arity && literal != LITERAL_TRUE; i++) {
        literal = sat_or(encoding->sat, literal, equivalent(encoding, s->arguments[i], t));
        literal = sat_or(encoding->sat, literal, encoding_greater(encoding, s->arguments[i], t));
    }
    return literal;
}

static Literal and_above_every_argument(Encoding *encoding, Literal literal, const Term *s,
                                        const Term *t) {
    for (uint32_t j = 0; j < t->arity && literal != LITERAL_FALSE; j++)
        literal = sat_and(encoding->sat, literal, encoding_greater(encoding, s, t->arguments[j]));
    return literal;
}

static Literal by_fixed_turns(Encoding *encoding, const Term *s, const Term *t) {
    Sat *sat = encoding->sat;
    const Status status = order_status(encoding->base, s->symbol);
    Literal literal = LITERAL_FALSE;
    Literal tied = LITERAL_TRUE;
    for (uint32_t turn = 0; turn < s->arity && tied != LITERAL_FALSE; turn++) {
        const uint32_t i = status_argument(status, s->arity, turn);
        const Literal greater = encoding_greater(encoding, s->arguments[i], t->arguments[i]);
        literal = sat_or(sat, literal, sat_and(sat, tied, greater));
        tied = sat_and(sat, tied, equivalent(encoding, s->arguments[i], t->arguments[i]));
    }
    return literal;
}

/* Some argument decreases, and comes before all others that differ. */
static Literal by_free_turns(Encoding *encoding, const Term *s, const Term *t) {
    Sat *sat = encoding->sat;
    Ranking *turns = &unknowns_of(encoding, s->symbol)->turns;
    Literal literal = LITERAL_FALSE;
    for (uint32_t i = 0; i < s->arity; i++) {
        Literal decides = encoding_greater(encoding, s->arguments[i], t->arguments[i]);
        for (uint32_t j = 0; j < s->arity && decides != LITERAL_FALSE && sat_has_room(sat); j++) {
            if (j == i || s->arguments[j] == t->arguments[j])
                continue;
            const Literal tied = equivalent(encoding, s->arguments[j], t->arguments[j]);
            decides = sat_and(sat, decides, sat_or(sat, tied, ranking_above(turns, sat, i, j)));
        }
        literal = sat_or(sat, literal, decides);
    }
    return literal;
}

static Literal by_arguments(Encoding *encoding, const Term *s, const Term *t) {
    Sat *sat = encoding->sat;
    const Unknowns *unknowns = unknowns_of(encoding, s->symbol);
    Literal literal = LITERAL_FALSE;
    if (unknowns->multiset != LITERAL_TRUE) {
        literal = unknowns->status_is_free ? by_free_turns(encoding, s, t)
                                           : by_fixed_turns(encoding, s, t);
        literal =
            and_above_every_argument(encoding, sat_and(sat, -unknowns->multiset, literal), s, t);
    }
    if (unknowns->multiset == LITERAL_FALSE)
        return literal;
    return sat_or(sat, literal,
                  sat_and(sat, unknowns->multiset, cover_multiset(encoding, s, t, true)));
}

Literal encode_path_order(Encoding *encoding, const Term *s, const Term *t) {
    /* In all these orders f(s) > f(t) just if s > t, which keeps long words cheap. */
    if (s->symbol == t->symbol && s->arity == 1)
        return encoding_greater(encoding, s->arguments[0], t->arguments[0]);
    const Literal subterm = by_subterm(encoding, s, t);
    if (subterm == LITERAL_TRUE || term_is_variable(t))
        return subterm;
    if (s->symbol == t->symbol)
        return sat_or(encoding->sat, subterm, by_arguments(encoding, s, t));
    const Literal precedes = encode_precedes(encoding, s->symbol, t->symbol);
    return sat_or(encoding->sat, subterm, and_above_every_argument(encoding, precedes, s, t));
}
