/* The inside of an Encoding. For this folder only. */
#ifndef KBS_STRATEGY_FIND_ENCODER_H
#define KBS_STRATEGY_FIND_ENCODER_H

#include "order/settings.h"
#include "strategy/find/encoding.h"
#include "strategy/find/ranking.h"
#include "term/memo.h"

/* What a model says about one symbol. */
typedef struct {
    bool status_is_free;
    Literal multiset;
    Ranking turns; /* of a free lexicographic status: an argument above another is compared first */
    bool weight_is_free;
    Number weight;      /* if it is free */
    Literal weightless; /* unary, and of weight 0 */
    int64_t surplus;    /* scratch: its occurrences in one term less those in another */
} Unknowns;

struct Encoding {
    Sat *sat;
    Order *base; /* of the kind encoded */
    const Signature *signature;
    Ranking precedence;
    Unknowns *unknowns; /* by place in the signature */
    Memo greater;
    Memo equivalent;
};

static inline Unknowns *unknowns_of(const Encoding *encoding, Symbol symbol) {
    return &encoding->unknowns[signature_place(encoding->signature, symbol)];
}

Literal encode_precedes(Encoding *encoding, Symbol f, Symbol g);

/* For terms that differ, where s is no variable. They recurse through `encoding_greater`. */
Literal encode_path_order(Encoding *encoding, const Term *s, const Term *t);
Literal encode_kbo(Encoding *encoding, const Term *s, const Term *t);

/* Makes the unknown weights, and demands that all are admissible. */
void encode_weights(Encoding *encoding, uint32_t bits);

#endif
