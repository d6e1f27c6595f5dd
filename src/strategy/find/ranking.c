#include "strategy/find/ranking.h"

Ranking ranking_start(size_t things) {
    Ranking ranking = {.bits = 1};
    while (((size_t)1 << ranking.bits) < things)
        ranking.bits++;
    return ranking;
}

void ranking_free(Ranking *ranking) {
    VEC_FREE(&ranking->ranks);
    VEC_FREE(&ranking->pairs);
    table_free(&ranking->table);
}

static Number open_rank(Ranking *ranking, Sat *sat, uint32_t thing) {
    VEC_EXTEND(&ranking->ranks, (size_t)thing + 1);
    if (!ranking->ranks.items[thing])
        ranking->ranks.items[thing] = number_variable(sat, ranking->bits).bits[0];
    Number rank = {0};
    for (; rank.count < ranking->bits; rank.count++)
        rank.bits[rank.count] = ranking->ranks.items[thing] + (Literal)rank.count;
    return rank;
}

/* From the top bit down: a is not behind here, and either ahead here or greater further down. */
static void imply_greater(Sat *sat, Literal condition, const Number *a, const Number *b) {
    for (uint32_t i = a->count; i-- > 0;) {
        const Literal further = i > 0 ? sat_variable(sat) : LITERAL_FALSE;
        SAT_CLAUSE(sat, -condition, a->bits[i], -b->bits[i]);
        SAT_CLAUSE(sat, -condition, a->bits[i], further);
        SAT_CLAUSE(sat, -condition, -b->bits[i], further);
        condition = further;
    }
}

static Literal known_literal(const Ranking *ranking, uint32_t above, uint32_t below) {
    uint32_t index;
    for (Probe probe = table_probe(&ranking->table, hash_mix(above, below));
         table_next(&probe, &index);) {
        const RankedPair pair = ranking->pairs.items[index];
        if (pair.above == above && pair.below == below)
            return pair.literal;
    }
    return 0;
}

Literal ranking_above(Ranking *ranking, Sat *sat, uint32_t above, uint32_t below) {
    Literal literal = known_literal(ranking, above, below);
    if (literal)
        return literal;
    literal = sat_variable(sat);
    const Number high = open_rank(ranking, sat, above);
    const Number low = open_rank(ranking, sat, below);
    imply_greater(sat, literal, &high, &low);
    /* This follows from the ranks, but only by search. */
    const Literal converse = known_literal(ranking, below, above);
    if (converse)
        SAT_CLAUSE(sat, -literal, -converse);
    table_insert(&ranking->table, hash_mix(above, below), (uint32_t)ranking->pairs.count);
    VEC_PUSH(&ranking->pairs, (RankedPair){above, below, literal});
    return literal;
}

/* Pairs that are absent stay so; else dropping one could bring in many. */
void wish_for_few_pairs(Wishes *wishes, const Ranking *ranking) {
    Literals present = {0};
    for (size_t i = 0; i < ranking->pairs.count; i++) {
        const Literal literal = ranking->pairs.items[i].literal;
        if (sat_value(wishes->sat, literal))
            VEC_PUSH(&present, literal);
        else
            wish_for(wishes, -literal);
    }
    while (present.count > 0)
        wish_for(wishes, -VEC_POP(&present));
    VEC_FREE(&present);
}
