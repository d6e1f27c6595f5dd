#include "strategy/engine/node.h"

#include <string.h>

enum { BLOCK_BYTES = 1 << 16, FIRST_SLOTS = 1 << 9, SLOTS_PER_TERM = 3 };

static void next_block(Store *store) {
    store->room = BLOCK_BYTES + store->alphabet->widest * sizeof(Node *);
    if (store->blocks_used == store->blocks.count)
        VEC_PUSH(&store->blocks, memory_resize(NULL, store->room, 1));
    store->next = store->blocks.items[store->blocks_used++];
}

void *store_allocate(Store *store, size_t bytes) {
    if (store->room < bytes)
        next_block(store);
    store->room -= bytes;
    store->next += bytes;
    return store->next - bytes;
}

/* Addresses decide where a term is filed, and nothing else. */
static size_t slot_for(const Store *store, Head head, uint32_t arity, Node *const *arguments) {
    const uint64_t odd = 0x9E3779B97F4A7C15U;
    uint64_t mixed = (head + 1) * odd;
    for (uint32_t i = 0; i < arity; i++)
        mixed = ((mixed >> 29) + (uintptr_t)arguments[i]) * odd;
    return (size_t)(mixed >> 32) & store->mask;
}

static void grow(Store *store) {
    const size_t old_count = store->slots ? store->mask + 1 : 0;
    Node **old = store->slots;
    store->mask = (old ? 2 * old_count : FIRST_SLOTS) - 1;
    store->slots = NEW_ARRAY(Node *, store->mask + 1);
    for (size_t i = 0; i < old_count; i++) {
        if (!old[i])
            continue;
        size_t slot = slot_for(store, old[i]->head, old[i]->arity, old[i]->arguments);
        while (store->slots[slot])
            slot = (slot + 1) & store->mask;
        store->slots[slot] = old[i];
    }
    memory_free((void *)old);
}

static uint32_t variable_bits(uint32_t number) {
    return number < RANKS ? (2U << number) - 1 : 1U << (RANKS + (number - RANKS) % (32 - RANKS));
}

static Node *create(Store *store, Node **slot, Head head, uint32_t arity, Node *const *arguments) {
    const Alphabet *alphabet = store->alphabet;
    const bool variable = head >= HEAD_VARIABLE;
    const Measure measure = variable ? alphabet->variable : alphabet->symbols[head];
    Node *term = store_allocate(store, sizeof(Node) + arity * sizeof(Node *));
    uint64_t size = 1;
    uint64_t weight = measure.weight;
    uint32_t cost = measure.cost;
    uint32_t depth = 0;
    uint32_t variables = variable ? variable_bits(head - HEAD_VARIABLE) : 0;
    for (uint32_t i = 0; i < arity; i++) {
        const Node *argument = term->arguments[i] = arguments[i];
        size += argument->size;
        weight += argument->weight;
        cost += argument->cost;
        variables |= argument->variables;
        depth = argument->depth > depth ? argument->depth : depth;
    }
    if (arity > 0 && (size > alphabet->largest || depth >= TERM_MAX_DEPTH)) {
        alphabet->meter->halted = true;
        return arguments[0];
    }
    *term =
        (Node){head, arity, 0, 0, NULL, NULL, weight, (uint32_t)size, depth + 1, cost, variables};
    *slot = term;
    alphabet->meter->ticks += 2;
    store->count++;
    return term;
}

static inline bool has_arguments(const Node *term, uint32_t arity, Node *const *arguments) {
    for (uint32_t i = 0; i < arity; i++)
        if (term->arguments[i] != arguments[i])
            return false;
    return true;
}

static Node *look_up(Store *store, Head head, uint32_t arity, Node *const *arguments) {
    if (store->tabled * SLOTS_PER_TERM >= store->mask)
        grow(store);
    size_t slot = slot_for(store, head, arity, arguments);
    for (Node *term; (term = store->slots[slot]); slot = (slot + 1) & store->mask)
        if (term->head == head && has_arguments(term, arity, arguments))
            return term;
    store->tabled++;
    return create(store, &store->slots[slot], head, arity, arguments);
}

/* Most terms are the only one above their largest argument, which has just been touched. Finding
 * them there saves the cache miss of a table. */
