#include "order/precedence.h"

#include <stdlib.h>
#include <string.h>

#define IN_PROGRESS UINT32_MAX

void symbol_pairs_append(SymbolPairs *pairs, const SymbolPairs *more) {
    for (size_t i = 0; i < more->count; i++)
        VEC_PUSH(pairs, more->items[i]);
}

static int compare_numbers(uint32_t a, uint32_t b) {
    return (a > b) - (a < b);
}

static int compare_pairs(const void *left, const void *right) {
    const SymbolPair *a = left;
    const SymbolPair *b = right;
    return a->greater != b->greater ? compare_numbers(a->greater, b->greater)
                                    : compare_numbers(a->less, b->less);
}

static int compare_intervals(const void *a, const void *b) {
    return compare_numbers(((const Interval *)a)->low, ((const Interval *)b)->low);
}

static void sort_pairs(SymbolPairs *pairs) {
    if (pairs->count > 1)
        qsort(pairs->items, pairs->count, sizeof(SymbolPair), compare_pairs);
}

/* In sorted pairs: the first whose greater symbol is not before this one. */
static size_t first_pair(const SymbolPairs *pairs, Symbol greater) {
    size_t low = 0;
    for (size_t high = pairs->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (pairs->items[middle].greater < greater)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool covers(const Intervals *intervals, size_t low, size_t high, uint32_t number) {
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (number < intervals->items[middle].low)
            high = middle;
        else if (number > intervals->items[middle].high)
            low = middle + 1;
        else
            return true;
    }
    return false;
}

/* Sorts and joins the intervals from `first` on. */
static void join_intervals(Intervals *intervals, size_t first) {
    if (intervals->count - first < 2)
        return;
    Interval *items = intervals->items;
    qsort(items + first, intervals->count - first, sizeof(Interval), compare_intervals);
    size_t last = first;
    for (size_t i = first + 1; i < intervals->count; i++) {
        if (items[i].low > items[last].high + 1)
            items[++last] = items[i];
        else if (items[i].high > items[last].high)
            items[last].high = items[i].high;
    }
    intervals->count = last + 1;
}

/* Gathers what is below a symbol from its pairs, whose lesser symbols are done, and keeps the pairs
 * that add something. */
static void close_node(Precedence *built, Symbol symbol, const SymbolPair *pairs, size_t count) {
    Intervals *intervals = &built->intervals;
    const size_t first = intervals->count;
    for (size_t i = 0; i < count; i++) {
        const PrecedenceNode less = built->nodes.items[pairs[i].less];
        for (uint32_t j = 0; j < less.interval_count; j++)
            VEC_PUSH(intervals, intervals->items[less.first_interval + j]);
    }
    join_intervals(intervals, first);
    const size_t implied = intervals->count;
    for (size_t i = 0; i < count; i++) {
        const uint32_t number = built->nodes.items[pairs[i].less].number;
        if (covers(intervals, first, implied, number) || (i && pairs[i].less == pairs[i - 1].less))
            continue;
        VEC_PUSH(intervals, (Interval){number, number});
        VEC_PUSH(&built->pairs, pairs[i]);
    }
    join_intervals(intervals, first);
    built->nodes.items[symbol].first_interval = (uint32_t)first;
    built->nodes.items[symbol].interval_count = (uint32_t)(intervals->count - first);
}

/* False on meeting a cycle. */
static bool visit(Precedence *built, const SymbolPairs *pairs, Symbol symbol, uint32_t *numbered) {
    VEC_EXTEND(&built->nodes, (size_t)symbol + 1);
    if (built->nodes.items[symbol].number != 0)
        return built->nodes.items[symbol].number != IN_PROGRESS;
    built->nodes.items[symbol].number = IN_PROGRESS;
    const size_t first = first_pair(pairs, symbol);
    size_t end = first;
    for (; end < pairs->count && pairs->items[end].greater == symbol; end++)
        if (!visit(built, pairs, pairs->items[end].less, numbered))
            return false;
    close_node(built, symbol, pairs->items + first, end - first);
    built->nodes.items[symbol].number = ++*numbered;
    return true;
}

/* Starting from the maximal symbols keeps the numbers below each symbol together. */
static bool build(Precedence *built, const SymbolPairs *pairs) {
    VEC(bool) is_less = {0};
    for (size_t i = 0; i < pairs->count; i++) {
        VEC_EXTEND(&is_less, (size_t)pairs->items[i].greater + 1);
        VEC_EXTEND(&is_less, (size_t)pairs->items[i].less + 1);
        is_less.items[pairs->items[i].less] = true;
    }
    uint32_t numbered = 0;
    bool acyclic = true;
    for (size_t i = 0; i < pairs->count && acyclic; i++)
        if (!is_less.items[pairs->items[i].greater])
            acyclic = visit(built, pairs, pairs->items[i].greater, &numbered);
    for (size_t i = 0; i < pairs->count && acyclic; i++)
        acyclic = precedence_mentions(built, pairs->items[i].greater);
    VEC_FREE(&is_less);
    return acyclic;
}

bool precedence_set(Precedence *precedence, const SymbolPairs *pairs) {
    SymbolPairs sorted = {0};
    symbol_pairs_append(&sorted, pairs);
    sort_pairs(&sorted);
    Precedence built = {0};
    const bool acyclic = build(&built, &sorted);
    VEC_FREE(&sorted);
    if (!acyclic) {
        precedence_free(&built);
        return false;
    }
    sort_pairs(&built.pairs);
    precedence_free(precedence);
    *precedence = built;
    return true;
}

void precedence_free(Precedence *precedence) {
    VEC_FREE(&precedence->pairs);
    VEC_FREE(&precedence->nodes);
    VEC_FREE(&precedence->intervals);
}

bool precedence_equal(const Precedence *a, const Precedence *b) {
    const size_t count = a->pairs.count;
    return count == b->pairs.count &&
           (count == 0 || memcmp(a->pairs.items, b->pairs.items, count * sizeof(SymbolPair)) == 0);
}

bool precedence_holds(const Precedence *precedence, Symbol f, Symbol g) {
    if (f >= precedence->nodes.count || g >= precedence->nodes.count)
        return false;
    const PrecedenceNode node = precedence->nodes.items[f];
    return covers(&precedence->intervals, node.first_interval,
                  node.first_interval + node.interval_count, precedence->nodes.items[g].number);
}

typedef enum { MARK_OTHER, MARK_WANTED, MARK_DONE } Mark;

typedef struct {
    const SymbolPairs *pairs;
    VEC(Mark) marks; /* by symbol */
    Symbols rising;
} Sorter;

static void place_with_all_below(Sorter *sorter, Symbol symbol) {
    const Mark mark = sorter->marks.items[symbol];
    if (mark == MARK_DONE)
        return;
    sorter->marks.items[symbol] = MARK_DONE;
    const SymbolPairs *pairs = sorter->pairs;
    for (size_t i = first_pair(pairs, symbol);
         i < pairs->count && pairs->items[i].greater == symbol; i++)
        place_with_all_below(sorter, pairs->items[i].less);
    if (mark == MARK_WANTED)
        VEC_PUSH(&sorter->rising, symbol);
}

void precedence_sort(const Precedence *precedence, Symbols *symbols) {
    Sorter sorter = {.pairs = &precedence->pairs};
    VEC_EXTEND(&sorter.marks, precedence->nodes.count);
    for (size_t i = 0; i < symbols->count; i++) {
        VEC_EXTEND(&sorter.marks, (size_t)symbols->items[i] + 1);
        sorter.marks.items[symbols->items[i]] = MARK_WANTED;
    }
    while (symbols->count > 0)
        place_with_all_below(&sorter, VEC_POP(symbols));
    while (sorter.rising.count > 0)
        VEC_PUSH(symbols, VEC_POP(&sorter.rising));
    VEC_FREE(&sorter.marks);
    VEC_FREE(&sorter.rising);
}
