/* Strings, numbered from 0 as they are added. A zeroed NameSet is empty. */
#ifndef KBS_FORMAT_PROBLEM_NAME_SET_H
#define KBS_FORMAT_PROBLEM_NAME_SET_H

#include "base/arena.h"
#include "base/table.h"
#include "base/vec.h"

#define NO_NAME UINT32_MAX

typedef struct {
    VEC(const char *) names;
    Table table;
    Arena arena;
} NameSet;

/* The name's number, or NO_NAME. */
uint32_t name_set_find(const NameSet *set, const char *name);
/* The name's number; a new name is copied. */
uint32_t name_set_add(NameSet *set, const char *name);
/* Leaves it empty. */
void name_set_free(NameSet *set);

static inline bool name_set_has(const NameSet *set, const char *name) {
    return name_set_find(set, name) != NO_NAME;
}

#endif
