/* Under a total order, the values of two variables are equal or one is greater. So a pair is
 * ground-joinable if it joins in each such case (Martin and Nipkow). Two shortcuts save most cases:
 * an instance of an equation joins in one step, and so do any two terms that are equal modulo
 * associativity and commutativity, by sorting (Avenhaus, Hillenbrand and Löchner). */
#include "rewrite/ground.h"

#include "order/settings.h"
#include "rewrite/ground_order.h"
#include "rewrite/internal.h"
#include "rewrite/join.h"

#include <stdlib.h>

enum { MAX_CASES = 50000 };

typedef struct {
    const Rewriting *how;
    TermBank *bank;
    Arrows candidates;
    Subst matcher;
    uint32_t cases;
} Joiner;

static Joiner joiner_new(const Rewriting *how) {
    return (Joiner){.how = how, .bank = rewriter_bank(how->rewriter)};
}

static void joiner_free(Joiner *joiner) {
    VEC_FREE(&joiner->candidates);
    subst_free(&joiner->matcher);
}

static void gather_candidates(Joiner *joiner, const Term *term) {
    joiner->candidates.count = 0;
    if (joiner->how->only.item)
        VEC_PUSH(&joiner->candidates, joiner->how->only);
    else
        index_candidates(&joiner->how->rewriter->index, term, &joiner->candidates);
}

static bool matches(Joiner *joiner, Arrow arrow, const Term *term) {
    subst_undo(&joiner->matcher, 0);
    return arrow.item != joiner->how->without &&
           term_match(arrow_sides(arrow).lhs, term, &joiner->matcher);
}

/* The first item of which the pair is an instance, or NULL. */
static const Item *generalization(Joiner *joiner, Pair pair, bool rules_too) {
    Arrow first = {0};
    gather_candidates(joiner, pair.lhs);
    for (size_t i = 0; i < joiner->candidates.count; i++) {
        const Arrow arrow = joiner->candidates.items[i];
        if ((rules_too || !item_is_rule(arrow.item)) &&
            (!first.item || arrow_precedes(arrow, first)) && matches(joiner, arrow, pair.lhs) &&
            term_match(arrow_sides(arrow).rhs, pair.rhs, &joiner->matcher))
            first = arrow;
    }
    return first.item;
}

/* Goes to the one argument in which the sides differ, if there is just one. */
static bool descend(Pair *pair) {
    Pair below = {0};
    for (uint32_t i = 0; pair->lhs->symbol == pair->rhs->symbol && i < pair->lhs->arity; i++) {
        if (pair->lhs->arguments[i] == pair->rhs->arguments[i])
            continue;
        if (below.lhs)
            return false;
        below = (Pair){pair->lhs->arguments[i], pair->rhs->arguments[i]};
    }
    *pair = below;
    return below.lhs != NULL;
}

const Item *ground_subsumer(const Rewriting *how, Pair pair) {
    Joiner joiner = joiner_new(how);
    const Item *found = generalization(&joiner, pair, false);
    while (!found && budget_poll(how->budget) && descend(&pair))
        found = generalization(&joiner, pair, false);
    joiner_free(&joiner);
    return found;
}

/* a * b, or b * a if the order looks at the second argument first. */
static const Term *product(const Joiner *joiner, Symbol symbol, const Term *a, const Term *b) {
    const uint32_t first = status_argument(order_status(joiner->how->order, symbol), 2, 0);
    return term_apply(joiner->bank, symbol, 2, (const Term *[]){first ? b : a, first ? a : b});
}

/* Whether x * y = y * x, (x * y) * z = x * (y * z) and x * (y * z) = y * (x * z) are there. */
static bool can_sort(Joiner *joiner, Symbol f) {
    const Term *x = term_variable(joiner->bank, 0);
    const Term *y = term_variable(joiner->bank, 1);
    const Term *z = term_variable(joiner->bank, 2);
    const Term *xy = product(joiner, f, x, y);
    if (!generalization(joiner, (Pair){xy, product(joiner, f, y, x)}, true))
        return false;
    const Term *xyz = product(joiner, f, x, product(joiner, f, y, z));
    const Term *yxz = product(joiner, f, y, product(joiner, f, x, z));
    return generalization(joiner, (Pair){product(joiner, f, xy, z), xyz}, true) &&
           generalization(joiner, (Pair){xyz, yxz}, true);
}

