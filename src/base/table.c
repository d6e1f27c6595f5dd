/* Linear probing, at most half full, with deletion by shifting back. */
#include "base/table.h"

#include "base/memory.h"

#include <assert.h>

enum { SMALLEST_TABLE = 16 };

static void place(Table *table, TableSlot entry) {
    size_t slot = entry.hash & table->mask;
    while (table->slots[slot].successor)
        slot = (slot + 1) & table->mask;
    table->slots[slot] = entry;
}

static void grow(Table *table) {
    const Table old = *table;
    const size_t capacity = old.slots ? 2 * (old.mask + 1) : SMALLEST_TABLE;
    table->slots = NEW_ARRAY(TableSlot, capacity);
    table->mask = capacity - 1;
    for (size_t i = 0; old.slots && i <= old.mask; i++)
        if (old.slots[i].successor)
            place(table, old.slots[i]);
    memory_free(old.slots);
}

void table_insert(Table *table, uint32_t hash, uint32_t index) {
    if (2 * table->count >= table->mask)
        grow(table);
    place(table, (TableSlot){hash, index + 1});
    table->count++;
}

void table_remove(Table *table, uint32_t hash, uint32_t index) {
    TableSlot *slots = table->slots;
    const size_t mask = table->mask;
    size_t hole = hash & mask;
    while (slots[hole].successor != index + 1 || slots[hole].hash != hash) {
        assert(slots[hole].successor);
        hole = (hole + 1) & mask;
    }
    for (size_t next = (hole + 1) & mask; slots[next].successor; next = (next + 1) & mask) {
        if (((next - slots[next].hash) & mask) >= ((next - hole) & mask)) {
            slots[hole] = slots[next];
            hole = next;
        }
    }
    slots[hole] = (TableSlot){0};
    table->count--;
}

void table_free(Table *table) {
    memory_free(table->slots);
    *table = (Table){0};
}

uint32_t hash_string(const char *string) {
    uint32_t hash = 0;
    for (; *string; string++)
        hash = hash_mix(hash, (unsigned char)*string);
    return hash;
}
