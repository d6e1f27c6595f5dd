#include "term/pair_set.h"

#include "term/variant.h"

bool pair_set_has(const PairSet *set, Pair pair, uint32_t hash) {
    uint32_t index;
    for (Probe probe = table_probe(&set->table, hash); table_next(&probe, &index);)
        if (pair_is_same_equation(set->pairs.items[index], pair))
            return true;
    return false;
}

bool pair_set_add(PairSet *set, Pair pair, uint32_t hash) {
    if (pair_set_has(set, pair, hash))
        return false;
    VEC_PUSH(&set->pairs, pair);
    table_insert(&set->table, hash, (uint32_t)set->pairs.count - 1);
    return true;
}

void pair_set_pop(PairSet *set, uint32_t hash) {
    table_remove(&set->table, hash, (uint32_t)--set->pairs.count);
}

void pair_set_free(PairSet *set) {
    VEC_FREE(&set->pairs);
    table_free(&set->table);
}
