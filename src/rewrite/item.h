/* The equations and rules of a state, and the arrows by which they rewrite. */
#ifndef KBS_REWRITE_ITEM_H
#define KBS_REWRITE_ITEM_H

#include "term/notation.h"
#include "term/term.h"

typedef enum { ITEM_RULE, ITEM_EQUATION } ItemKind;

/* r3 or e7. Numbers start at 1, so a zeroed ItemId names nothing. */
typedef struct {
    ItemKind kind;
    uint32_t number;
} ItemId;

/* Immutable: an item that is rewritten is replaced by another with the same id. */
typedef struct {
    ItemId id;
    Pair sides;
    Names names;
    uint32_t hash;                  /* pair_hash(sides) */
    const struct Inference *origin; /* what made it (kernel/inference.h) */
} Item;

typedef VEC(const Item *) Items;

/* A rule, or an equation in one of its two directions. */
typedef struct {
    const Item *item;
    bool reversed;
} Arrow;

typedef VEC(Arrow) Arrows;

static inline bool item_id_equal(ItemId a, ItemId b) {
    return a.kind == b.kind && a.number == b.number;
}

static inline bool item_is_rule(const Item *item) {
    return item->id.kind == ITEM_RULE;
}

static inline Pair arrow_sides(Arrow arrow) {
    return arrow.reversed ? pair_flip(arrow.item->sides) : arrow.item->sides;
}

/* The order in which arrows are tried: rules before equations, by id, left to right first. */
static inline bool arrow_precedes(Arrow a, Arrow b) {
    if (a.item->id.kind != b.item->id.kind)
        return item_is_rule(a.item);
    if (a.item->id.number != b.item->id.number)
        return a.item->id.number < b.item->id.number;
    return b.reversed && !a.reversed;
}

#endif
