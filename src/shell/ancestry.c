#include "shell/ancestry.h"

size_t ancestry_place(const Ancestry *ancestry, const Item *item) {
    uint32_t index;
    for (Probe probe = table_probe(&ancestry->table, item->hash); table_next(&probe, &index);)
        if (ancestry->items.items[index] == item)
            return index + 1;
    return 0;
}

static void add_alone(Ancestry *ancestry, const Item *item) {
    if (!item || ancestry_place(ancestry, item))
        return;
    table_insert(&ancestry->table, item->hash, (uint32_t)ancestry->items.count);
    VEC_PUSH(&ancestry->items, item);
}

void ancestry_add(Ancestry *ancestry, const Item *item) {
    const size_t first = ancestry->items.count;
    add_alone(ancestry, item);
    for (size_t i = first; i < ancestry->items.count; i++) {
        const Inference *origin = ancestry->items.items[i]->origin;
        add_alone(ancestry, origin->removed);
        for (uint32_t j = 0; j < origin->premise_count; j++)
            add_alone(ancestry, origin->premises[j]);
    }
}

void ancestry_free(Ancestry *ancestry) {
    VEC_FREE(&ancestry->items);
    table_free(&ancestry->table);
}
