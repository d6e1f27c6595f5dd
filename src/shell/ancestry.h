/* The items that others rest on, those included. A zeroed Ancestry is empty. */
#ifndef KBS_SHELL_ANCESTRY_H
#define KBS_SHELL_ANCESTRY_H

#include "kernel/inference.h"

typedef struct {
    Items items; /* each after one that rests on it, unless it was asked for */
    Table table;
} Ancestry;

void ancestry_add(Ancestry *ancestry, const Item *item);
/* Its place among the items, from 1; 0 if it is not one of them. */
size_t ancestry_place(const Ancestry *ancestry, const Item *item);
void ancestry_free(Ancestry *ancestry);

#endif
