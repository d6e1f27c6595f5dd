/* The orders that were tried, each with a sample of what completion made of the axioms under it.
 *
 * An order that compares a whole sample as its owner did would only repeat that run. The samples
 * overlap, so their pairs are kept once, in a pool. A zeroed Archive is empty. */
#ifndef KBS_STRATEGY_SEARCH_ARCHIVE_H
#define KBS_STRATEGY_SEARCH_ARCHIVE_H

#include "strategy/search/trial.h"

typedef struct {
    uint32_t pair;         /* in the pool */
    Comparison comparison; /* greater, less or incomparable */
} Choice;

typedef struct {
    Order *order;
    uint32_t trials;    /* each longer than the one before */
    bool open;          /* a longer trial could end otherwise */
    uint64_t cost;      /* after the last trial: the lower, the closer to convergence */
    VEC(Choice) sample; /* the smallest first */
} Record;

typedef struct {
    VEC(Record) records;
    TermBank bank;
    Pairs pool;
    Table by_hash;
} Archive;

void archive_free(Archive *archive);

/* Takes over the order, and returns the number of its record. */
size_t archive_add(Archive *archive, Order *order);
/* These two add their work to `ticks`. */
void archive_note(Archive *archive, size_t number, const Trial *trial, uint64_t *ticks);
bool archive_repeats(const Archive *archive, const Order *order, uint64_t *ticks, Budget *budget);

/* With the greater side on the left, if there is one. */
Pair archive_pair(const Archive *archive, Choice choice);

#endif
