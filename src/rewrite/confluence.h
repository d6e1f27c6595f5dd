/* Confluence of a terminating system: whether its critical pairs join, other than the composite
 * ones (partners.h). The rules are only read. All else is built here and thrown away, so the answer
 * rests on nothing that a search has left behind. */
#ifndef KBS_REWRITE_CONFLUENCE_H
#define KBS_REWRITE_CONFLUENCE_H

#include "base/budget.h"
#include "rewrite/item.h"

/* False once the budget is spent. */
bool is_confluent(const Items *rules, Budget *budget);

/* One thread's part of the work: the pairs of the rules number `first`, `first` + `stride`, ... */
typedef struct {
    size_t first;
    size_t stride;
} Share;

/* Rules between words, of which no left side is a factor of another. */
typedef struct WordTable WordTable;

/* NULL for any other rules, or if the table would be too large. */
WordTable *word_table_new(const Items *rules);
void word_table_free(WordTable *table);
bool word_pairs_join(const WordTable *table, Share share, Budget *budget);

#endif
