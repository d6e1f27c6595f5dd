/* A hash table from hashes to indexes into an array that its user keeps. The user compares keys:
 *
 *     uint32_t index;
 *     for (Probe probe = table_probe(&table, hash); table_next(&probe, &index);)
 *         if (same(keys[index], key)) ...
 *
 * A zeroed Table is empty. */
#ifndef KBS_BASE_TABLE_H
#define KBS_BASE_TABLE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    uint32_t successor; /* the index plus one; 0 in a free slot */
} TableSlot;

typedef struct {
    TableSlot *slots;
    size_t count;
    size_t mask;
} Table;

typedef struct {
    const Table *table;
    size_t slot;
    uint32_t hash;
} Probe;

void table_insert(Table *table, uint32_t hash, uint32_t index);
/* The entry must be there. */
void table_remove(Table *table, uint32_t hash, uint32_t index);
void table_free(Table *table);

static inline Probe table_probe(const Table *table, uint32_t hash) {
    return (Probe){table, hash & table->mask, hash};
}

static inline bool table_next(Probe *probe, uint32_t *index) {
    const Table *table = probe->table;
    while (table->slots && table->slots[probe->slot].successor) {
        const TableSlot slot = table->slots[probe->slot];
        probe->slot = (probe->slot + 1) & table->mask;
        if (slot.hash == probe->hash) {
            *index = slot.successor - 1;
            return true;
        }
    }
    return false;
}

static inline uint32_t hash_mix(uint32_t hash, uint32_t value) {
    uint64_t mixed = (((uint64_t)hash << 32) | value) + 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    return (uint32_t)(((mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU) >> 32);
}

uint32_t hash_string(const char *string);

#endif
