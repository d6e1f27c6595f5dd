#include "rewrite/overlap.h"

#include "term/unify.h"
#include "term/variant.h"

Pair overlap_inner_sides(TermBank *bank, Arrow outer, Arrow inner) {
    const uint32_t offset = pair_variable_bound(outer.item->sides);
    const Pair sides = arrow_sides(inner);
    return (Pair){term_shift(bank, sides.lhs, offset), term_shift(bank, sides.rhs, offset)};
}

static bool is_same_step(const Overlap *overlap) {
    const Pair sides = arrow_sides(overlap->outer);
    return overlap->at.length == 0 && overlap->outer.item == overlap->inner.item &&
           overlap->outer.reversed == overlap->inner.reversed &&
           !term_extra_variable(sides.rhs, sides.lhs);
}

static bool is_uphill(const Order *order, Arrow arrow, Pair step, Budget *budget) {
    if (item_is_rule(arrow.item))
        return false;
    const Comparison comparison = order_compare(order, step.lhs, step.rhs, budget);
    return comparison == COMPARISON_LESS || comparison == COMPARISON_EQUAL;
}

/* Unifies and builds the pair. `reduct` receives dσ. */
static UnifyResult superpose(TermBank *bank, Overlap *overlap, const Term **reduct,
                             Pair *obstacle) {
    const Pair outer = arrow_sides(overlap->outer);
    const Pair inner = overlap_inner_sides(bank, overlap->outer, overlap->inner);
    Subst unifier = {0};
    UnifyResult result =
        term_unify(bank, inner.lhs, term_at(outer.lhs, overlap->at), &unifier, obstacle);
    if (result == UNIFY_OK) {
        *reduct = subst_apply(bank, &unifier, inner.rhs);
        overlap->peak = subst_apply(bank, &unifier, outer.lhs);
        overlap->reducts.lhs =
            overlap->peak ? term_replace(bank, overlap->peak, overlap->at, *reduct) : NULL;
        overlap->reducts.rhs = subst_apply(bank, &unifier, outer.rhs);
        if (!overlap->reducts.lhs || !overlap->reducts.rhs)
            result = UNIFY_TOO_LARGE;
    }
    subst_free(&unifier);
    return result;
}

OverlapResult overlap_compute(TermBank *bank, const Order *order, Overlap *overlap, Pair *obstacle,
                              Budget *budget) {
    Pair unwanted;
    obstacle = obstacle ? obstacle : &unwanted;
    const Term *part = term_at(arrow_sides(overlap->outer).lhs, overlap->at);
    if (!part)
        return OVERLAP_NO_POSITION;
    if (term_is_variable(part))
        return OVERLAP_AT_VARIABLE;
    if (is_same_step(overlap))
        return OVERLAP_WITH_ITSELF;
    const Term *reduct = NULL;
    const UnifyResult unified = superpose(bank, overlap, &reduct, obstacle);
    if (unified == UNIFY_TOO_LARGE) {
        budget_exhaust(budget, LIMIT_TERM_SIZE);
        return OVERLAP_UNKNOWN;
    }
    if (unified != UNIFY_OK)
        return unified == UNIFY_CLASH ? OVERLAP_CLASH : OVERLAP_OCCURS;
    *obstacle = (Pair){overlap->peak, overlap->reducts.rhs};
    if (is_uphill(order, overlap->outer, *obstacle, budget))
        return OVERLAP_UPHILL;
    *obstacle = (Pair){term_at(overlap->peak, overlap->at), reduct};
    if (is_uphill(order, overlap->inner, *obstacle, budget))
        return OVERLAP_UPHILL;
    return budget->spent ? OVERLAP_UNKNOWN : OVERLAP_FOUND;
}

/* False if the terms clash even when all their variables are different. */
static bool may_unify(const Term *s, const Term *t) {
    if (s == t || term_is_variable(s) || term_is_variable(t))
        return true;
    if (s->symbol != t->symbol || s->arity != t->arity || (term_is_ground(s) && term_is_ground(t)))
        return false;
    for (uint32_t i = 0; i < s->arity; i++)
        if (!may_unify(s->arguments[i], t->arguments[i]))
            return false;
    return true;
}

static bool is_wanted(const OverlapCursor *cursor, const Item *outer, const Item *inner) {
    if (cursor->second)
        return (outer == cursor->first && inner == cursor->second) ||
               (outer == cursor->second && inner == cursor->first);
    return !cursor->first || outer == cursor->first || inner == cursor->first;
}

/* Moves to the next position of the current two arrows. */
static const Term *next_part(OverlapCursor *cursor, Arrow outer, Arrow inner) {
    if (cursor->part)
        return walk_next(&cursor->walk);
    if (!is_wanted(cursor, outer.item, inner.item))
        return NULL;
    return walk_start(&cursor->walk, arrow_sides(outer).lhs);
}

bool overlap_next(OverlapCursor *cursor, Overlap *overlap) {
    const Arrows *arrows = &cursor->arrows;
    while (cursor->outer < arrows->count && budget_poll(cursor->budget)) {
        const Arrow outer = arrows->items[cursor->outer];
        const Arrow inner = arrows->items[cursor->inner];
        cursor->part = next_part(cursor, outer, inner);
        if (!cursor->part) {
            cursor->inner = (cursor->inner + 1) % arrows->count;
            cursor->outer += cursor->inner == 0;
        } else if (may_unify(cursor->part, arrow_sides(inner).lhs)) {
            *overlap = (Overlap){outer, inner, path_position(&cursor->walk.path), NULL, {0}};
            if (overlap_compute(cursor->bank, cursor->order, overlap, NULL, cursor->budget) ==
                OVERLAP_FOUND)
                return true;
        }
    }
    return false;
}

void overlap_cursor_free(OverlapCursor *cursor) {
    VEC_FREE(&cursor->arrows);
    walk_free(&cursor->walk);
}
