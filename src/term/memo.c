#include "term/memo.h"

bool memo_get(const Memo *memo, const Term *s, const Term *t, uint32_t *value) {
    uint32_t index;
    for (Probe probe = table_probe(&memo->table, hash_mix(s->id, t->id));
         table_next(&probe, &index);) {
        const MemoEntry *entry = &memo->entries.items[index];
        if (entry->s == s && entry->t == t) {
            *value = entry->value;
            return true;
        }
    }
    return false;
}

void memo_put(Memo *memo, const Term *s, const Term *t, uint32_t value) {
    VEC_PUSH(&memo->entries, (MemoEntry){s, t, value});
    table_insert(&memo->table, hash_mix(s->id, t->id), (uint32_t)memo->entries.count - 1);
}

void memo_free(Memo *memo) {
    VEC_FREE(&memo->entries);
    table_free(&memo->table);
}
