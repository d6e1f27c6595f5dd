/* A strict partial order on symbols. A zeroed Precedence is empty.
 *
 * A matrix for its transitive closure would be quadratic. Instead the symbols are numbered in
 * depth-first postorder, and those below a symbol are kept as intervals of numbers: a single one
 * in a chain or a tree (Agrawal, Borgida and Jagadish). */
#ifndef KBS_ORDER_PRECEDENCE_H
#define KBS_ORDER_PRECEDENCE_H

#include "order/order.h"

typedef struct {
    uint32_t low;
    uint32_t high;
} Interval;

typedef VEC(Interval) Intervals;

typedef struct {
    uint32_t number; /* from 1; 0 for a symbol that is in no pair */
    uint32_t first_interval;
    uint32_t interval_count;
} PrecedenceNode;

typedef struct {
    SymbolPairs pairs;         /* sorted, and none follows from the others */
    VEC(PrecedenceNode) nodes; /* by symbol */
    Intervals intervals;
} Precedence;

/* Makes it the transitive closure of the pairs. False, with nothing changed, if they are cyclic. */
bool precedence_set(Precedence *precedence, const SymbolPairs *pairs);
void precedence_free(Precedence *precedence);
bool precedence_equal(const Precedence *a, const Precedence *b);

bool precedence_holds(const Precedence *precedence, Symbol f, Symbol g);

static inline bool precedence_mentions(const Precedence *precedence, Symbol symbol) {
    return symbol < precedence->nodes.count && precedence->nodes.items[symbol].number != 0;
}

/* As `order_sort_symbols`. */
void precedence_sort(const Precedence *precedence, Symbols *symbols);

void symbol_pairs_append(SymbolPairs *pairs, const SymbolPairs *more);

#endif
