/* What an order is searched for: the items to complete, and what the user has settled. Searching
 * only reads a task, so threads may share one. */
#ifndef KBS_STRATEGY_SEARCH_TASK_H
#define KBS_STRATEGY_SEARCH_TASK_H

#include "kernel/kernel.h"

/* It borrows from the kernel, which must not change meanwhile. */
typedef struct {
    const Signature *signature;
    const Order *declared;
    Mode mode;
    Pairs rules;
    Pairs equations;
    uint64_t size;     /* of all their terms */
    size_t rule_limit; /* how many rules a run may make, or SIZE_MAX */
} Task;

Task task_of(const Kernel *kernel, size_t rule_limit);
void task_free(Task *task);

/* Whether the search has anything to choose. */
bool task_is_open(const Task *task);
/* A chosen kind stays. Otherwise a kind must use all that is declared, or be the present one. */
bool task_allows(const Task *task, OrderKind kind);
/* Whether the symbol's status or weight is for the search to choose, under this kind. */
bool task_leaves_status(const Task *task, OrderKind kind, Symbol symbol);
bool task_leaves_weight(const Task *task, OrderKind kind, Symbol symbol);

/* Admits the order, and tells whether it then serves: its kind is allowed, every rule decreases,
 * and in ordered mode it can be total on ground terms. */
bool task_accepts(const Task *task, Order *order, Budget *budget);

#endif