Node *store_apply(Store *store, Head head, uint32_t arity, Node *const *arguments) {
    if (arity == 0)
        return look_up(store, head, 0, arguments);
    Node *largest = arguments[0];
    for (uint32_t i = 1; i < arity; i++)
        largest = arguments[i]->size >= largest->size ? arguments[i] : largest;
    Node *parent = largest->parent;
    if (!parent)
        return create(store, &largest->parent, head, arity, arguments);
    if (parent->head == head && has_arguments(parent, arity, arguments))
        return parent;
    return look_up(store, head, arity, arguments);
}

Node *store_variable(Store *store, uint32_t number) {
    return store_apply(store, HEAD_VARIABLE + number, 0, NULL);
}

void store_clear(Store *store) {
    if (store->slots)
        memset((void *)store->slots, 0, (store->mask + 1) * sizeof(Node *));
    store->count = store->tabled = store->blocks_used = store->room = 0;
}

void store_free(Store *store) {
    for (size_t i = 0; i < store->blocks.count; i++)
        memory_free(store->blocks.items[i]);
    VEC_FREE(&store->blocks);
    memory_free((void *)store->slots);
}

Node *store_instance(Store *store, const Node *term, Node *const *values) {
    if (values && node_is_variable(term))
        return values[node_variable(term)];
    Node *few[FEW_ARGUMENTS];
    Node **arguments = store_room(store, term->arity, few);
    for (uint32_t i = 0; i < term->arity; i++)
        arguments[i] = store_instance(store, term->arguments[i], values);
    store->alphabet->meter->ticks += 2;
    return store_apply(store, term->head, term->arity, arguments);
}

Node *store_replace(Store *store, const Node *term, uint32_t at, Node *part) {
    if (at == 0)
        return part;
    Node *few[FEW_ARGUMENTS];
    Node **arguments = store_room(store, term->arity, few);
    uint32_t start = 1;
    for (uint32_t i = 0; i < term->arity; i++) {
        Node *argument = term->arguments[i];
        const bool inside = at >= start && at - start < argument->size;
        arguments[i] = inside ? store_replace(store, argument, at - start, part) : argument;
        start += argument->size;
    }
    return store_apply(store, term->head, term->arity, arguments);
}

Node *store_rename(Store *store, const Node *term, Renaming *renaming) {
    if (node_is_variable(term)) {
        const uint32_t x = node_variable(term);
        VEC_EXTEND(&renaming->values, x + 1);
        if (!renaming->values.items[x])
            renaming->values.items[x] = store_variable(store, RANKS + renaming->count++);
        return renaming->values.items[x];
    }
    Node *few[FEW_ARGUMENTS];
    Node **arguments = store_room(store, term->arity, few);
    for (uint32_t i = 0; i < term->arity; i++)
        arguments[i] = store_rename(store, term->arguments[i], renaming);
    return store_apply(store, term->head, term->arity, arguments);
}

void renaming_clear(Renaming *renaming) {
    renaming->values.count = renaming->count = 0;
}

Node *store_import(Store *store, const Term *term) {
    if (term_is_variable(term))
        return store_variable(store, RANKS + term_as_variable(term));
    Node *few[FEW_ARGUMENTS];
    Node **arguments = store_room(store, term->arity, few);
    for (uint32_t i = 0; i < term->arity; i++)
        arguments[i] = store_import(store, term->arguments[i]);
    return store_apply(store, term->symbol, term->arity, arguments);
}

const Term *node_export(const Node *term, TermBank *bank) {
    if (node_is_variable(term))
        return term_variable(bank, node_variable(term) - RANKS);
    for (uint32_t i = 0; i < term->arity; i++)
        term_push(bank, node_export(term->arguments[i], bank));
    return term_apply_pushed(bank, term->head, term->arity);
}

Node *node_at(Node *term, uint32_t at) {
    while (at > 0) {
        Node *const *argument = term->arguments;
        for (at--; at >= (*argument)->size; argument++)
            at -= (*argument)->size;
        term = *argument;
    }
    return term;
}

void node_flatten(Node *term, Nodes *parts) {
    VEC_PUSH(parts, term);
    for (uint32_t i = 0; i < term->arity; i++)
        node_flatten(term->arguments[i], parts);
}

bool node_match(const Node *pattern, Node *subject, Node **values) {
    if (node_is_variable(pattern)) {
        Node **value = &values[node_variable(pattern)];
        if (!*value)
            *value = subject;
        return *value == subject;
    }
    if (pattern->head != subject->head || pattern->size > subject->size)
        return false;
    for (uint32_t i = 0; i < pattern->arity; i++)
        if (!node_match(pattern->arguments[i], subject->arguments[i], values))
            return false;
    return true;
}
