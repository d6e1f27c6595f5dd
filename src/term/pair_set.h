/* A set of equations up to renaming and symmetry. A zeroed PairSet is empty. */
#ifndef KBS_TERM_PAIR_SET_H
#define KBS_TERM_PAIR_SET_H

#include "term/term.h"

typedef struct {
    Pairs pairs; /* in the order added */
    Table table;
} PairSet;

/* `hash` is always pair_hash of the pair, which callers tend to have at hand. */
bool pair_set_has(const PairSet *set, Pair pair, uint32_t hash);
/* False if it was there already. */
bool pair_set_add(PairSet *set, Pair pair, uint32_t hash);
/* Removes the pair that was added last. */
void pair_set_pop(PairSet *set, uint32_t hash);
void pair_set_free(PairSet *set);

#endif
