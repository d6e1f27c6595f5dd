#include "strategy/engine/tree.h"

enum { TOLERATED_REMOVALS = 16 };

static uint32_t new_branch(Tree *tree) {
    VEC_PUSH(&tree->branches, (Branch){.smallest = UINT32_MAX});
    return (uint32_t)tree->branches.count - 1;
}

static uint32_t variable_child(Tree *tree, uint32_t parent, uint32_t variable, bool binds) {
    uint32_t child = tree->branches.items[parent].variables;
    while (child && tree->branches.items[child].variable != variable)
        child = tree->branches.items[child].sibling;
    if (child)
        return child;
    child = new_branch(tree);
    Branch *branches = tree->branches.items;
    branches[child].variable = variable;
    branches[child].binds = binds;
    branches[child].sibling = branches[parent].variables;
    branches[parent].variables = child;
    return child;
}

static uint32_t symbol_child(Tree *tree, uint32_t parent, Head head) {
    uint32_t child = fan_child(&tree->edges, &tree->branches.items[parent].symbols, head);
    if (!child) {
        child = new_branch(tree);
        fan_add(&tree->edges, &tree->branches.items[parent].symbols, (Edge){head, child});
    }
    return child;
}

/* Follows a part of a left side of this size, and makes the branches that are missing. */
static uint32_t follow(Tree *tree, uint32_t branch, const Node *part, uint32_t size,
                       uint32_t *unbound) {
    if (node_is_variable(part)) {
        const bool binds = node_variable(part) == *unbound;
        *unbound += binds;
        branch = variable_child(tree, branch, node_variable(part), binds);
    } else {
        branch = symbol_child(tree, branch, part->head);
    }
    if (tree->branches.items[branch].smallest > size)
        tree->branches.items[branch].smallest = size;
    for (uint32_t i = 0; i < part->arity; i++)
        branch = follow(tree, branch, part->arguments[i], size, unbound);
    return branch;
}

static Rule **leaf_of(Tree *tree, const Node *lhs) {
    uint32_t unbound = RANKS;
    if (tree->branches.count == 0)
        new_branch(tree);
    const uint32_t leaf = follow(tree, 0, lhs, lhs->size, &unbound);
    return &tree->branches.items[leaf].rules;
}

void tree_add(Tree *tree, Rule *rule) {
    Rule **link = leaf_of(tree, rule->lhs);
    while (*link)
        link = &(*link)->next;
    *link = rule;
    rule->next = NULL;
    tree->rules++;
    VEC_RESERVE(&tree->agenda, rule->lhs->size);
    VEC_RESERVE(&tree->choices, rule->lhs->size + 1);
    VEC_EXTEND(&tree->values, rule->bound);
}

/* Searches would go on wandering into the branches of rules that have gone. */
static void rebuild(Tree *tree) {
    VEC(Rule *) rules = {0};
    for (size_t i = 0; i < tree->branches.count; i++)
        for (Rule *rule = tree->branches.items[i].rules; rule; rule = rule->next)
            VEC_PUSH(&rules, rule);
    tree->branches.count = tree->edges.count = tree->rules = tree->removed = 0;
    for (size_t i = 0; i < rules.count; i++)
        tree_add(tree, rules.items[i]);
    VEC_FREE(&rules);
}

void tree_remove(Tree *tree, const Rule *rule) {
    Rule **link = leaf_of(tree, rule->lhs);
    while (*link != rule)
        link = &(*link)->next;
    *link = rule->next;
    tree->rules--;
    if (++tree->removed > TOLERATED_REMOVALS + tree->rules / 4)
        rebuild(tree);
}

void tree_free(Tree *tree) {
    VEC_FREE(&tree->branches);
    VEC_FREE(&tree->edges);
    VEC_FREE(&tree->agenda);
    VEC_FREE(&tree->choices);
    VEC_FREE(&tree->values);
}

/* The first of a row of variables' branches that fits, or NULL. The others are left for later. */
static inline const Branch *take_variable(Tree *tree, Choice *at, Choice **choices) {
    for (uint32_t next = at->branch; next;) {
        const Branch *branch = &tree->branches.items[next];
        Node **value = &tree->values.items[branch->variable];
        next = branch->sibling;
        if (branch->smallest > tree->size || (!branch->binds && *value != at->term))
            continue;
        *value = at->term;
        if (next)
            *(*choices)++ = (Choice){next, at->term, at->rest, at->unused};
        return branch;
    }
    return NULL;
}

/* Takes the edge for the root of the term, if there is one, and puts its arguments on the agenda.
 */
static inline const Branch *take_symbol(Tree *tree, const Branch *from, Choice *at,
                                        Choice **choices) {
    const Node *term = at->term;
    const uint32_t child = fan_child(&tree->edges, &from->symbols, term->head);
    at->branch = from->variables;
    if (!child || tree->branches.items[child].smallest > tree->size)
        return take_variable(tree, at, choices);
    if (at->branch)
        *(*choices)++ = *at;
    for (uint32_t i = term->arity; i > 0; i--) {
        *at->unused = (Agenda){term->arguments[i - 1], at->rest};
        at->rest = at->unused++;
    }
    return &tree->branches.items[child];
}

/* Goes on from a branch, or without one from the last choice. */
static inline const Rule *search(Tree *tree, const Branch *branch, Choice at, Meter *meter) {
    Choice *choices = tree->choices.items + tree->choices.count;
    uint64_t ticks = 1;
    for (;; ticks++) {
        if (branch) {
            branch = take_symbol(tree, branch, &at, &choices);
        } else if (choices > tree->choices.items) {
            at = *--choices;
            branch = take_variable(tree, &at, &choices);
        } else {
            break;
        }
        if (branch && at.rest) {
            at.term = at.rest->term;
            at.rest = at.rest->rest;
        } else if (branch && branch->rules) {
            break;
        } else {
            branch = NULL;
        }
    }
    tree->choices.count = (size_t)(choices - tree->choices.items);
    meter->ticks += ticks;
    return branch ? branch->rules : NULL;
}

const Rule *tree_first(Tree *tree, Node *term, Meter *meter) {
    if (tree->rules == 0)
        return NULL;
    tree->choices.count = 0;
    tree->size = term->size;
    return search(tree, tree->branches.items, (Choice){0, term, NULL, tree->agenda.items}, meter);
}

const Rule *tree_next(Tree *tree, Meter *meter) {
    return search(tree, NULL, (Choice){0}, meter);
}