static const Term *sorted(Joiner *joiner, const Term *term);

static void gather_factors(Joiner *joiner, Symbol symbol, const Term *term, Terms *factors) {
    if (term->symbol == symbol) {
        gather_factors(joiner, symbol, term->arguments[0], factors);
        gather_factors(joiner, symbol, term->arguments[1], factors);
    } else {
        VEC_PUSH(factors, sorted(joiner, term));
    }
}

static int by_id(const void *first, const void *second) {
    const Term *s = *(const Term *const *)first;
    const Term *t = *(const Term *const *)second;
    return (s->id > t->id) - (s->id < t->id);
}

/* The same for two terms only if sorting their products joins them. */
static const Term *sorted(Joiner *joiner, const Term *term) {
    /* A longer product could not be built once it is nested to the right. */
    if (term->arity == 0 || term->size >= TERM_MAX_DEPTH)
        return term;
    if (term->arity != 2 || !can_sort(joiner, term->symbol)) {
        for (uint32_t i = 0; i < term->arity; i++)
            term_push(joiner->bank, sorted(joiner, term->arguments[i]));
        return term_apply_pushed(joiner->bank, term->symbol, term->arity);
    }
    Terms factors = {0};
    gather_factors(joiner, term->symbol, term, &factors);
    qsort((void *)factors.items, factors.count, sizeof(const Term *), by_id);
    const Term *result = VEC_POP(&factors);
    while (factors.count > 0)
        result = product(joiner, term->symbol, VEC_POP(&factors), result);
    VEC_FREE(&factors);
    return result;
}

static bool joins_in_parallel(Joiner *joiner, Pair pair) {
    if (pair.lhs == pair.rhs || generalization(joiner, pair, false))
        return true;
    if (pair.lhs->symbol != pair.rhs->symbol || pair.lhs->arity == 0)
        return false;
    for (uint32_t i = 0; i < pair.lhs->arity; i++)
        if (!budget_poll(joiner->how->budget) ||
            !joins_in_parallel(joiner, (Pair){pair.lhs->arguments[i], pair.rhs->arguments[i]}))
            return false;
    return true;
}

static bool joins_at_once(Joiner *joiner, Pair pair) {
    return joins_in_parallel(joiner, pair) ||
           (pair.lhs->size == pair.rhs->size &&
            sorted(joiner, pair.lhs) == sorted(joiner, pair.rhs));
}

/* Variables that only the right side has take the least value at hand. */
static const Term *instance_of_right_side(Joiner *joiner, const Ranks *ranks, Pair sides) {
    if (term_extra_variable(sides.rhs, sides.lhs)) {
        if (ranks->count == 0)
            return NULL;
        for (Variable x = 0; x < sides.rhs->variable_bound; x++)
            if (!subst_value(&joiner->matcher, x))
                subst_bind(&joiner->matcher, x, term_variable(joiner->bank, ranks->variables[0]));
    }
    return subst_apply(joiner->bank, &joiner->matcher, sides.rhs);
}

/* NULL if there is no step at the root. */
static const Term *contract(Joiner *joiner, const Ranks *ranks, const Term *term) {
    const Rewriting *how = joiner->how;
    Arrow first = {0};
    const Term *result = NULL;
    gather_candidates(joiner, term);
    for (size_t i = 0; i < joiner->candidates.count; i++) {
        const Arrow arrow = joiner->candidates.items[i];
        if ((first.item && arrow_precedes(first, arrow)) || !matches(joiner, arrow, term))
            continue;
        const Term *reduct = instance_of_right_side(joiner, ranks, arrow_sides(arrow));
        if (reduct && (item_is_rule(arrow.item) ||
                       ranked_greater(how->order, ranks, (Pair){term, reduct}, how->budget))) {
            first = arrow;
            result = reduct;
        }
    }
    return result;
}

