#include "format/problem/name_set.h"

#include <string.h>

uint32_t name_set_find(const NameSet *set, const char *name) {
    uint32_t index;
    for (Probe probe = table_probe(&set->table, hash_string(name)); table_next(&probe, &index);)
        if (strcmp(set->names.items[index], name) == 0)
            return index;
    return NO_NAME;
}

uint32_t name_set_add(NameSet *set, const char *name) {
    uint32_t index = name_set_find(set, name);
    if (index == NO_NAME) {
        index = (uint32_t)set->names.count;
        VEC_PUSH(&set->names, arena_string(&set->arena, name, strlen(name)));
        table_insert(&set->table, hash_string(name), index);
    }
    return index;
}

void name_set_free(NameSet *set) {
    VEC_FREE(&set->names);
    table_free(&set->table);
    arena_free(&set->arena);
}