/* NULL past a limit. */
static const Term *normalize(Joiner *joiner, const Ranks *ranks, const Term *term, uint32_t depth) {
    while (depth < TERM_MAX_DEPTH && budget_poll(joiner->how->budget)) {
        for (uint32_t i = 0; i < term->arity; i++)
            term_push(joiner->bank, normalize(joiner, ranks, term->arguments[i], depth + 1));
        if (term->arity > 0)
            term = term_apply_pushed(joiner->bank, term->symbol, term->arity);
        const Term *reduct = term ? contract(joiner, ranks, term) : NULL;
        if (!reduct)
            return term;
        term = reduct;
    }
    return NULL;
}

static const Term *first_unranked(const Ranks *ranks, const Term *term) {
    const Term *found = term_is_variable(term) && !rank_of(ranks, term) ? term : NULL;
    for (uint32_t i = 0; i < term->arity && !found; i++)
        found = first_unranked(ranks, term->arguments[i]);
    return found;
}

/* One that stands where the sides differ, or NULL. */
static const Term *variable_in_question(const Ranks *ranks, const Term *s, const Term *t) {
    const Term *found = NULL;
    if (s->symbol != t->symbol || term_is_variable(s))
        return (found = first_unranked(ranks, s)) ? found : first_unranked(ranks, t);
    for (uint32_t i = 0; i < s->arity && !found; i++)
        if (s->arguments[i] != t->arguments[i])
            found = variable_in_question(ranks, s->arguments[i], t->arguments[i]);
    return found;
}

static Ranks with_rank(Ranks ranks, uint32_t place, Variable variable) {
    for (uint32_t i = ranks.count++; i > place; i--)
        ranks.variables[i] = ranks.variables[i - 1];
    ranks.variables[place] = variable;
    return ranks;
}

static Pair identify(Joiner *joiner, Pair pair, Variable variable, Variable other) {
    subst_undo(&joiner->matcher, 0);
    subst_bind(&joiner->matcher, variable, term_variable(joiner->bank, other));
    return (Pair){subst_apply(joiner->bank, &joiner->matcher, pair.lhs),
                  subst_apply(joiner->bank, &joiner->matcher, pair.rhs)};
}

static bool joins_in_every_case(Joiner *joiner, Ranks ranks, Pair pair) {
    pair.lhs = normalize(joiner, &ranks, pair.lhs, 0);
    pair.rhs = normalize(joiner, &ranks, pair.rhs, 0);
    if (!pair.lhs || !pair.rhs)
        return false;
    if (joins_at_once(joiner, pair))
        return true;
    const Term *next = variable_in_question(&ranks, pair.lhs, pair.rhs);
    next = next ? next : first_unranked(&ranks, pair.lhs);
    if (!next || ranks.count == MAX_RANKED || ++joiner->cases > MAX_CASES)
        return false;
    const Variable x = term_as_variable(next);
    for (uint32_t place = 0; place <= ranks.count; place++)
        if (!joins_in_every_case(joiner, with_rank(ranks, place, x), pair))
            return false;
    for (uint32_t place = 0; place < ranks.count; place++)
        if (!joins_in_every_case(joiner, ranks, identify(joiner, pair, x, ranks.variables[place])))
            return false;
    return true;
}

bool ground_joinable(const Rewriting *how, Pair pair) {
    if (!order_can_be_total(how->order))
        return join_pair(how, pair);
    const Pair normal = {rewrite_normalize(how, pair.lhs, NULL),
                         rewrite_normalize(how, pair.rhs, NULL)};
    if (!normal.lhs || !normal.rhs || normal.lhs == normal.rhs)
        return normal.lhs && normal.rhs;
    Joiner joiner = joiner_new(how);
    const bool joined =
        joins_at_once(&joiner, pair) || joins_in_every_case(&joiner, (Ranks){0}, normal);
    joiner_free(&joiner);
    return joined && !how->budget->spent;
}
